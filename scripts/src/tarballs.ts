import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { packAll } from "./pack";
import { ROOT } from "./workspace";

const folder = join(ROOT, "release");
rmSync(folder, { recursive: true, force: true });
for (const tarball of packAll(folder)) console.log(`Wrote ${relative(ROOT, tarball)}`);
