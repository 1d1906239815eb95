import fc from "fast-check";
import { invalid } from "../../src/core/base/errors";
import { evaluateFormula } from "../../src/formulas/evaluate";
import { WORKSHEET_FUNCTIONS } from "../../src/functions/boundary/registry";
import { builtMetadata } from "../support/bundle";

const FUNCTIONS = builtMetadata();

function evaluate(formula: string): any {
  const { cells, error } = evaluateFormula(formula, FUNCTIONS);
  if (error) return `${error.code} ${error.message}`;
  return cells.flat().length === 1 ? cells[0][0] : cells;
}

test.each([
  '=JAW.SELECT("20 hp",1800,1.25,"2 in",,,"temperature",-10)',
  ' jaw.select ( "20 hp" , 1800 ,\n\t1.25, "2 in", , ,\u00a0"temperature", -10 )\r\n',
  '=+JAW.SELECT("20 hp",1.8E3,125%,"2""",,,"temperature",-10,,)',
  '=@JAW.SELECT("20 hp",1800,1.25,"2 in",,,{"temperature",-10;"element","NBR"})',
  '{=JAW.SELECT("20 hp",1800,1.25,"2 in")}',
  '=_xldudf_JAW_SELECT("20 hp",1800,1.25,"2 in")',
  "=JAW.SELECT(“20 hp”,1800,1.25,“2”””,,,„temperature“,−10)\u200b",
  '=JAW.SELECT("20 hp",1800,1.25,"2”")',
  "=JAW.SELECT('20 hp',1800,1.25,'2\"')",
  "'=JAW.SELECT(\"20 hp\",1800,1.25,‘2 in’)'",
  '=JAW.SELECT("20 hp";1800;1,25;"2 in";;;"temperature";-10)',
  '=JAW.SELECT("14,9 kW";1800;1.25;"2 in";;;{"temperature"\\-10;"element"\\"NBR"})',
  '=JAW.SELECT(2*10&" hp",ROUND(1799.6,0),MAX(1,1.25),IF(TRUE,"2 in",))',
  '=INDEX(COUPLING.CANDIDATES("20 hp",1800,"rotary pump","2 in"),2,1)',
  '=HLOOKUP("coupling",COUPLING.CANDIDATES("20 hp",1800,"rotary pump","2 in"),2,FALSE)',
  '=IFNA(JAW.SELECT("90000 hp",100,1),"L190 NBR")',
])("%j gives L190 NBR", (formula) => {
  expect(evaluate(formula)).toBe("L190 NBR");
});

test("a decimal comma is one only beside semicolons", () => {
  const newtonMeters = (kilowatts: number, rpm: number) => (kilowatts * 30_000) / (Math.PI * rpm);
  expect(evaluate("=COUPLING.TORQUE(7,5;1450)")).toBeCloseTo(newtonMeters(7.5, 1450), 9);
  expect(evaluate("=COUPLING.TORQUE(0,375;1450)")).toBeCloseTo(newtonMeters(0.375, 1450), 9);
  expect(evaluate("=COUPLING.TORQUE(7,5)")).toBeCloseTo(newtonMeters(7, 5), 6);
  expect(evaluate("={1,5;2,5}")).toEqual([
    [1, 5],
    [2, 5],
  ]);
});

test("text is left as it is", () => {
  expect(evaluate(`="a;b, 'c' “d” {1,5} −$&"&'e''f'`)).toBe("a;b, 'c' “d” {1,5} −$&e'f");
});

test.each(
  [
    ["=JAW.SELECT(,1800,1)", /^#VALUE! power is missing/],
    ['=JAW.SELECT("90000 hp",100,1)', /^#N\/A .*C\d+/],
    ["=ROUND(COUPLING.TORQUE(15,0),1)", /^#VALUE! speed is missing/],
    ["=COUPLING.TORQUE(1/0,1450)", /^#DIV\/0!/],
    ["=COUPLING.TORQUE(15)", /speed is missing from COUPLING.TORQUE\(power, speed, \[units\]\)/],
    ['=COUPLING.TORQUE(15,1450,"SI",1)', /Too many arguments/],
    ["=COUPLING.TORQE(15,1450)", /^#NAME\? .*Did you mean COUPLING.TORQUE\?/],
    ["=RUNDEN(1;2)", /^#NAME\? .*English names/],
    ["=IFERROR(LET(1),0)", /^#NAME\?/],
    ["=COUPLING.VERSION", /needs brackets/],
    ["=JAW.SELECT(20,1800,rotary pump)", /^#NAME\? "rotary" .*quotes/],
    ["=COUPLING.TORQUE(A1,$B$1)", /^#REF! "A1" refers to cells/],
    ["=COUPLING.TORQUE('My drives'!A1,'My drives'!B1)", /^#REF! .*refers to cells/],
    ["=COUPLING.TORQUE(Drives[@Power],1450)", /^#REF! .*refers to cells/],
    ['=JAW.SELECT(20,1800,1,"2"")', /no closing quote/],
    ["=COUPLING.TORQUE(15,1450", /"\)" is missing/],
    ["=COUPLING.TORQUE(15,1450))", /closes nothing/],
    ["=COUPLING.TORQUE(15 1450)", /comma or an operator is missing/],
    ["=COUPLING.TORQUE(15,1450)+", /cannot be read/],
    ["=COUPLING.TORQUE(1,500;1450)", /"1,500" has two readings/],
    ["=JAW.SELECT(20,1800;1.25;50)", /"20,1800" has two readings/],
    ["=JAW.SELECT(20,1800,1;50)", /two readings/],
    ['=JAW.SELECT(20;1800;1,"2 in")', /two readings/],
    ["=SUM({1,5;2,5};1)", /two readings/],
    ["={1,2;3}", /differ in length/],
    ["={1,2+3}", /cannot be read/],
    ["=(1,2)", /cannot be read/],
    ["=2(3)", /missing before "\("/],
    ["=1E999", /^#NUM! .*too large/],
    ["=5 €", /"€" has no meaning/],
    ["= ", /empty/],
    ["=SEQUENCE(1000,1000)", /at most 100000/],
    [`=${"(".repeat(65)}1${")".repeat(65)}`, /nested over 64/],
    [`=1${"+1".repeat(4100)}`, /over 8192 characters/],
  ].map(([formula, message]) => ({ name: String(formula).slice(0, 60), formula: String(formula), message })),
)("$name is refused with its cause", ({ formula, message }) => {
  expect(evaluate(formula)).toMatch(message);
});

test("any string of a formula's pieces gives cells or a short message", () => {
  const pieces = [
    ..."(){},;\"'“+-^&%=<. 1",
    "2.5",
    '"a"',
    "TRUE",
    "#N/A",
    "{1,2}",
    "IF(",
    "INDEX(",
    "MID(",
    "SUM(",
    "JAW.SELECT(",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 10 }), (parts) => {
      const { cells, error } = evaluateFormula(`=${parts.join("")}`, FUNCTIONS);
      if (error) expect(error.message).toMatch(/^.{10,254}$/);
      else for (const value of cells.flat()) expect(["string", "number", "boolean"]).toContain(typeof value);
    }),
    { numRuns: 2000 },
  );
});

test("a message comes whole, though a cell would cut it", () => {
  const error = invalid("speed", `is ${"very ".repeat(80)}low.`, "Raise it.");
  jest.spyOn(WORKSHEET_FUNCTIONS, "get").mockReturnValueOnce(() => {
    throw error;
  });
  expect(evaluate("=COUPLING.TORQUE(15,1)")).toBe(`#VALUE! speed is ${"very ".repeat(80)}low. Raise it.`);
});
