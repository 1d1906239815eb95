import type { Document } from "../../documents/model";
import { xlsxFile } from "../../documents/xlsx/write";
import type { Cell, Sheet } from "../../files/sheet";
import { xlsxSheets } from "../../files/xlsx/workbook";

/** A function cannot pass between a worker and its page. */
export type PlainSheet = Omit<Sheet, "rows"> & { readonly rows: Cell[][] };

export type XlsxJob = { readonly write: Document } | { readonly read: Uint8Array; readonly name: string };

export async function runJob(job: XlsxJob): Promise<Blob | PlainSheet[]> {
  if ("write" in job) return xlsxFile(job.write);
  return xlsxSheets(job.read, job.name).map((sheet) => ({ ...sheet, rows: sheet.rows() }));
}
