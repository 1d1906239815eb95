import { findBreaks } from "./breaks";
import record from "./record.json";
import { currentInterface, currentResults } from "./surface";

test("nothing that a workbook or a program relies on has changed", () => {
  expect(findBreaks(record, { ...currentInterface(), results: currentResults(record) })).toEqual([]);
});

const table = (header: string[], ...rows: unknown[][]) => ({ header, rows });
const RECORDED: Record<string, unknown> = {
  signatures: ["power", "speed", "[units]"],
  columns: ["Size", "Torque"],
  names: ["L150", "L190"],
  results: table(["Size", "Torque", "Note"], ["L150", 140, null], ["L190", 195, null]),
};
const HEADER = ["Size", "Torque", "Note"];
const breaksOf = (section: string, now: unknown) =>
  findBreaks({ [section]: { it: RECORDED[section] } }, { [section]: { it: now } });

test.each([
  ["signatures", ["power", "[speed]", "[units]", "[options…]"]],
  ["names", ["L190", "L225", "L150"]],
  ["results", table(HEADER, ["L150", 140 + 1e-10, "new"], ["L160", 150, ""], ["L190", 195, ""])],
])("an addition to %s passes", (section, now) => {
  expect(breaksOf(section, now)).toEqual([]);
});

test.each([
  ["signatures", undefined],
  ["signatures", ["speed", "power", "[units]"]],
  ["signatures", ["power", "speed", "units"]],
  ["signatures", ["power", "speed", "[driver]", "[units]"]],
  ["signatures", ["power", "speed", "[units]", "driver"]],
  ["columns", ["Size", "Speed", "Torque"]],
  ["columns", ["Size", "Torque", "Speed"]],
  ["results", table([...HEADER, "Speed"], ["L150", 140, "", 1], ["L190", 195, "", 1])],
  ["names", ["L150", "L-190"]],
  ["results", { error: "#N/A" }],
  ["results", table(["Size", "Rating", "Note"], ["L150", 140, ""], ["L190", 195, ""])],
  ["results", table(HEADER, ["L150", 140.001, ""], ["L190", 195, ""])],
  ["results", table(HEADER, ["L150", "140", ""], ["L190", 195, ""])],
  ["results", table(HEADER, ["L190", 195, ""], ["L150", 140, ""])],
])("%s changed to %j is a break", (section, now) => {
  expect(breaksOf(section, now)).not.toEqual([]);
});
