import { refuse } from "@ogive/models/internal";
import type { Command } from "commander";

export function define(command: Command): void {
  command.allowUnknownOption().allowExcessArguments();
  command.action(() => refuse("not-supported", "The generate command is not supported yet."));
}
