import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../command-error";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

export function onDisk<Result>(verb: string, file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new CommandError(`Cannot ${verb} ${file}: ${CAUSES[code] ?? message}.`);
  }
}

/** Refuses, before any work is done, a place that cannot be written or that is an input under any of its names. */
export function checkOutput(file: string, inputs: readonly string[]): void {
  onDisk("write", file, () => {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    const target = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
    if (!target) return;
    if (!target.isFile()) throw new CommandError(`--out ${file} is not a file. Give another name.`);
    for (const input of inputs) {
      const source = fs.statSync(input, { bigint: true, throwIfNoEntry: false });
      if (source?.dev === target.dev && source.ino === target.ino)
        throw new CommandError(`--out ${file} would overwrite the input ${input}. Give another name.`);
    }
    fs.accessSync(file, fs.constants.W_OK);
  });
}

/** The file appears whole or not at all, and an earlier one stands until then. */
export function writeOutput(file: string, content: string | Buffer): void {
  onDisk("write", file, () => {
    const earlier = fs.statSync(file, { throwIfNoEntry: false });
    const target = earlier ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.coupling-${randomUUID()}.tmp`);
    try {
      fs.writeFileSync(draft, content, { flag: "wx", mode: earlier?.mode });
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
