import { CATALOG_VERSION } from "../../../core/catalog/version";
import { type Bench, Mismatch } from "./bench";
import { constant, type Expectation, live, shows, showsError } from "./expectations";

export interface Load {
  /** How many calls are timed, and how long they may take. */
  readonly calls: number;
  readonly slowMs: number;
}

export interface Step {
  readonly name: string;
  readonly remedy: string;
  /** Throws on a failure. Text that it returns is a measurement. */
  run(bench: Bench, load: Load): Promise<unknown>;
}

type Case = readonly [formula: string, expected: Expectation];

/** Enters the formulas down column A. */
async function calculate(bench: Bench, cases: readonly Case[]): Promise<void> {
  const rows = cases.map(([formula]) => [{ formula }]);
  await bench.enter("A1", rows);
  const expectations = cases.map(([, expected]) => expected);
  await bench.expect(`A1:A${cases.length}`, expectations);
}

/** A function of each prefix, with a figure from its catalog or from its equation. */
export const PREFIX_CASES: readonly Case[] = [
  ["=COUPLING.VERSION()", shows(CATALOG_VERSION)],
  ['=COUPLING.SELECT("20 hp",1800,"rotary pump","2 in","1-3/4 in")', shows("L190 NBR")],
  ['=JAW.SELECT("20 hp",1800,"rotary pump")', shows("L150 NBR")],
  ["=CJ.DESIGNTORQUE(15,1450,1.3)", shows(128.4)],
  ["=GS.INERTIACOEFFICIENT(0.01,0.03)", shows(0.25)],
  ['=GEAR.HPPER100RPM(1440,1000,"US")', shows(144)],
  ['=LF.RESONANCE("LF30",1.2,0.3,2)', shows(860.8)],
  ['=LK.STIFFNESS("LK100",250)', shows(76_000)],
  ["=LM.FREQUENCYFACTOR(90)", shows(3)],
  ['=LOREZ.DM("H 97.5/1.57",400,TRUE)', shows(28.4)],
  ["=TVA.DISKINERTIA(400,50)", shows(0.9865)],
];

const prefixes: Step = {
  name: "Functions of every prefix",
  remedy:
    "Restart Excel, and if need be clear Office's cache. #REF! means that the add-in is installed twice, or that another has the same names: remove one.",
  run: (bench) => calculate(bench, PREFIX_CASES),
};

const skippedArguments: Step = {
  name: "Skipped arguments and options",
  remedy: 'Write "" in the place of each argument that you skip.',
  run: (bench) =>
    calculate(bench, [
      ['=JAW.DESIGNTORQUE(20,1800,"rotary pump",,"US")', shows(875.4)],
      ['=CJ.DESIGNTORQUE(15,1450,1.3,,,"starts",200,"temperature",40)', shows(184.9)],
    ]),
};

const emptyCells: Step = {
  name: "Empty cells",
  remedy: "Refer only to filled cells, and end a range of options at its last filled row.",
  async run(bench) {
    await bench.enter("C1", [["starts", 200]]);
    await calculate(bench, [
      ['=JAW.SELECT("20 hp",1800,"rotary pump",C9,C9,C9,C8:D9)', shows("L150 NBR")],
      ['=CJ.DESIGNTORQUE(15,1450,1.3,C9,C9,C1:D3,"temperature",40)', shows(184.9)],
      ["=COUPLING.TORQUE(15,C9)", showsError("#VALUE!")],
    ]);
  },
};

const errors: Step = {
  name: "Errors",
  remedy: "Update Excel. Until then, confirm each result in the Select tab: a cell may hide a refusal.",
  run: (bench) =>
    calculate(bench, [
      ['=COUPLING.TORQUE(15,"fast")', showsError("#VALUE!")],
      ['=JAW.SELECT("9000 hp",100,1)', showsError("#N/A")],
      ["=JAW.SELECT(15,1450,1,1/0)", showsError("#DIV/0!", "#VALUE!")],
    ]),
};

const CANDIDATES = '=COUPLING.CANDIDATES("20 hp",1800,"rotary pump")';

const spills: Step = {
  name: "Spills",
  remedy: "Update to a current Microsoft 365. Until then, take one cell of a result with INDEX.",
  async run(bench) {
    await bench.enter("A1", [[{ formula: CANDIDATES }]]);
    await bench.expect("A1:A2", [live(CANDIDATES, "Coupling"), constant("L150 NBR")]);
    await bench.expect(await bench.spill("A1"), [{ text: "no 0 for a blank", isMet: ({ value }) => value !== 0 }]);
    await bench.enter("A2", [["in the way"]]);
    await bench.expect("A1", [showsError("#SPILL!")]);
  },
};

const tables: Step = {
  name: "Tables",
  remedy: "Where a table shows #SPILL!, put INDEX(…,1,1) around the formula. Otherwise keep formulas outside tables.",
  async run(bench) {
    const formula = '=COUPLING.INFO("L190","max bore","US")';
    await bench.enter("A1", [["Bore"], ["typed"]]);
    await bench.workbook.imitate({ kind: "makeTable", area: bench.area("A1:A4") });
    await bench.enter("A3", [[{ formula }]]);
    await bench.expect("A2:A4", [constant("typed"), live(formula, 2.125), constant("")]);
  },
};

const TAGS = ["=P-101", "1-1/8", "007"];
const SCHEDULE = `=COUPLING.SCHEDULE({"Tag","kW","RPM","Application";${TAGS.map((tag) => `"${tag}",15,1450,1`).join(";")}})`;

const text: Step = {
  name: "Text stays text",
  remedy:
    "Do not use Freeze in this Excel, and check tags and sizes on inserted sheets. Copy and paste values instead.",
  async run(bench) {
    const tags = TAGS.map(constant);
    await bench.enter("A1", [TAGS, [], [{ formula: SCHEDULE }]]);
    await bench.expect("A1:C1", tags);
    await bench.expect("A3:A6", [live(SCHEDULE, "Tag"), ...tags]);
    await bench.freeze();
    await bench.expect("A3:A6", [constant("Tag"), ...tags]);
    await bench.restore();
    await bench.expect("A3:A6", [live(SCHEDULE, "Tag"), ...tags]);
  },
};

const POWERS = [5, 10, 20, 40];
/** T = 9549.3 P / n, at 1,000 rpm. */
const TORQUES = POWERS.map((power) => 9.5493 * power);
const torqueOf = (power: string): string => `=COUPLING.TORQUE(${power},1000)`;

/** A table in A1:B5 with its torques in B, and the same torques by cell reference in D. */
const freezeAndRestore: Step = {
  name: "Freeze and Restore on a list",
  remedy: "Freeze only a copy of a workbook in this Excel, with its filters cleared, and keep the original.",
  async run(bench) {
    const inTable = TORQUES.map((torque) => live(torqueOf("[@Power]"), torque));
    const beside = (top: number): Expectation[] =>
      TORQUES.map((torque, row) => live(torqueOf(`A${top + row}`), torque));
    const whileFiltered = async (table: string, work: () => Promise<void>): Promise<void> => {
      const area = bench.area(table);
      await bench.workbook.imitate({ kind: "filter", area, values: ["5", "20", "40"] });
      await work();
      await bench.workbook.imitate({ kind: "clearFilter", area });
    };

    await bench.enter("A1", [["Power", "Torque"], ...POWERS.map((power) => [power])]);
    await bench.workbook.imitate({ kind: "makeTable", area: bench.area("A1:B5") });
    const rows = POWERS.map((_, row) => [{ formula: torqueOf("[@Power]") }, "", { formula: torqueOf(`A${row + 2}`) }]);
    await bench.enter("B2", rows);
    await bench.expect("B2:B5", inTable);
    await bench.expect("D2:D5", beside(2));

    await whileFiltered("A1:B5", () => bench.freeze());
    await bench.expect("B2:B5", TORQUES.map(constant));
    await bench.expect("D2:D5", TORQUES.map(constant));

    await bench.workbook.imitate({ kind: "insertRows", area: bench.area("1:2") });
    await bench.enter("B7", [["typed"]]);
    await whileFiltered("A3:B7", () => bench.restore());
    await bench.expect("B4:B7", [...inTable.slice(0, 3), constant("typed")]);
    await bench.expect("D4:D7", beside(4));
  },
};

const speed: Step = {
  name: "Many calls",
  remedy: "Close other workbooks, and size a long list with one COUPLING.SCHEDULE in place of a formula in each row.",
  async run(bench, { calls, slowMs }) {
    // No two are alike, so that none is answered from a cache.
    const rows = Array.from({ length: calls }, (_, row) => [
      { formula: `=COUPLING.SELECT(${(row + 1) / 10},1450,1.5)` },
    ]);
    const start = Date.now();
    await bench.enter("A1", rows);
    await bench.expect(`A1:A${calls}`, [
      { text: "a coupling", isMet: ({ value }) => typeof value === "string" && value !== "" },
    ]);
    const elapsedMs = Date.now() - start;
    const measured = `${calls.toLocaleString("en-US")} calls took ${(elapsedMs / 1000).toFixed(1)} s`;
    if (elapsedMs > slowMs) throw new Mismatch([`${measured}; expected under ${slowMs / 1000} s.`]);
    return `${measured}.`;
  },
};

export const STEPS = [prefixes, skippedArguments, emptyCells, errors, spills, tables, text, freezeAndRestore, speed];
