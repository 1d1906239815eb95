import { call, records } from "./call";

/** A range from rows of cells parted by bars. An empty cell is `blank`, and a number is a number. */
export function range(text: string, blank: unknown = 0): any[][] {
  const cell = (text: string) => (Number.isNaN(Number(text)) ? text : Number(text));
  const rows = text.split("\n").filter((row) => row.trim());
  return rows.map((row) => row.split("|").map((text) => (text.trim() === "" ? blank : cell(text.trim()))));
}

export const schedule = (table: unknown[][], ...options: unknown[]) =>
  records(call("COUPLING.SCHEDULE", table, null, options));

/** The rows that have a verdict, with the detail columns. */
export const drives = (table: unknown[][], ...options: unknown[]) =>
  schedule(table, "detail", true, ...options).filter((row) => row.Verdict);

/** With these, an L110 NBR costs 72. */
export const L110_PRICES = [
  ["Part", "Price"],
  ["L110 hub", 30],
  ["L110 NBR spider", 12],
];

/** The quote's last row, as its label and amount. */
export function total(table: unknown[][], prices: unknown[][] = L110_PRICES, ...options: unknown[]) {
  const { Part, Amount } = records(call("COUPLING.QUOTE", table, prices, null, options)).at(-1)!;
  return [Part, Amount];
}

/** In N·m. */
export const torqueOf = (kilowatts: number, rpm: number) => expect.closeTo((9549.297 * kilowatts) / rpm, 1);
