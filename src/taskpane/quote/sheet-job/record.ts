import type { Region } from "../../../documents/model";
import { sameSheet } from "../../workbook/address";
import { WorkbookError } from "../../workbook/errors";
import { parseJson } from "../../workbook/parse-json";
import type { Outline, SheetOutline, Workbook } from "../../workbook/workbook";

const SETTING = "CouplingSelector.quote";
const VERSION = 1;
const MOST_SETUPS = 50;
const NEWER = "A newer version of the add-in set up this workbook's quote. Update the add-in to change it.";

/** The id finds a sheet that has been renamed, and the name one whose id has not outlived the session. */
export type SheetKey = Pick<SheetOutline, "id" | "name">;

/** A table, a range, or with neither all that the sheet holds. */
export interface Picked {
  readonly sheet: SheetKey;
  readonly table?: string;
  readonly region?: Region;
}

/** Where one list's quote comes from. This is stored in workbooks: a change to it needs a new VERSION. */
export interface Setup {
  readonly list?: Picked | undefined;
  readonly prices?: Picked | undefined;
  readonly catalog?: Picked | undefined;
  readonly choices?: SheetKey | undefined;
  readonly liveQuote?: SheetKey | undefined;
}

export const keyOf = ({ id, name }: SheetKey): SheetKey => ({ id, name });

export const regionOf = ({ row, column, rows, columns }: Region): Region => ({ row, column, rows, columns });

export function findSheet({ sheets }: Outline, key: SheetKey | undefined): SheetOutline | undefined {
  return key && (sheets.find(({ id }) => id === key.id) ?? sheets.find(({ name }) => sameSheet(name, key.name)));
}

/** One for each sheet with a list, the latest first. A record of a later version is never written over. */
export async function readSetups(workbook: Workbook): Promise<Setup[]> {
  const { version, setups } = Object(parseJson((await workbook.readSetting(SETTING)) ?? ""));
  if (version > VERSION) throw new WorkbookError(NEWER);
  return version === VERSION && Array.isArray(setups) ? setups.filter((setup) => setup?.list?.sheet?.name) : [];
}

export const isForSheet = (outline: Outline, { list }: Setup, sheet: SheetKey): boolean =>
  findSheet(outline, list?.sheet)?.id === findSheet(outline, sheet)?.id;

export async function writeSetup(workbook: Workbook, outline: Outline, setup: Setup): Promise<void> {
  const { list } = setup;
  if (!list) return;
  const others = (await readSetups(workbook)).filter((other) => !isForSheet(outline, other, list.sheet));
  const setups = [setup, ...others].slice(0, MOST_SETUPS);
  await workbook.writeSetting(SETTING, JSON.stringify({ version: VERSION, setups }));
}
