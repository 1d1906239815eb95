import fc from "fast-check";
import { followShift, formatAddress, parseAddress } from "../../../src/taskpane/workbook/address";
import { callsOurs, findCalls, readArgument, resolveCalls } from "../../../src/taskpane/workbook/formula-calls";
import { sameFormula } from "../../../src/taskpane/workbook/formula-comparison";
import { tokenize } from "../../../src/formulas/tokens";
import { writeFormula } from "../../../src/taskpane/workbook/formula-writing";

const at = (address: string) => parseAddress(address, "Sheet1")!;

test.each([
  ["$B$2:c9", ["Sheet1", 1, 1, 8, 2]],
  ["'Bob''s list'!XFD1048576", ["Bob's list", 1_048_575, 16_383, 1, 1]],
  ["Prüfung!B:C", ["Prüfung", 0, 1, 1_048_576, 2]],
  ["5:3", ["Sheet1", 2, 0, 3, 16_384]],
])("%s is an address", (text, [sheet, row, column, rows, columns]) => {
  expect(at(text)).toEqual({ sheet, row, column, rows, columns });
});

test.each(["", "A", "A0", "XFE1", "A1:B", "#REF!A1", "Sheet1!#REF!", "[Book2]Sheet1!A1"])(
  "%j is no address",
  (text) => {
    expect(at(text)).toBeUndefined();
  },
);

test.each([
  ["Duty", "Duty!A1"],
  ["LF30", "'LF30'!A1"],
  ["R1C1", "'R1C1'!A1"],
  ["2026", "'2026'!A1"],
  ["Bob's!", "'Bob''s!'!A1"],
])("the sheet %s is written %s", (sheet, address) => {
  expect(formatAddress({ sheet, row: 0, column: 0 })).toBe(address);
  expect(at(address).sheet).toBe(sheet);
});

test.each([
  [0, 2, "B5:B7"],
  [3, 1, "B3:B6"],
  [5, 4, "B3:B5"],
  [1, -2, "B2:B3"],
  [2, -3, undefined],
])("at row index %i, a shift of %i takes B3:B5 to %s", (index, count, address) => {
  expect(followShift(at("B3:B5"), { kind: "shift", sheet: "sheet1", sheetId: "0", axis: "row", index, count })).toEqual(
    address && at(address),
  );
});

test("the tokens of any text add up to it", () => {
  const unit = fc.constantFrom(..."\"'![]#:$(){},; .@A1é😀", "Sheet1", "#REF!");
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 30 }),
      (text) =>
        tokenize(text)
          .map((token) => token.text)
          .join("") === text,
    ),
  );
});

test.each([
  ["=jaw.select(1,2,3)", true],
  ["=SUM(1,@COUPLING.TORQUE(1,2))", true],
  ["=_xldudf_LF_RESONANCE(1)", true],
  ["=[2]!_xldudf_LF_RESONANCE(1)", true],
  ["='C:\\Add-ins\\x.xlam'!_xldudf_LF_RESONANCE(1)", true],
  ['="a ""JAW.SELECT("" b"', false],
  ["='JAW.SELECT(1)'!A1", false],
  ["=Drives[JAW.SELECT(x)]", false],
  ["=MY.JAW.SELECT(1)+T.TEST(A:A,B:B,1,1)", false],
])("%s calls one of our functions: %s", (formula, expected) => {
  expect(callsOurs(formula)).toBe(expected);
});

test("calls are found with their arguments, and resolved", () => {
  const formula = '=COUPLING.INFO([2]!_xldudf_JAW_SELECT(MAX(1,2), ,"a,)",{1,2;3,4}),T[[#This Row],[b]])';
  expect(findCalls(formula).map(({ id, args, isUnresolved }) => [id, isUnresolved, args.slice(-3)])).toEqual([
    ["COUPLING.INFO", false, [expect.stringContaining("JAW"), "T[[#This Row],[b]]"]],
    ["JAW.SELECT", true, ["", '"a,)"', "{1,2;3,4}"]],
  ]);
  expect(resolveCalls(formula)).toBe(formula.replace("[2]!_xldudf_JAW_", "JAW."));
});

test.each([
  ["-1.5E3", { kind: "literal", value: -1500 }],
  [
    '{"a",1;"b",true}',
    {
      kind: "array",
      values: [
        ["a", 1],
        ["b", true],
      ],
    },
  ],
  ["Duty!$A$1#", { kind: "reference", area: at("Duty!A1"), isSpill: true }],
  ['"a"&B1', { kind: "expression", text: '"a"&B1' }],
  [" ", { kind: "skipped" }],
])("the argument %s is read", (text, expected) => {
  expect(readArgument(text, "Sheet1")).toEqual(expected);
});

test("any text goes into a formula as one argument, in literals that Excel takes", () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(...'",)&=a😀\n'), maxLength: 600, size: "max" }),
    (value) => {
      const formula = writeFormula("JAW.SELECT", [value, null, 1, null]);
      const [{ args }] = findCalls(formula);
      expect([readArgument(args[0], "Sheet1"), args.slice(1)]).toEqual([{ kind: "literal", value }, ["", "1"]]);
      expect(Math.max(...tokenize(formula).map(({ text }) => text.length))).toBeLessThanOrEqual(257);
    },
  );
  fc.assert(property);
  expect(() => writeFormula("JAW.SELECT", ["a".repeat(9000)])).toThrow("8,192");
});

test.each([
  ["=jaw.select( Sheet1!a1, 1.50 )", "=JAW.SELECT(A1,1.5)", true],
  ["=F(Drives[@Power],'Duty'!A1)", "=F([@Power],Duty!A1)", true],
  ['=F("a b")', '=F("A b")', false],
  ["=F(A1)", "=F(A1#)", false],
  ["=F(A1)", "=F(Duty!A1)", false],
])("%s and %s are the same formula: %s", (first, second, expected) => {
  expect(sameFormula(first, second, "Sheet1")).toBe(expected);
});
