import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../../src/io/write";
import { scratch } from "../run-cli";

test("a failure half way leaves the old file and nothing else", () => {
  const folder = scratch({ "plan.yaml": "old" });
  function* failing() {
    yield "new";
    throw new Error("half way");
  }
  expect(() => writeWhole(join(folder, "plan.yaml"), failing())).toThrow("half way");
  expect(readdirSync(folder)).toEqual(["plan.yaml"]);
  expect(readFileSync(join(folder, "plan.yaml"), "utf8")).toBe("old");
});

test("an existing file is kept unless it may be overwritten", () => {
  const path = join(scratch({ "plan.yaml": "old" }), "plan.yaml");
  expect(() => writeWhole(path, "new", { overwrite: false })).toThrow(/--force/);
  expect(readFileSync(path, "utf8")).toBe("old");
});

test.skipIf(process.platform === "win32")("a link stays a link", () => {
  const folder = scratch({ real: "old" });
  symlinkSync("real", join(folder, "link"));
  writeWhole(join(folder, "link"), "new");
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, "real"), "utf8")).toBe("new");
});

test("a path that cannot be a file is named with the cause", () => {
  const folder = scratch({ file: "" });
  expect(() => writeWhole(folder, "x")).toThrow(/it is a folder/);
  expect(() => writeWhole(join(folder, "file", "x"), "x")).toThrow(/not a folder/);
});
