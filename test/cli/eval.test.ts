import { alignedTable, tabSeparated } from "../../src/cli/print-cells";
import { coupling, spawned } from "../support/command";

test("a value is printed alone", () => {
  const formula = '=COUPLING.SELECT("20 hp",1800,"rotary pump","2 in","1-3/4 in")';
  expect(spawned(["eval", formula])).toEqual({ status: 0, stdout: "L190 NBR\n", stderr: "" });
});

test("a table is piped with a tab between cells", async () => {
  const { stdout } = await coupling(["eval", "=COUPLING.CANDIDATES('20 hp',1800,'rotary pump')"]);
  expect(stdout).toMatch(/^Coupling\tFamily\tVerdict\t.*\nL150 NBR\t/);
});

test.each([
  [["=COUPLING.TORQUE(15,0)"], /^#VALUE! speed is missing.*\n$/],
  [['=JAW.SELECT("9000 hp",100,1)'], /^#N\/A .*\n$/],
  [["=COUPLING.TORQUE(15,1450"], /^#ERROR! .*\n$/],
  [["'=COUPLING.TORQUE(20", "hp,1800)'"], /Put the whole formula in quotes/],
  [[], /missing required argument/],
])("%j fails with a message and prints no result", async (args, message) => {
  expect(await coupling(["eval", ...args])).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("a terminal gets aligned columns and the digits that a cell shows; a pipe gets all that Excel keeps", () => {
  const cells = [
    ["Name", "Value"],
    ["two\nlines", 1 / 3],
    [true, 20],
  ];
  expect(alignedTable(cells).split("\n")).toEqual([
    "Name              Value",
    "two lines  0.3333333333",
    "TRUE                 20",
  ]);
  expect(tabSeparated(cells)).toBe("Name\tValue\ntwo lines\t0.333333333333333\nTRUE\t20");
});
