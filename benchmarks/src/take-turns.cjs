// Times Node commands in turn, so that a busy spell of the machine hits all, and prints each one's best in seconds.
// Forking the benchmarks' own large process would add to every time, and so flatter a ratio.
const { execFileSync } = require("node:child_process");

const commands = JSON.parse(process.argv[3]);
const best = commands.map(() => Number.POSITIVE_INFINITY);
for (let run = 0; run < Number(process.argv[2]); run++) {
  for (const [index, args] of commands.entries()) {
    const began = performance.now();
    execFileSync(process.execPath, args, { stdio: "ignore" });
    best[index] = Math.min(best[index], (performance.now() - began) / 1000);
  }
}
console.log(JSON.stringify(best));
