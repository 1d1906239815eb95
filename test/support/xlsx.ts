import { read, utils } from "@e965/xlsx";
import type { Document } from "../../src/documents/model";
import { xlsxFile } from "../../src/documents/xlsx/write";

export async function bytesOf(document: Document): Promise<Buffer> {
  return Buffer.from(await (await xlsxFile(document)).arrayBuffer());
}

/** Each sheet's saved values, as read by a library other than the one that wrote them. */
export function valuesOf(bytes: Buffer): Record<string, any[][]> {
  const { Sheets } = read(bytes);
  const rows = (name: string) => utils.sheet_to_json<any[]>(Sheets[name], { header: 1, defval: "", range: 0 });
  return Object.fromEntries(Object.keys(Sheets).map((name) => [name, rows(name)]));
}

/** The saved value of each named cell; "" for an empty one. */
export function namedValues(bytes: Buffer): Record<string, unknown> {
  const { Sheets, SheetNames, Workbook } = read(bytes);
  const cells = Workbook!.Names!.filter(({ Name }) => !Name.startsWith("_xlnm."));
  const valueAt = (reference: string) => Sheets[SheetNames[0]][reference.replace(/^.*!|\$/g, "")]?.v ?? "";
  return Object.fromEntries(cells.map(({ Name, Ref }) => [Name, valueAt(Ref)]));
}
