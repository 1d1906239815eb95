import fc from "fast-check";
import { BUILT_INS } from "../../src/formulas/built-ins";
import { evaluateFormula } from "../../src/formulas/evaluate";
import { Workbook } from "../support/sheet";

const TABLE = '{"a",1;"B",2;"c",3}';

/** HyperFormula gives the expected values of these. */
const COMPARED = String.raw`
  -2^2 | 2^3^2 | 1+2*3-4/2 | 2^-1 | 2--3 | 50%*.5 | "2"+3 | "x"+3 | 1/0 | 1<>2 | "a"="A" | 1&2 | {1,2;3,4}*2
  PI() | TRUE() | FALSE() | NA() | ABS(-2) | ABS("x") | SQRT(2) | SQRT(-1) | EXP(1) | EXP(1000) | LN(2) | LN(0)
  LOG10(20) | INT(1.5) | SIGN(-2) | SIN(1) | COS(1) | TAN(1) | ASIN(0.5) | ASIN(2) | ACOS(0.5) | ATAN(2)
  DEGREES(1) | RADIANS(30) | NOT(0) | POWER(2,0.5) | MOD(7,3) | MOD(3,0) | TEXT(12.345,"0.0")
  ROUND(2.5,0) | ROUND(-2.5,0) | ROUND(1250,-2) | ROUNDUP(-1.21,1) | ROUNDDOWN(1.29,1) | ROUND("x",1)
  LEN("abc") | LEN(125) | LOWER("aB") | UPPER("aB") | UPPER(1) | LEFT("abc") | LEFT(1234,2) | RIGHT("abc",2)
  MID("abc",2,5) | TRIM("  a   b ") | CONCATENATE("a",1) | ISERROR(1/0) | ISNA(1/0) | ISNUMBER("1") | ISTEXT("1")
  IFERROR(1/0,"x") | IFNA(1/0,"x") | IFNA(NA(),"x") | IF(1>2,"a") | IF(1,2,1/0) | AND(1,0) | OR(0,1)
  SUM({1,2;3,4},5) | PRODUCT({2,3},4) | AVERAGE({1,2,"a"}) | MAX({-3,-2},-5) | MIN({3,2},5) | MAX({"a","b"})
  COUNT({1,2,"a"},1/0) | COUNTA(${TABLE}) | INDEX(${TABLE},2,1) | ROWS(${TABLE}) | COLUMNS(${TABLE})
  MATCH("b",{"a","B"},0) | MATCH(2.5,{1,2,3}) | MATCH(2.5,{3,2,1},-1) | MATCH(0,{1,2,3})
  TRANSPOSE(${TABLE}) | LN(-1) | POWER(-8,0.5) | PRODUCT("20 hp",2) | MID("abc",2,0) | MID("abc",0,1) | LEFT("abc",-1)
  RIGHT("abc",9) | RIGHT("abc",0) | 1<"a" | "z"<TRUE() | 2>=2 | "a"<="B" | 1+2&3=33 | -50%^2 | --TRUE() | 8/4/2
`
  .trim()
  .split(/\s+\|\s+|\n\s*/);

/** Where HyperFormula lacks the function, needs cells or differs, the values follow Excel's documentation. */
const STATED: [string, unknown][] = [
  ["ROUND(1.005,2)", [[1.01]]],
  ["ROUNDUP(0.07,2)", [[0.07]]],
  ["ROUNDUP(1.1*3,1)", [[3.3]]],
  ["ROUNDDOWN(4.35,2)", [[4.35]]],
  ["INT(-1.5)", [[-2]]],
  ["MOD(-3,2)", [[1]]],
  ["0.1+0.2=0.3", [[true]]],
  ['CONCAT({"a","b"},1/3,TRUE)', [["ab0.333333333333333TRUE"]]],
  ['TEXT(1234.56,"#,##0.0")', [["1,234.6"]]],
  ['TEXT(1.005,"0.00")', [["1.01"]]],
  ['TEXT(-2.5,"0")', [["-3"]]],
  ['TEXT(1.875,"# ?/?")', [["1 7/8"]]],
  ['TEXT("L150","0")', [["L150"]]],
  ['TEXT(20,"0.0 hp")', "#VALUE!"],
  ['TEXT(-1,"yyyy")', "#VALUE!"],
  ['RIGHT("abc",1.9)', [["c"]]],
  ["PRODUCT(2,,3)", [[6]]],
  ["LOG10 (100)", [[2]]],
  ["{1,2,3}+{10,20}", [[11, 22, "#N/A"]]],
  ["SEQUENCE(3,,600,100)", [[600], [700], [800]]],
  ["SEQUENCE(1,2)", [[1, 2]]],
  [`INDEX(${TABLE},,2)`, [[1], [2], [3]]],
  [`INDEX(${TABLE},4,1)`, "#REF!"],
  [`VLOOKUP("b",${TABLE},2,FALSE)`, [[2]]],
  [`VLOOKUP("z",${TABLE},2,)`, "#N/A"],
  ["VLOOKUP(2.5,{1,10;2,20;3,30},2)", [[20]]],
  ['HLOOKUP("b",{"a","B";1,2},2,0)', [[2]]],
  [`VLOOKUP("a",${TABLE},3,0)`, "#REF!"],
];

function evaluate(formula: string) {
  const { cells, error } = evaluateFormula(formula, []);
  return cells ?? error.code;
}

test.each(COMPARED)("%s agrees with a spreadsheet engine", (formula) => {
  const cells = new Workbook().set("A1", `=${formula}`).spill("A1");
  const expected = cells.map((row) =>
    row.map((value) => (typeof value === "number" ? expect.closeTo(value, 12) : value)),
  );
  expect(evaluate(formula)).toEqual(/^#\S+/.exec(cells[0][0])?.[0] ?? expected);
});

test("operators bind as they do in a spreadsheet engine", () => {
  const { sum } = fc.letrec<{ sum: string; operand: string }>((tie) => ({
    operand: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("2", "3", "-1.5", "7", "50%"),
      tie("sum").map((inner) => `-(${inner})`),
    ),
    sum: fc
      .tuple(tie("operand"), fc.array(fc.tuple(fc.constantFrom(..."+-*/", "^2*"), tie("operand")), { maxLength: 3 }))
      .map((parts) => parts.flat(2).join("")),
  }));
  const book = new Workbook();
  fc.assert(
    fc.property(sum, (formula) => {
      const expected = book.set("A1", `=${formula}`).get("A1");
      fc.pre(typeof expected === "number" && Math.abs(expected) < 1e6);
      expect(evaluate(formula)).toEqual([[expect.closeTo(expected, 5)]]);
    }),
  );
});

test.each(STATED)("%s is %j", (formula, expected) => {
  expect(evaluate(formula)).toEqual(expected);
});

test("a lookup that Excel might answer otherwise is refused", () => {
  expect(evaluateFormula('VLOOKUP("b",{"c",1;"a",2;"b",3},2)', []).error?.message).toMatch(/not sorted/);
  expect(evaluateFormula(`VLOOKUP("b*",${TABLE},2,0)`, []).error?.message).toMatch(/wildcards/);
});

test("every built-in function has a case here", () => {
  const called = [...COMPARED, ...STATED.map(([formula]) => formula)].map((formula) => formula.split("(")[0]);
  expect([...BUILT_INS.keys()].filter((name) => !called.includes(name))).toEqual([]);
});
