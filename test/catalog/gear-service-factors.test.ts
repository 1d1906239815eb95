import { serviceFactors } from "../../src/core/families/gear/tables";
import { cell } from "../support/call";

test("a centrifugal pump has the factor of the catalog's first example", () => {
  expect(serviceFactors.row("Pumps: Centrifugal").number("factor")).toBe(1);
});

test("every factor is between 1 and 3, or is withheld with a reason", () => {
  const unsound = serviceFactors.rows.filter((row) => {
    const { value, note } = row.figure("factor");
    return value === undefined ? !String(note).includes("withheld") : value < 1 || value > 3;
  });
  expect(unsound.map((row) => row.id)).toEqual([]);
});

test.each([
  ["triplex pump", 1.5],
  ["3-cylinder double-acting pump", 2],
  ["4 cylinder reciprocating compressor", 2],
  ["impact crusher", 3],
  ["beater", 1.75],
  ["3-cylinder pump", expect.stringMatching(/^#VALUE! .*different factors/)],
  ["multi-cylinder reciprocating pump", expect.stringMatching(/^#VALUE! .*different factors/)],
  ["slabbing mill", expect.stringMatching(/^#N\/A .*no usable factor/)],
])("%s is not understated", (application, expected) => {
  expect(cell("COUPLING.SERVICEFACTOR", "gear", application)).toEqual(expected);
});
