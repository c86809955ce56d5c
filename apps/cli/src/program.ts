import { Command } from "commander";
import { description, version } from "../package.json";
import { COMMANDS } from "./commands/index";
import { setVerbose } from "./terminal/messages";
import { write } from "./terminal/streams";

/** Only the command that is asked for is loaded. The others are just names in the help. */
export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command("ogive")
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .configureOutput({ writeOut: (text) => void write("stdout", text), writeErr: (text) => void write("stderr", text) })
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage.");
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).summary(summary).description(summary);
    if (name !== wanted) continue;
    (await load()).define(command);
    if (!command.options.some(({ long }) => long === "--verbose"))
      command.option("-v, --verbose", "say more, and show the stack trace of a failure");
    command.hook("preAction", () => setVerbose(command.opts().verbose === true));
  }
  await program.parseAsync(args, { from: "user" });
}
