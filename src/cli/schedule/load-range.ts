import fs from "node:fs";
import {
  type OpenedTable,
  type OpenOptions,
  openPairs,
  openTable,
  type TableKind as Kind,
} from "../../files/open-table";
import { type Cell, checkFileSize, FileError } from "../../files/sheet";
import { OWN_CATALOG_KIND } from "../../files/table-kinds";
import { CommandError } from "../command-error";
import { onDisk } from "../disk";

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

export interface CatalogFlags {
  readonly catalog?: string;
  readonly catalogSheet?: string;
  readonly encoding?: string;
}

type FileFlags = Omit<OpenOptions, "controls" | "warn">;

function opened<Result>(
  file: string,
  flags: FileFlags,
  sheetFlag: string,
  open: (bytes: Buffer, options: OpenOptions) => Result,
): Result {
  const controls = { sheet: sheetFlag, encoding: "--encoding", decimal: "--decimal" };
  try {
    return open(readInput(file), { ...flags, controls, warn: console.error });
  } catch (cause) {
    throw cause instanceof FileError ? new CommandError(cause.message, { cause }) : cause;
  }
}

export function loadRange(file: string, kind: TableKind, flags: FileFlags): OpenedTable {
  return opened(file, flags, kind.sheetFlag, (bytes, options) => openTable(bytes, file, kind, options));
}

/** A file of two columns, such as the user's own terms. */
export function loadPairs(file: string, { encoding }: FileFlags): Cell[][] {
  return opened(file, { encoding }, "a file with only the sheet", (bytes, options) => openPairs(bytes, file, options));
}

/** The option `catalog` with the file's cells, where a file is given. */
export function catalogCells({ catalog, catalogSheet: sheet, encoding }: CatalogFlags): unknown[] {
  if (catalog === undefined) return [];
  const kind = { ...OWN_CATALOG_KIND, sheetFlag: "--catalog-sheet" };
  return ["catalog", loadRange(catalog, kind, { sheet, encoding }).range];
}
