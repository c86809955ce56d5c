// Installs the workspace's dependencies, then runs pnpm with the arguments given.
import { install, pnpm } from "./commands.mjs";

await install();
await pnpm(process.argv.slice(2));
