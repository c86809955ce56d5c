// Changesets leaves the root alone, which is the package that an install from git gets.
import { readFileSync, writeFileSync } from "node:fs";

const root = new URL("../../package.json", import.meta.url);
const { version } = JSON.parse(readFileSync(new URL("apps/cli/package.json", root), "utf8"));
writeFileSync(root, `${JSON.stringify({ ...JSON.parse(readFileSync(root, "utf8")), version }, null, 2)}\n`);
