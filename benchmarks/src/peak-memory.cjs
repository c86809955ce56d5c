// Preloaded into a process, this prints its peak resident memory in KiB as a last line.
const fs = require("node:fs");

process.on("exit", () => {
  // On Linux, maxRSS starts from the size of the parent process.
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(1, `\n${/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS}`);
});
