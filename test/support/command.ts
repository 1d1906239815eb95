import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT } from "./bundle";

const MAIN = "lib/src/cli/main.js";

/** Runs the built command to its end, in this worker. */
export async function coupling(args: string[]): Promise<ReturnType<typeof spawned>> {
  return { ...(await (globalThis as any).worker.require("./resident-command").runCommand(args)) };
}

/** The same in a process of its own. */
export function spawned(args: string[], root = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [path.join(root, MAIN), ...args], {
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

/** Runs `coupling serve` on a free port while `use` runs. */
export async function whileServing(args: string[], use: (address: string) => Promise<void>, root = ROOT) {
  const child = spawn(process.execPath, [path.join(root, MAIN), "serve", "--port", "0", ...args]);
  const closed = once(child, "close");
  try {
    const [output] = await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]);
    const [address] = /http\S+\/(?=browser)/.exec(String(output)) ?? [];
    if (!address) throw new Error(`The server did not start: ${output}`);
    await use(address);
  } finally {
    child.kill();
    await closed;
  }
}

/** Gives a maker of empty folders, which are removed after the file's tests. */
export function temporaryFolders(): () => string {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), "coupling test-"));
  afterAll(() => fs.rmSync(parent, { recursive: true, force: true }));
  return () => fs.mkdtempSync(path.join(parent, "folder-"));
}
