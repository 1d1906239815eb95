import type { Command } from "commander";
import { CouplingError } from "../core/base/errors";
import { CommandError } from "./command-error";
import { diskFailure } from "./disk";

/** Runs a program on the process's arguments. Only a fault shows a stack trace. */
export async function run(program: Command): Promise<void> {
  // A reader such as `head` may close the pipe before the output ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    console.error(diskFailure("write", "the result", error).message);
    process.exit(1);
  });
  await program.parseAsync().catch((error: unknown) => {
    console.error(error instanceof CommandError || error instanceof CouplingError ? error.message : error);
    process.exitCode = 1;
  });
}
