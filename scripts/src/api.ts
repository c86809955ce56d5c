// Writes each built library's API.md. With --check, fails if one is not current.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiReportOf } from "./api-report";
import { isLibrary, packagesOf } from "./workspace";

for (const library of packagesOf().filter(isLibrary)) {
  const file = join(library.folder, "API.md");
  const report = apiReportOf(library);
  if (existsSync(file) && readFileSync(file, "utf8") === report) continue;
  if (process.argv.includes("--check")) {
    console.error(`${library.place}/API.md is not current. Run "pnpm api", and read the difference before you commit.`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, report);
    console.log(`Wrote ${library.place}/API.md`);
  }
}
