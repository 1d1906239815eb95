import fc from "fast-check";
import { call, cell, duty, records } from "../../support/call";
import { duties } from "../../support/duties";

const table = (coupling, input) => call("COUPLING.INQUIRY", coupling, ...duty(input));
const inquiry = (coupling, input) => Object.fromEntries(records(table(coupling, input)).map((row) => [row.Item, row]));
const questions = (coupling, input) => records(table(coupling, input)).filter((row) => row.Item.startsWith("Question"));
const OPEN = { Value: "", Note: expect.stringMatching(/^Open/) };

const genset = { power: 75, speed: 1500, application: "generator", drivenShaft: 60, driver: "V8 diesel", housing: 3 };

test("an engine's worksheet has what is known filled in, and the rest open", () => {
  expect(table("LM800", genset)[0]).toEqual(["Item", "Value", "Unit", "Note"]);
  expect(inquiry("LM800", { ...genset, minSpeed: 700, drivenInertia: 0.8 })).toMatchObject({
    Coupling: { Value: "LM800 NR60" },
    Power: { Value: 75, Unit: "kW" },
    Fuel: { Value: "diesel" },
    Cylinders: { Value: 8 },
    "Piston configuration": { Value: "vee" },
    "Idle speed": { Value: 700, Unit: "rpm", Note: "" },
    "Flywheel housing": { Value: "SAE 3" },
    Flywheel: { Value: "SAE 11.5", Note: expect.stringMatching(/^Assumed/) },
    "Driven shaft": { Value: "60 mm" },
    "Driven inertia": { Value: 0.8, Unit: "kg·m²" },
    "Engine inertia, with flywheel": OPEN,
    Strokes: OPEN,
    Displacement: OPEN,
    "Ambient temperature": OPEN,
    Company: OPEN,
  });
});

test("it is written in the duty's units, and an assumed driver says so", () => {
  const rows = inquiry("L190", { power: 20, speed: 1800, units: "US", temperature: 104, driverShaft: 1.75 });
  expect(rows).toMatchObject({
    Power: { Value: 20, Unit: "hp" },
    "Nominal torque": { Value: expect.closeTo(700.28, 2), Unit: "in·lb" },
    Temperature: { Value: 104, Unit: "°F" },
    "Driver shaft": { Value: "1-3/4 in" },
    Driver: { Value: "electric motor", Note: expect.stringMatching(/^Assumed/) },
  });
  expect(rows.Displacement).toBeUndefined();
});

test.each([
  ["L190", "Chemical"],
  ["CJ 38/45", "Starts per hour"],
  ["GS 38/45", "Driven peak torque"],
  ["F 2", "Bolts"],
  ["FMM 3", "Tapered shaft"],
  ["CSHP 2", "Shear pin torque"],
  ["LF16 HTR60 Model 6", "Shaft gap"],
  ["LK100", "L-Loc clamping"],
  ["E 59.5/1.64", "Vibratory torque"],
])("the catalog of %s asks for: %s", (coupling, item) => {
  expect(inquiry(coupling, { power: 5, speed: 1500 })[item]).toMatchObject(OPEN);
});

test("a coupling of the user's own table gets the duty and the questions", () => {
  const catalog = [
    ["Coupling", "Rated torque"],
    ["X10", 100],
  ];
  const rows = records(call("COUPLING.INQUIRY", "X10", 5, 1500, 1.5, null, null, null, [[["catalog"]], catalog]));
  expect(rows).toContainEqual(expect.objectContaining({ Item: "Power", Value: 5 }));
  expect(rows).toContainEqual(expect.objectContaining({ Item: expect.stringMatching(/Question.*Speed/), Value: 1500 }));
});

test("a question speaks to the maker, and a failure is not kept from them", () => {
  expect(questions("L190", { power: 20, speed: 3000 })[0].Note).toBe(
    "Does the coupling allow this speed? The catalog gives no speed limit for this size and spider.",
  );
  expect(questions("LF8", { power: 50, speed: 1500 })[0].Note).toMatch(/^The coupling fails .* 100 N·m/);
  expect(questions("L150", { power: 5, speed: 1500 })).toEqual([]);
});

test("each check that does not pass is one question, and no item is repeated", () => {
  const property = fc.property(duties, (input) => {
    const coupling = cell("COUPLING.SELECT", ...duty(input));
    fc.pre(!coupling.startsWith("#"));
    const open = records(call("COUPLING.CHECK", coupling, ...duty(input))).filter((row) => row.Verdict !== "pass");
    const asked = questions(coupling, input);
    expect(asked.map((row) => row.Item)).toEqual(open.map((row, index) => `Question ${index + 1}: ${row.Check}`));
    for (const { Note } of asked) expect(Note).toMatch(/\?/);
    for (const { Note } of asked) expect(Note).not.toMatch(/ask the maker/i);
    const items = table(coupling, input).map(([item]) => item);
    expect(new Set(items).size).toBe(items.length);
  });
  fc.assert(property);
});
