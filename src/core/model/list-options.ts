import { invalid, quote } from "../base/errors";
import { readAddedPrices } from "../reading/prices/added-prices";
import { readFlag, readText, scalar, type Scalar } from "../reading/quantities/cells";
import { choice, type Option } from "../reading/quantities/options";
import { readPositive } from "../reading/quantities/read";
import { readOmissions } from "../reading/tables/omissions";

const MAX_RATIO = 100_000;
const RATIO = /^(?:i\s*[=:]?\s*)?([\d.,]+)(?:\s*(?::|\/|to)\s*([\d.,]+))?$/i;

/** The input's speed over the output's. Both 25:1 and 1:25 are written for a reduction; a step-up is a number below 1. */
function readRatio(cell: unknown, name: string): number | undefined {
  const input = scalar(cell, name);
  if (typeof input === "string" && /^direct\b/i.test(input)) return 1;
  const terms = typeof input === "string" ? RATIO.exec(input)?.slice(1) : [input];
  const [first, second] = (terms ?? []).map((term) => readPositive(term, name));
  const ratio = first && second ? Math.max(first / second, second / first) : first;
  if (terms && (ratio === undefined || (ratio <= MAX_RATIO && ratio >= 1 / MAX_RATIO))) return ratio;
  throw invalid(name, `${quote(input)} is not a gear ratio.`, "Write it like 25 or 25:1.");
}

function readSupplyFrequency(cell: unknown, name: string): number | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  const hertz = /^([56]0)([.,]0+)?\s*(hz|hertz)?$/i.exec(text)?.[1];
  if (!hertz) throw invalid(name, `${quote(text)} is not a supply frequency.`, "Give 50 or 60.");
  return Number(hertz);
}

/** Kept as it is typed, and read as a row's own cell would be. */
const asCell = (cell: unknown, name: string): NonNullable<Scalar> | undefined => scalar(cell, name) || undefined;

const SIDES = {
  input: ["in", "input side", "high speed", "high speed side", "HS", "HSS", "motor", "motor side"],
  output: ["out", "output side", "low speed", "low speed side", "slow speed", "LS", "LSS", "driven", "driven side"],
};

/** The options that only an equipment list takes. */
// prettier-ignore
export const LIST_OPTIONS = {
  speed: { takes: "quantity", kind: "speed", read: asCell, label: "Speed", help: "The speed of each row that has none" },
  application: { takes: "text", read: asCell, label: "Application", help: "The application of each row that has none" },
  frequency: { takes: "number", read: readSupplyFrequency, label: "Supply frequency", choices: ["50", "60"],
    help: "50 or 60, to turn a number of poles into a speed" },
  ratio: { takes: "number", read: readRatio, label: "Gear ratio", help: "A gearbox's input speed over its output speed, such as `25:1`" },
  side: { ...choice(SIDES), label: "Side of the gearbox", help: "Whether the coupling is on the gearbox's `input` or `output`" },
  omit: { takes: "range", read: readOmissions, label: "Rows left out",
    help: "The tags of rows to leave out, perhaps with a reason beside each: see [The Quote view](task-pane.md#your-choices)" },
  addedPrices: { takes: "range", read: readAddedPrices, label: "Added prices",
    help: "Two columns: a part that the price list leaves unpriced, as the quote names it, and its price" },
  detail: { takes: "flag", read: readFlag, label: "Detail", help: "TRUE adds each row's inputs to a schedule, as they were read" },
} as const satisfies Readonly<Record<string, Option>>;
