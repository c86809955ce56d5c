// npm runs this to build Ogive when it installs it from git. pnpm runs it on every install in a checkout, where
// nothing is to be built, and where building, which itself installs with pnpm, would never end.
if (process.env.npm_config_user_agent?.startsWith("npm/")) await import("./build-cli.mjs");
