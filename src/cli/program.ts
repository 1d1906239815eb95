import { Command } from "commander";
import { evalCommand } from "./eval";
import { VERSION } from "./installation";
import { manifestCommand } from "./manifest";
import { reportCommand } from "./report";
import { scheduleCommand } from "./schedule/command";
import { serveCommand } from "./serve";

const COMMANDS = [evalCommand, scheduleCommand, reportCommand, manifestCommand, serveCommand];

export function createProgram(): Command {
  const program = new Command("coupling").description("Coupling Selector for Excel").version(VERSION);
  for (const command of COMMANDS) program.addCommand(command());
  return program;
}
