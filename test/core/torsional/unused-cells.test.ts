import { cell } from "../../support/call";
import { range } from "../../support/lists";

const beside = (heading: string, text: string) => range(`Name|Inertia|Stiffness|${heading}\na|1||${text}\nb|1|10000|`);
const frequencies = (model: unknown[][], ...options: unknown[]) => cell("TVA.FREQUENCIES", model, null, options);
// Two equal masses: √(2 k / J) / 2π.
const HERTZ = [[expect.closeTo(Math.sqrt(20_000) / (2 * Math.PI), 6)]];

test.each([
  ["Unit", "lb-ft2"],
  ["Remarks", "GD2"],
  ["Remarks", "x10^-3"],
])("%s with %s would change a bare figure, and is refused", (heading, text) => {
  expect(frequencies(beside(heading, text))).toMatch(/row 2: .* gives a unit or a multiplier/);
  expect(frequencies(beside(heading, text), "columns", [[heading, "ignore"]])).toEqual(HERTZ);
});

test.each(["kg m2", "From the maker", "Was 24 lb-ft2"])("a remark of %s does no harm", (text) => {
  expect(frequencies(beside("Remarks", text))).toEqual(HERTZ);
});

test("a torque that is a share of another is refused", () => {
  const excitation = range("Station|Order|Torque|Note\na|1|30|% of mean torque");
  expect(cell("TVA.RESPONSE", beside("Remarks", ""), excitation, [[1000]], null, [])).toMatch(/gives a unit/);
});

test("figures by speed under the label Phase are not read as torques", () => {
  const excitation = range("Phase (deg)|||\nStation|Order|1000 rpm|1500 rpm\na|1|30|40");
  expect(cell("TVA.RESPONSE", beside("Remarks", ""), excitation, [[1200]], null, [])).toMatch(/speaks of phases/);
});
