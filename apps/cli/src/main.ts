import { runProgram } from "./program";
import { reportFailure } from "./terminal/messages";

for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may close the pipe early. That is no failure, and a missed --require must still show.
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = 1;
  });
}

// No handler for Ctrl-C is installed: the default one ends the process at once, even inside a long synchronous step.
runProgram(process.argv.slice(2)).catch(reportFailure);
