import fs from "node:fs";
import { type OpenedTable, type OpenOptions, openTable, type TableKind as Kind } from "../../files/open-table";
import { checkFileSize, FileError } from "../../files/sheet";
import { CommandError } from "../command-error";
import { onDisk } from "./files";

export interface TableKind extends Kind {
  readonly sheetFlag: string;
}

function readInput(file: string): Buffer {
  return onDisk("read", file, () => {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new CommandError(`${file} is not a file. Give a .csv or .xlsx.`);
    checkFileSize(stats.size, file);
    return fs.readFileSync(file);
  });
}

export function loadRange(file: string, kind: TableKind, flags: Omit<OpenOptions, "controls" | "warn">): OpenedTable {
  const controls = { sheet: kind.sheetFlag, encoding: "--encoding", decimal: "--decimal" };
  try {
    return openTable(readInput(file), file, kind, { ...flags, controls, warn: console.error });
  } catch (cause) {
    throw cause instanceof FileError ? new CommandError(cause.message, { cause }) : cause;
  }
}
