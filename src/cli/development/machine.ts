import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** How a command ended, and all that it printed. The status is null if it could not start, or was killed. */
export interface Outcome {
  readonly status: number | null;
  readonly output: string;
}

/** What sideloading needs of the computer that it runs on. */
export interface Machine {
  readonly home: string;
  hasDesktopExcel(): boolean;
  /** Fetches a package if need be, and runs its command in `folder`. */
  npx(args: readonly string[], folder: string): Promise<Outcome>;
}

/** A program that the command opened, such as Excel, can hold its output open long after the command has ended. */
const LAST_OUTPUT_MS = 1000;

/** Runs a command line in a shell, and shows its output as it comes. */
export function runShown(commandLine: string, cwd: string): Promise<Outcome> {
  const child = spawn(commandLine, { cwd, shell: true, stdio: ["inherit", "pipe", "pipe"] });
  let output = "";
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      output += text;
      process[stream].write(text);
    });
  }
  const stopReading = (): void => [child.stdout, child.stderr].forEach((stream) => stream.destroy());
  return new Promise((resolve) => {
    child
      .on("exit", () => setTimeout(stopReading, LAST_OUTPUT_MS).unref())
      .on("error", () => resolve({ status: null, output }))
      .on("close", (status) => resolve({ status, output }));
  });
}

export const THIS_MACHINE: Machine = {
  home: os.homedir(),

  hasDesktopExcel() {
    if (process.platform === "win32") return spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
    const hasApp = (root: string): boolean => fs.existsSync(path.join(root, "Applications/Microsoft Excel.app"));
    return process.platform === "darwin" && ["/", this.home].some(hasApp);
  },

  // On Windows npx is a batch file, which needs a shell. The arguments are this program's own, with no spaces.
  npx: (args, folder) => runShown(["npx", "--yes", ...args].join(" "), folder),
};
