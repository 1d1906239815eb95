import { CATALOG_VERSION } from "../../core/catalog/version";
import { findFormulas } from "./find-formulas";
import { recordSheets } from "./own-sheets";
import { parseJson } from "./parse-json";
import type { Workbook } from "./workbook";

const SETTING = "CouplingSelector.catalog";
const STAMP_VERSION = 1;

/** This is stored in workbooks: a change to it needs a new STAMP_VERSION. */
export interface Stamp {
  /** The values of COUPLING.VERSION that results in the workbook may come from. Each covers figures and rules. */
  readonly catalogs: readonly string[];
  /** False if there may be results from before the first stamp. */
  readonly complete: boolean;
}

async function storedStamp(workbook: Workbook): Promise<Record<string, unknown>> {
  return Object(parseJson((await workbook.readSetting(SETTING)) ?? ""));
}

/** Undefined if there is none that this version can read. */
export async function readStamp(workbook: Workbook): Promise<Stamp | undefined> {
  const { version, catalogs, complete } = await storedStamp(workbook);
  const isSound = Array.isArray(catalogs) && catalogs.every((catalog) => typeof catalog === "string");
  return version === STAMP_VERSION && isSound ? { catalogs, complete: complete === true } : undefined;
}

/** A stamp of a later version is never written over. */
async function writeStamp(workbook: Workbook, stamp: Stamp): Promise<void> {
  if (Number((await storedStamp(workbook)).version) > STAMP_VERSION) return;
  await workbook.writeSetting(SETTING, JSON.stringify({ version: STAMP_VERSION, ...stamp }));
}

/** For when some results are about to come from this version. Says whether the workbook has a stamp to add to. */
export async function addCurrentCatalog(workbook: Workbook): Promise<boolean> {
  const stamp = await readStamp(workbook);
  if (stamp && !stamp.catalogs.includes(CATALOG_VERSION)) {
    await writeStamp(workbook, { ...stamp, catalogs: [...stamp.catalogs, CATALOG_VERSION] });
  }
  return stamp !== undefined;
}

/** For when every result is known to come from this version. */
export function stampAsCurrent(workbook: Workbook): Promise<void> {
  return writeStamp(workbook, { catalogs: [CATALOG_VERSION], complete: true });
}

/** For before a formula is inserted. It never vouches for results that are in the workbook already. */
export async function stampForInsertion(workbook: Workbook): Promise<void> {
  if (await addCurrentCatalog(workbook)) return;
  const { outline, ours } = await findFormulas(workbook);
  const complete = ours.length === 0 && recordSheets(outline).length === 0;
  await writeStamp(workbook, { catalogs: [CATALOG_VERSION], complete });
}
