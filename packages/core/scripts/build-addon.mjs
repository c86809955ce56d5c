// Builds the binding and puts it where the package loads it from, with the licences of the crates in it.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { noticesOf } from "../../../scripts/bootstrap/notices.mjs";

function compile() {
  const cargo = ["build", "--release", "--locked", "-p", "ogive-napi", "--message-format=json-render-diagnostics"];
  const options = { cwd: new URL("../../..", import.meta.url), stdio: ["ignore", "pipe", "inherit"] };
  try {
    const lines = execFileSync("cargo", cargo, { ...options, encoding: "utf8", maxBuffer: 2 ** 28 });
    const messages = lines.trim().split("\n");
    return messages.map((line) => JSON.parse(line)).filter(({ reason }) => reason === "compiler-artifact");
  } catch (error) {
    if (error.code === "ENOENT") console.error("Building Ogive needs Rust: install it with rustup, then try again.");
    process.exit(1);
  }
}

/** A registry rewrites each manifest to one plain form, which has the package's own fields first. */
function crateOf({ manifest_path }) {
  const manifest = readFileSync(manifest_path, "utf8");
  const field = (key) => new RegExp(`^${key} = (".*"|\\[[^\\]]*\\])`, "m").exec(manifest)?.[1].match(/(?<=")\w[^"]*/g);
  const [name, version, license, authors] = ["name", "version", "license", "authors"].map((key) =>
    field(key)?.join(", "),
  );
  return { name, version, license, authors, folder: dirname(manifest_path) };
}

const artifacts = compile();
const library = artifacts
  .findLast(({ target }) => target.name === "ogive_napi")
  .filenames.find((file) => /\.(so|dylib|dll)$/.test(file));
const crates = artifacts.filter(({ package_id }) => package_id.startsWith("registry+")).map(crateOf);

const stem = fileURLToPath(new URL(`../native/ogive.${process.platform}-${process.arch}`, import.meta.url));
mkdirSync(dirname(stem), { recursive: true });
// Writing over a loaded library would crash the processes that use it.
copyFileSync(library, `${stem}.new`);
renameSync(`${stem}.new`, `${stem}.node`);
const heading = "The addon is built with Rust's standard library (MIT OR Apache-2.0) and these crates.";
writeFileSync(`${stem}.txt`, noticesOf(heading, crates));
