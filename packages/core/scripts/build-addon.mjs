// Builds the binding and puts it where the package loads it from.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, renameSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cargo = ["build", "--release", "--locked", "-p", "ogive-napi", "--message-format=json-render-diagnostics"];
let messages;
try {
  const options = { cwd: new URL("../../..", import.meta.url), stdio: ["ignore", "pipe", "inherit"] };
  messages = execFileSync("cargo", cargo, { ...options, encoding: "utf8", maxBuffer: 2 ** 28 });
} catch (error) {
  if (error.code === "ENOENT") console.error("Building Ogive needs Rust: install it with rustup, then try again.");
  process.exit(1);
}

const library = messages
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .findLast((message) => message.target?.name === "ogive_napi")
  .filenames.find((file) => /\.(so|dylib|dll)$/.test(file));

const addon = fileURLToPath(new URL(`../native/ogive.${process.platform}-${process.arch}.node`, import.meta.url));
mkdirSync(new URL("../native", import.meta.url), { recursive: true });
// Writing over a loaded library would crash the processes that use it.
copyFileSync(library, `${addon}.new`);
renameSync(`${addon}.new`, addon);
