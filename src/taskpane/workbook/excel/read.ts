import { cellCount, halves } from "../address";
import { DATA_TYPE } from "../cells";
import { MESSAGES, WorkbookError } from "../errors";
import type { Area, Cell, Outline } from "../workbook";
import { supports } from "./about";
import { englishName } from "./error-names";
import { areaOf, areaOrNull, BOUNDS, rangesOf, run } from "./run";

const CONTENTS = ["values", "formulas", "valueTypes"];

type Raw = string | number | boolean;
/** Says what a cell that reads as an error holds. */
type ErrorNamer = (range: Excel.Range, row: number, column: number) => string | undefined;

function cellsOf(range: Excel.Range, nameError: ErrorNamer): Cell[][] {
  const { values, formulas, valueTypes } = range;
  return values.map((line: Raw[], row) =>
    line.map((raw, column) => {
      const [formula, type] = [formulas[row]?.[column], valueTypes[row]?.[column]];
      let value: Cell["value"] = raw;
      if (type === "Error") value = { error: nameError(range, row, column) ?? String(raw) };
      if (type === "RichValue") value = { error: DATA_TYPE };
      // For a cell without a formula, `formulas` repeats the value, which may be text that starts with "=".
      return typeof formula === "string" && formula.startsWith("=") && formula !== raw ? { value, formula } : { value };
    }),
  );
}

async function sync(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<void> {
  await context.sync();
  // Past its limit Excel may give null in place of an error.
  if (ranges.some(({ values }) => !values)) throw new WorkbookError(MESSAGES.tooLarge);
}

/** A picture or a data type reads as #VALUE!, and only `valuesAsJson` tells it from an error. */
async function byType(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<ErrorNamer> {
  // All is read again, since a result may have arrived meanwhile.
  for (const range of ranges) range.load([...CONTENTS, "valuesAsJson"]);
  await sync(context, ranges);
  return (range, row, column) => {
    const json = range.valuesAsJson[row]?.[column];
    if (json?.type !== "Error") return DATA_TYPE;
    return englishName(json.errorType) ?? json.basicValue;
  };
}

/** An older Excel is asked once for the number of each error whose name is not English. */
async function byNumber(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<ErrorNamer> {
  const numbers = new Map<Raw, Excel.FunctionResult<number>>();
  for (const range of ranges) {
    range.values.forEach((line: string[], row) =>
      line.forEach((name, column) => {
        if (range.valueTypes[row]?.[column] !== "Error" || englishName(name) || numbers.has(name)) return;
        numbers.set(name, context.workbook.functions.error_Type(range.getCell(row, column)).load("value"));
      }),
    );
  }
  await context.sync();
  return (range, row, column) => englishName(numbers.get(range.values[row]?.[column])?.value);
}

function readAtOnce(areas: readonly Area[]): Promise<Cell[][][]> {
  return run(async (context) => {
    const rangeAt = rangesOf(context);
    const ranges = areas.map((area) => rangeAt(area).load(CONTENTS));
    await sync(context, ranges);
    const withErrors = ranges.filter(({ valueTypes }) => valueTypes.flat().some((type) => type === "Error"));
    const nameError = await (supports("dataTypes") ? byType : byNumber)(context, withErrors);
    return ranges.map((range) => cellsOf(range, nameError));
  });
}

/** Nothing tells the size of a response beforehand, so one that is too large is asked for again in halves. */
export async function read(areas: readonly Area[]): Promise<Cell[][][]> {
  const [area] = areas;
  if (!area) return [];
  try {
    return await readAtOnce(areas);
  } catch (error) {
    if ((error as Error).message !== MESSAGES.tooLarge || (areas.length === 1 && cellCount(area) === 1)) throw error;
  }
  if (areas.length > 1) {
    const middle = Math.ceil(areas.length / 2);
    return [...(await read(areas.slice(0, middle))), ...(await read(areas.slice(middle)))];
  }
  const [first, second] = halves(area);
  const lines = [...(await read([first])), ...(await read([second]))].flat();
  return [area.rows > 1 ? lines : [lines.flat()]];
}

export function outline(): Promise<Outline> {
  return run(async (context) => {
    const { worksheets, names, protection } = context.workbook;
    worksheets.load("items/id,items/name");
    names.load("items/name,items/formula");
    protection.load("protected");
    await context.sync();
    const sheets = worksheets.items.map((sheet) => ({
      sheet,
      used: sheet.getUsedRangeOrNullObject(true).load(BOUNDS),
      lock: sheet.protection.load("protected"),
      tables: sheet.tables.load("items/name"),
      ownNames: sheet.names.load("items/name,items/formula"),
    }));
    await context.sync();
    const tableRanges = sheets.map(({ tables }) =>
      tables.items.map((table) => ({
        table,
        range: table.getRange().load(BOUNDS),
        body: table.getDataBodyRange().load(BOUNDS),
      })),
    );
    await context.sync();
    return {
      sheets: sheets.map(({ sheet: { id, name }, used, lock }, index) => ({
        id,
        name,
        isProtected: lock.protected,
        used: areaOrNull(name, used),
        tables: (tableRanges[index] ?? []).map(({ table, range, body }) => ({
          name: table.name,
          area: areaOf(name, range),
          body: areaOf(name, body),
        })),
      })),
      names: [names, ...sheets.map(({ ownNames }) => ownNames)]
        .flatMap(({ items }) => items)
        .map(({ name, formula }) => ({ name, formula: String(formula) })),
      isStructureProtected: protection.protected,
    };
  });
}
