import { groupBy } from "../../core/base/lists";
import { areaAt, cellCount, formatAddress, offset, parseAddress, placeKey, placesIn } from "../workbook/address";
import { sameValue } from "../workbook/cells";
import { tableAt } from "../workbook/table-columns";
import type { FormulaCell, OurFormula, Scan } from "../workbook/find-formulas";
import { ourFunctionId } from "../workbook/formula-calls";
import { tokenize } from "../../formulas/tokens";
import { type Finding, finding } from "./findings";
import type { Entry } from "./record";
import { errorsIn, isBusy } from "./results";
import type { Step } from "./steps";
import { spillsReadBy, Tracker } from "./tracking";

export type SkipReason = "busy" | "no-result" | "changing" | "array" | "named-spill";

export interface FreezePlan {
  readonly entries: readonly Entry[];
  readonly references: readonly string[];
  /** The cell of each entry, and the step that changes it. */
  readonly cells: readonly FormulaCell[];
  readonly steps: readonly Step[];
  readonly skipped: readonly Finding<SkipReason>[];
}

/** The errors that are a result, and that a cell can hold as a constant. */
const RESULT_ERRORS = ["#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#REF!", "#NULL!"];

/** The API shows a Ctrl+Shift+Enter formula as the same text in each of its cells, with different results. */
function legacyArrays(ours: readonly OurFormula[]): Set<OurFormula> {
  const groups = groupBy(ours, ({ place, formula }) => `${place.sheet}!${formula}`).values();
  const isArray = ([first, ...rest]: readonly OurFormula[]): boolean =>
    first !== undefined &&
    !/[@[]|\b(?:ROW|COLUMN|RAND|RANDBETWEEN)\(/i.test(first.formula) &&
    rest.some(({ values }) => !sameValue(values[0]?.[0] ?? "", first.values[0]?.[0] ?? ""));
  return new Set([...groups].filter(isArray).flat());
}

/** The spills that are reached through a defined name: one that ends in #, or one that a formula puts # after. */
function namedSpills({ outline, ours, others }: Scan): Set<string> {
  const formulas = [...ours, ...others, ...outline.names].filter(({ formula }) => formula.includes("#"));
  const tokens = formulas.flatMap(({ formula }) => tokenize(formula));
  const spilled = new Set(tokens.filter(({ isSpill }) => isSpill).map(({ body }) => body.toUpperCase()));
  const places = outline.names.flatMap(({ name, formula }) =>
    spillsReadBy(spilled.has(name.toUpperCase()) ? `${formula}#` : formula, ""),
  );
  return new Set(places.map(placeKey));
}

function findSkipped(scan: Scan, changing: ReadonlySet<string>): Map<OurFormula, Finding<SkipReason>> {
  const arrays = legacyArrays(scan.ours);
  const named = namedSpills(scan);
  const whyNot = (cell: OurFormula): [SkipReason, string] | undefined => {
    const error = errorsIn(cell).find((code) => !RESULT_ERRORS.includes(code));
    const key = placeKey(cell.place);
    if (isBusy(cell)) return ["busy", "It is still calculating. Freeze again when it has a result."];
    if (error) return ["no-result", `It shows ${error}, which is no result to keep. Put that right and freeze again.`];
    if (changing.has(key)) return ["changing", "Its result keeps changing, as one that uses NOW or RAND does."];
    if (arrays.has(cell)) return ["array", "It looks like a Ctrl+Shift+Enter array. Enter it in one cell, to spill."];
    return named.has(key) ? ["named-spill", "A defined name refers to its spill and would break."] : undefined;
  };
  return new Map(
    scan.ours.flatMap((cell) => {
      const why = whyNot(cell);
      return why ? [[cell, finding(cell, ...why)] as const] : [];
    }),
  );
}

/** `A1#` needs a live spill, so a formula that stays live gets the spill's range for the time being. */
function withRanges({ place, formula }: FormulaCell, frozen: ReadonlyMap<string, OurFormula>): string | undefined {
  if (!spillsReadBy(formula, place.sheet).some((spill) => frozen.has(placeKey(spill)))) return undefined;
  const texts = tokenize(formula).map((token) => {
    const first = token.isSpill ? parseAddress(token.prefix + token.body, place.sheet) : undefined;
    const area = first && frozen.get(placeKey(first))?.area;
    if (!area) return ourFunctionId(token) ?? token.text;
    return token.prefix + formatAddress(area, { from: area.sheet, absolute: true });
  });
  return texts.join("");
}

/** The spill's other cells come first, so that the formula is the last thing to go. */
function valueStep({ place, formula, area, values }: OurFormula): Step {
  const edits = placesIn(area).map((target) => ({
    place: target,
    content: values[target.row - area.row]?.[target.column - area.column] ?? "",
  }));
  return {
    first: edits.slice(1).filter(({ content }) => content !== ""),
    second: edits.slice(0, 1),
    expected: [{ place, cell: { formula, value: "" } }],
  };
}

/** `changing` holds the keys of the places whose results will not stand still. */
export function planFreeze(scan: Scan, changing: ReadonlySet<string>): FreezePlan {
  const skipped = findSkipped(scan, changing);
  const frozen = scan.ours.filter((cell) => !skipped.has(cell));
  const frozenAt = new Map(frozen.map((cell) => [placeKey(cell.place), cell]));

  const tracker = new Tracker();
  const template = ({ place, formula }: FormulaCell): Entry["formula"] =>
    tracker.template(formula, place.sheet, tableAt(scan.outline, place)?.name);
  const entryOf = (cell: FormulaCell): Entry => ({
    place: tracker.area(cell.place),
    address: formatAddress(cell.place),
    formula: template(cell),
  });

  const readers = [...scan.others, ...skipped.keys()].flatMap((cell) => {
    const { place } = cell;
    const formula = withRanges(cell, frozenAt);
    if (!formula) return [];
    const expected = [{ place, cell: { formula: cell.formula, value: "" } }];
    const step = { first: [{ place, content: { formula } }], second: [], expected };
    return { cell, step, entry: { ...entryOf(cell), interim: template({ place, formula }) } };
  });
  const results = frozen.map((cell) => {
    const { area, values } = cell;
    const lines = cellCount(area) > 1 && {
      rows: values.map((_, row) => tracker.area(areaAt(offset(area, row, 0), 1, area.columns))),
      columns: placesIn(areaAt(area, 1, area.columns)).map((top) => tracker.area(areaAt(top, area.rows))),
    };
    return { cell, step: valueStep(cell), entry: { ...entryOf(cell), values, ...lines } };
  });

  const all = [...readers, ...results];
  return {
    entries: all.map(({ entry }) => entry),
    references: tracker.references,
    cells: all.map(({ cell }) => cell),
    steps: all.map(({ step }) => step),
    skipped: [...skipped.values()],
  };
}
