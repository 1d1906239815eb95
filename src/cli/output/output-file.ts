import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { quote } from "../../core/base/errors";
import type { Document } from "../../documents/model";
import { xlsxFile } from "../../documents/xlsx/write";
import { CommandError } from "../command-error";
import { onDisk } from "../disk";
import { isOwnResult, LARGEST_RESULT } from "./own-files";

/** Refuses, before any work is done, a place that cannot be written or that is an input under any of its names. */
export function checkOutput(file: string, endings: readonly string[], inputs: readonly string[] = []): void {
  if (!endings.includes(path.extname(file).toLowerCase()))
    throw new CommandError(`--out ${quote(file)} must end in ${endings.join(" or ")}.`);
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

function refuseForeign(file: string, { size }: fs.Stats): void {
  if (size === 0 || (size < LARGEST_RESULT && isOwnResult(fs.readFileSync(file)))) return;
  throw new CommandError(
    `--out ${file} was not written by this command, or was changed since. Give another name, or add --force to replace it.`,
  );
}

/** The file appears whole or not at all, and an earlier one stands until then. */
export function writeOutput(file: string, content: string | Uint8Array, force = false): void {
  onDisk("write", file, () => {
    const earlier = fs.statSync(file, { throwIfNoEntry: false });
    if (earlier && !force) refuseForeign(file, earlier);
    const target = earlier ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.coupling-${randomUUID()}.tmp`);
    try {
      // Some disks report that they are full only when flushed.
      fs.writeFileSync(draft, content, { flag: "wx", mode: earlier?.mode, flush: true });
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

export async function writeDocument(file: string, document: Document, force?: boolean): Promise<void> {
  writeOutput(file, new Uint8Array(await (await xlsxFile(document)).arrayBuffer()), force);
}
