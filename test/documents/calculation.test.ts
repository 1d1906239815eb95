import fc from "fast-check";
import { catalogFor } from "../../src/core/families/registry";
import { calculationDocument } from "../../src/documents/calculation/calculation-document";
import type { Sheet } from "../../src/documents/model";
import { cell, duty, type TestDuty } from "../support/call";
import { converted, describeInLibreOffice } from "../support/libreoffice";
import { bytesOf, valuesOf } from "../support/xlsx";
import { savedValues, staleCells, typedIn } from "./changes";

const NAMES = { power: "Power", speed: "Speed", driverShaft: "DriverShaft", drivenShaft: "DrivenShaft" };
type Change = Partial<Record<keyof typeof NAMES, number | string>>;

const SEVERITY: Record<string, number> = { pass: 0, verify: 1, fail: 2 };
const RANDOM_CHANGES = 16;
const ENGINE = { driver: "6-cylinder diesel", flywheel: 11.5 };

/** A family, a coupling and its duty; then changes with the verdict that the catalog gives them. */
// prettier-ignore
const SUBJECTS: [string, string, TestDuty, ...[Change, string][]][] = [
  // L190 takes 2.125 in or 55 mm, and NBR carries 1726 in·lb.
  ["jaw", "L190 NBR", { power: 20, speed: 1800, application: 1.25, driverShaft: 2, drivenShaft: 1.75, units: "US" },
    [{ driverShaft: 2.125 }, "verify"], [{ driverShaft: 2.15 }, "fail"], [{ power: 39.4 }, "verify"], [{ power: 39.5 }, "fail"],
    [{ power: "" }, "fail"], [{ power: 0 }, "fail"], [{ power: -20 }, "fail"], [{ power: "500 hp" }, "fail"],
    [{ speed: "" }, "fail"], [{ speed: 0 }, "fail"], [{ power: -20, speed: -1800 }, "fail"], [{ speed: "fast" }, "fail"],
    [{ drivenShaft: "3 in" }, "fail"], [{ drivenShaft: -1 }, "fail"], [{ drivenShaft: "" }, "verify"], [{ drivenShaft: 0 }, "verify"]],
  ["jaw", "L190 NBR", { power: 15, speed: 1450, driverShaft: "2 in", drivenShaft: 42 },
    [{ drivenShaft: 55 }, "verify"], [{ drivenShaft: 55.1 }, "fail"], [{ driverShaft: 54.5 }, "fail"]],
  // A torque stays as it is at another speed. The shafts are typed later.
  ["jaw", "L150 NBR", { power: "825 in-lb", speed: 25, units: "US" },
    [{ speed: 5 }, "pass"], [{ power: 0.6 }, "fail"], [{ driverShaft: 1.875 }, "pass"], [{ drivenShaft: 1.9 }, "fail"]],
  // The least bore is 12 mm, and the angle is stated at 1500 rpm.
  ["cj", "CJ 38/45 92A", { power: 15, speed: 1450, application: 1.3, starts: 200, driverShaft: 30, drivenShaft: 38, angular: 0.5 },
    [{ driverShaft: 45 }, "pass"], [{ driverShaft: 11 }, "fail"], [{ speed: 1500 }, "pass"], [{ speed: 1501 }, "verify"]],
  ["gs", "GS 28/38 92A", { power: 1.5, speed: 3000, application: "servo drive", driverShaft: 19, drivenShaft: 20, hub: "clamp" }],
  // The flex hub takes 3.25 in and the rigid one more, so one shaft may be larger but not both.
  ["gear", "FFR 2-1/2", { power: 400, speed: 3600, driverShaft: 2.375, drivenShaft: 3.5, units: "US" },
    [{ driverShaft: 3.5, drivenShaft: 2.375 }, "pass"], [{ driverShaft: 3.5 }, "fail"]],
  // Its rating falls with speed.
  ["gear", "Nyflex", { power: "1000 in-lb", speed: 300, driverShaft: 1.25, drivenShaft: 1, units: "US" }],
  // IEC 225 has 55 mm with two poles, and 60 mm with more.
  ["lf", "LF22 HTR60", { power: 30, speed: 2950, driverShaft: "IEC 225", drivenShaft: 45, maxSpeed: 3000 },
    [{ speed: 3100 }, "fail"]],
  ["lk", "LK150", { power: 60, speed: 2200, application: "hydraulic pump", drivenShaft: "SAE C", ...ENGINE, driverInertia: 1.2, drivenInertia: 0.003 }],
  ["lm", "LM800 NR60", { power: 80, speed: 1800, drivenShaft: 50, ...ENGINE, driverInertia: 1.2, drivenInertia: 0.8, vibratoryTorque: 60 }],
  ["lorez", "E 59.5/1.64", { power: 500, speed: 1225, driverShaft: 100, driverInertia: 20, drivenInertia: 30, order: 3 }],
  // 15 kW at 1450 rpm is 98.8 N·m.
  ["own", "=X-2", { power: 15, speed: 1450, catalog: [["Size", "Rated torque (Nm)", "Max speed", "Min bore", "Max bore"], ["=X-2", 200, 4000, 15, 45]] },
    [{ power: 30 }, "pass"], [{ power: 31 }, "fail"], [{ speed: 4001 }, "fail"], [{ driverShaft: 14 }, "fail"], [{ drivenShaft: 45 }, "pass"]],
];

/** A range cannot be a cell of the options' own range, so it follows them. */
function argumentsOf({ catalog, ...rest }: TestDuty): unknown[] {
  const args: any[] = duty(rest);
  return catalog ? [...args.slice(0, -1), [...args.at(-1), "catalog", catalog]] : args;
}

function sheetOf(coupling: string, given: TestDuty): Sheet {
  const [power, speed, application, driverShaft, drivenShaft, units, options] = argumentsOf(given);
  return calculationDocument(coupling, { power, speed, application, driverShaft, drivenShaft, units, options })
    .sheets[0];
}

const cellNamed = (sheet: Sheet, name: string) => sheet.setup!.names![name];

function shown(sheet: Sheet, name: string, values: unknown[][] = savedValues(sheet)): any {
  return values[cellNamed(sheet, name).row][cellNamed(sheet, name).column];
}

/** Inputs that the add-in refuses count as failing. */
function addInVerdict(coupling: string, given: TestDuty): string {
  return /^(pass|verify)/.exec(cell("COUPLING.VERDICT", coupling, ...argumentsOf(given)))?.[0] ?? "fail";
}

function randomChanges(sheet: Sheet): Change[] {
  const near = (name: string) => {
    const value = shown(sheet, name) || shown(sheet, "DrivenShaft") || shown(sheet, "DriverShaft") || 1.5;
    return fc.noBias(fc.integer({ min: -100, max: 80 })).map((step) => Number((value * 1.01 ** step).toPrecision(3)));
  };
  const inputs = Object.fromEntries(Object.entries(NAMES).map(([input, name]) => [input, near(name)]));
  return fc.sample(fc.record(inputs, { requiredKeys: [] }), RANDOM_CHANGES);
}

test("every family is tried", () => {
  expect(SUBJECTS.map(([family]) => family)).toEqual(
    expect.arrayContaining(catalogFor({}).families.map(({ id }) => id)),
  );
});

test("the sheet shows the add-in's checks, in the formula's units and in Excel 2010's functions", () => {
  const [, coupling, given] = SUBJECTS[3];
  const sheet = sheetOf(coupling, { ...given, power: "15 kW", driverShaft: "30 mm", drivenShaft: 1.5, units: "US" });
  expect(Object.values(NAMES).map((name) => shown(sheet, name))).toEqual(
    [15 / 0.7457, 1450, 30 / 25.4, 1.5].map((value) => expect.closeTo(value, 3)),
  );
  const row = (label: string) => savedValues(sheet).findLast(([first]) => first === label)!;
  expect(["K1", "K2", "Service factor"].map((label) => row(label)[1])).toEqual([1.3, 1.2, 1.56]);
  expect(row("Torque").slice(1, 5)).toEqual([expect.closeTo(1364, 0), 1680, "in·lb", "pass"]);

  const formulas = sheet.contents.flat().flatMap((cell) => (typeof cell === "object" ? cell.formula : []));
  const functions = new Set(formulas.join().match(/[A-Z.]+(?=\()/g));
  const known = ["IF", "AND", "OR", "ABS", "MIN", "N", "MID", "ROUND", "INDEX", "MATCH", "COUNT", "COUNTA", "COUNTIF"];
  expect(known).toEqual(expect.arrayContaining([...functions]));
});

describeInLibreOffice("a calculation sheet, recalculated", () => {
  /** For each subject, the sheet's values after each change. The first change is none. */
  let trials: { sheet: Sheet; results: { change: Change; values: any[][] }[] }[];

  beforeAll(async () => {
    const planned = SUBJECTS.map(([, coupling, given, ...known]) => {
      const sheet = sheetOf(coupling, given);
      return { sheet, changes: [{}, ...known.map(([change]) => change), ...randomChanges(sheet)] as Change[] };
    });
    // A copy of the sheet for each change, without its styles, which would take most of the time.
    const workbooks = planned.map(({ sheet, changes }) => {
      const sheets = changes.map((change, index) => {
        const entries = Object.entries(change).map(([input, value]): any => [
          cellNamed(sheet, (NAMES as any)[input]),
          value,
        ]);
        return { name: `Change ${index}`, contents: typedIn(sheet, entries).contents };
      });
      return bytesOf({ title: "", sheets });
    });
    trials = converted(await Promise.all(workbooks), "xlsx").map((bytes, index) => {
      const { sheet, changes } = planned[index];
      const values = Object.values(valuesOf(bytes));
      return { sheet, results: changes.map((change, at) => ({ change, values: values[at] })) };
    });
  }, 240_000);

  describe.each(
    SUBJECTS.map(([family, coupling, given, ...known], index) => ({ family, coupling, given, known, index })),
  )("$family: $coupling", ({ coupling, given, known, index }) => {
    const verdicts = () =>
      trials[index].results.map(({ change, values }) => ({
        change,
        sheet: shown(trials[index].sheet, "Verdict", values),
        addIn: addInVerdict(coupling, { ...given, ...change }),
      }));

    test("gives its saved results, and the catalog's verdicts", () => {
      const { sheet, results } = trials[index];
      expect(staleCells(sheet, results[0].values)).toEqual([]);
      const [unchanged, ...changed] = verdicts();
      expect(unchanged.sheet).toBe(unchanged.addIn);
      expect(unchanged.sheet).not.toBe("fail");
      expect(changed.slice(0, known.length).map(({ change, sheet }) => [change, sheet])).toEqual(known);
    });

    test("is never kinder than the add-in, and agrees with it nine times in ten", () => {
      const all = verdicts();
      expect(all.filter(({ sheet, addIn }) => !(SEVERITY[sheet] >= SEVERITY[addIn]))).toEqual([]);
      expect(all.filter(({ sheet, addIn }) => sheet === addIn).length / all.length).toBeGreaterThanOrEqual(0.9);
    });
  });
});
