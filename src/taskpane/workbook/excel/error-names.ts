/** Each error's English name, with its `errorType` in `valuesAsJson` and the number that ERROR.TYPE gives for it. */
const ERRORS: readonly (readonly [name: string, type: string, number?: number])[] = [
  ["#NULL!", "Null", 1],
  ["#DIV/0!", "Div0", 2],
  ["#VALUE!", "Value", 3],
  ["#REF!", "Ref", 4],
  ["#NAME?", "Name", 5],
  ["#NUM!", "Num", 6],
  ["#N/A", "NotAvailable", 7],
  ["#GETTING_DATA", "GettingData", 8],
  ["#SPILL!", "Spill", 9],
  ["#CONNECT!", "Connect", 10],
  ["#BLOCKED!", "Blocked", 11],
  ["#FIELD!", "Field", 13],
  ["#CALC!", "Calc", 14],
  ["#BUSY!", "Busy"],
];

/** From a name, a type or a number. Undefined for a name in another language. */
export function englishName(error: string | number | undefined): string | undefined {
  return error === undefined ? undefined : ERRORS.find((known) => known.includes(error))?.[0];
}
