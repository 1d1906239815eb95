import fs from "node:fs";
import path from "node:path";
import { makeXlsx, struck } from "../files/make-xlsx";
import { records } from "../support/call";
import { coupling, temporaryFolders } from "../support/command";
import { csvCells, EXAMPLE_REGISTER } from "../support/examples";

const newFolder = temporaryFolders();

function saved(contents: string | Buffer, name = "list.csv") {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, contents);
  return file;
}

async function run(file: string, ...flags: string[]) {
  const { status, stdout, stderr } = await coupling(["schedule", file, ...flags]);
  return { status, stderr, rows: stdout ? records(csvCells(stdout)) : [] };
}

const quoted = (file: string) => run(file, "--prices", saved("Part,Price\nL110 hub,30\nL110 NBR spider,12\n"));

test("the example register is sized from its names and poles", async () => {
  const { status, stderr, rows } = await run(EXAMPLE_REGISTER, "--option", "frequency=50", "--detail");
  expect([status, stderr]).toEqual([0, "Sized 13 of 13 drives.\n"]);
  // 11 kW at 1440 rpm is 73 N·m, and a 160 frame has a 42 mm shaft: both within the L110's 89 N·m and 42 mm.
  expect(rows.find(({ Tag }) => Tag === "P-303 A/B")).toMatchObject({
    Coupling: "L110 NBR",
    Verdict: "pass",
    Quantity: 2,
    Speed: 1440,
  });
});

test("without a frequency it is refused, and its columns can still be seen", async () => {
  expect(await run(EXAMPLE_REGISTER)).toMatchObject({ status: 1, stderr: expect.stringMatching(/option frequency/) });
  const { rows } = await run(EXAMPLE_REGISTER, "--table", "columns");
  expect(rows.slice(0, 4).map((row) => row["Read as"])).toEqual(["Tag", "Application", "Power", "Poles"]);
});

test.each([
  ["pairs", () => ["--column", "Size=power (hp)", "--term", "big blue=rotary pump"]],
  [
    "files",
    () => ["--columns", saved("Heading,Meaning\nSize,power (hp)\n"), "--terms", saved("big blue,rotary pump\n")],
  ],
  ["--option", () => ["--option", "columns=Size=power (hp)", "--option", `terms=${saved("big blue,rotary pump\n")}`]],
])("columns and terms come from %s", async (_, flags) => {
  const { rows } = await run(saved("Name,Size\nBig Blue 2,20\n"), "--option", "speed=1800", ...flags());
  expect(rows).toMatchObject([{ Coupling: "L150 NBR", Verdict: "pass", "Service factor": 1.25 }]);
});

test("a pair with no meaning is refused", async () => {
  expect((await run(EXAMPLE_REGISTER, "--column", "Size")).stderr).toMatch(/--column "Size" has no meaning/);
});

describe("a workbook", () => {
  const HEADER = ["Tag", "Application", "kW", "rpm", "Qty"];
  const pump = (tag: string, quantity: number | null = 1) => [tag, "centrifugal pump", 7.5, 1455, quantity] as any[];

  test("counts a merged quantity once", async () => {
    const file = saved(makeXlsx([HEADER, pump("P-1A", 2), pump("P-1B", null)], { merges: ["E2:E3"] }), "list.xlsx");
    expect((await quoted(file)).rows.at(-1)).toMatchObject({ Part: "Total", Amount: 144 });
  });

  test("leaves out a struck row, counts a hidden one, and names both", async () => {
    const file = saved(makeXlsx([HEADER, pump("P-1"), struck(pump("P-2")), pump("P-3")], { hidden: [4] }), "list.xlsx");
    expect((await quoted(file)).rows.at(-1)).toMatchObject({ Part: "Total", Amount: 144 });
    expect((await run(file)).rows.map(({ Notes }) => Notes)).toEqual([
      null,
      expect.stringMatching(/struck/),
      expect.stringMatching(/hidden/),
    ]);
  });

  test("queries a struck cell in a live row", async () => {
    const file = saved(makeXlsx([HEADER, ["P-1", "centrifugal pump", ...struck([7.5]), 1455, 1]]), "list.xlsx");
    expect((await run(file)).rows).toMatchObject([
      { Verdict: "verify", Notes: expect.stringMatching(/"kW" is struck/) },
    ]);
  });
});

test("a drive with no rating gives exit code 2", async () => {
  const file = saved("Description,kW,RPM\nCentrifugal pump,7.5,1450\nBelt conveyor,,\n");
  expect(await run(file)).toMatchObject({ status: 2, stderr: "Sized 1 of 2 drives.\n" });
});
