import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { read, utils, write } from "@e965/xlsx";
import { writeOutput } from "../../src/cli/output/output-file";
import { ROOT } from "../support/bundle";
import { coupling, temporaryFolders } from "../support/command";
import { EXAMPLE_LIST } from "../support/examples";
import { namedValues, valuesOf } from "../support/xlsx";

const newFolder = temporaryFolders();
/** Results as version 1.0 wrote them. */
const RELEASED = path.join(__dirname, "released");
const PUMP = '=JAW.SELECT("20 hp",1800,"rotary pump","2 in",,"US")';

function existing(name: string, content: string | Buffer): string {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, content);
  return file;
}

function workbook(name: string, rows: unknown[][], book = utils.book_new()): Buffer {
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookSST: true });
}

const released = (name: string) => fs.readFileSync(path.join(RELEASED, name));

test.each(fs.readdirSync(RELEASED))("the last release's %s is replaced", (name) => {
  const file = existing(name, released(name));
  writeOutput(file, "later");
  expect(fs.readFileSync(file, "utf8")).toBe("later");
});

test.each([
  ["an unrelated workbook", () => workbook("Budget", [["Rent", 100]])],
  ["someone's own Schedule sheet", () => workbook("Schedule", [["Tag", "Date"]])],
  ["a result with a further sheet", () => workbook("Mine", [[1]], read(released("both.xlsx")))],
  [
    "a result with a further column",
    () => Buffer.from(String(released("quote.csv")).replace("Notes", "Notes,Ordered")),
  ],
  ["an equipment list", () => fs.readFileSync(EXAMPLE_LIST)],
  ["half a workbook", () => released("both.xlsx").subarray(0, 2000)],
])("%s is replaced only by force", (_, content) => {
  const file = existing("out.xlsx", content());
  const before = fs.readFileSync(file);
  expect(() => writeOutput(file, "later")).toThrow(/not written by this command.*--force/);
  expect(fs.readFileSync(file)).toEqual(before);
  writeOutput(file, "later", true);
  expect(fs.readFileSync(file, "utf8")).toBe("later");
});

test.each(["out.csv", "out.xlsx"])("schedule spares another's %s, and replaces its own", async (name) => {
  const file = existing(name, "mine");
  const run = async (...flags: string[]) =>
    (await coupling(["schedule", EXAMPLE_LIST, "--detail", "--out", file, ...flags])).status;
  expect([await run(), fs.readFileSync(file, "utf8")]).toEqual([1, "mine"]);
  expect([await run("--force"), await run()]).toEqual([0, 0]);
});

test("a full disk leaves the earlier result, and no draft", () => {
  const file = existing("quote.csv", released("quote.csv"));
  const { writeFileSync } = fs;
  const full = jest.spyOn(fs, "writeFileSync").mockImplementation((draft) => {
    writeFileSync(draft, "ha");
    throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
  });
  expect(() => writeOutput(file, "half")).toThrow(`Cannot write ${file}: the disk is full.`);
  full.mockRestore();
  expect([fs.readdirSync(path.dirname(file)), fs.readFileSync(file)]).toEqual([["quote.csv"], released("quote.csv")]);
});

(fs.existsSync("/dev/full") ? test : test.skip)("printing onto a full disk fails in one line", () => {
  const full = fs.openSync("/dev/full", "w");
  const args = [path.join(ROOT, "lib/src/cli/main.js"), "schedule", EXAMPLE_LIST];
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ["ignore", full, "pipe"], encoding: "utf8" });
  fs.closeSync(full);
  expect([status, stderr]).toEqual([1, "Cannot write the result: the disk is full.\n"]);
});

describe("report", () => {
  test("writes the selected coupling's sheet, with its cells named and in the formula's units", async () => {
    const out = path.join(newFolder(), "pump.xlsx");
    expect((await coupling(["report", PUMP, "--out", out])).status).toBe(0);
    const named = { Power: 20, Speed: 1800, DriverShaft: 2, DrivenShaft: "", Verdict: "verify" };
    expect(namedValues(fs.readFileSync(out))).toEqual(named);

    const check = '=COUPLING.CHECK("CJ 38/45 92A",2*30,1450,1,,,,{"chemical","=1+1"})';
    expect((await coupling(["report", check, "--out", out])).status).toBe(0);
    expect(namedValues(fs.readFileSync(out))).toMatchObject({ Power: 60, Verdict: "fail" });
    expect(valuesOf(fs.readFileSync(out))["Calc CJ 38 45 92A"].map((row) => row.slice(0, 2))).toContainEqual([
      "Chemical",
      "=1+1",
    ]);
  });

  test.each([
    ["=COUPLING.TORQUE(20,1800)", "a.xlsx", /must be one call of/],
    [`${PUMP}&"!"`, "a.xlsx", /must be one call of/],
    ["=JAW.SELECT(9000,100,1)", "a.xlsx", /^#N\/A /],
    [PUMP, "a.csv", /must end in .xlsx/],
  ])("refuses %s for %s, and writes nothing", async (formula, name, message) => {
    const folder = newFolder();
    const { status, stderr } = await coupling(["report", formula, "--out", path.join(folder, name)]);
    expect([status, stderr, fs.readdirSync(folder)]).toEqual([1, expect.stringMatching(message), []]);
  });
});
