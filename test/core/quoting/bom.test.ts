import fc from "fast-check";
import { call, cell, duty, records } from "../../support/call";
import { duties, FAMILY_IDS } from "../../support/duties";

const bom = (...args) => records(call("COUPLING.BOM", ...args));
const lines = (...args) => bom(...args).map((row) => `${row.Quantity} ${row.Part}`);

test("the jaw catalog's example has its three item numbers", () => {
  expect(bom("L190 NBR", 2, 1.75, "US")).toEqual([
    { Quantity: 1, Part: "L190 hub, 2 in bore, 1/2 x 1/4 in keyway", "Item number": "12303", Notes: "" },
    { Quantity: 1, Part: "L190 hub, 1-3/4 in bore, 3/8 x 3/16 in keyway", "Item number": "12299", Notes: "" },
    { Quantity: 1, Part: "L190 NBR spider", "Item number": "12274", Notes: "" },
  ]);
});

// ANSI B17.1 and DIN 6885-1. A range holds up to and including its upper end.
test.each([
  ["1-1/4 in", "square", "1-1/4 in bore, 1/4 x 1/8 in keyway"],
  ["1-5/16 in", "square", "1-5/16 in bore, 5/16 x 5/32 in keyway"],
  ["2 in", "reduced", "2 in bore, 1/2 x 3/16 in keyway"],
  ["NEMA 256T", "square", "1-5/8 in bore, 3/8 x 3/16 in keyway"],
  ["38 mm", "square", "38 mm bore, 10 x 3.3 mm keyway"],
  ["IEC 160", "square", "42 mm bore, 12 x 3.3 mm keyway"],
])("a shaft of %s with a %s key takes a %s", (shaft, key, hub) => {
  expect(lines("L190", shaft, shaft, null, ["key", key])[0]).toBe(`2 L190 hub, ${hub}`);
});

test("it says what the order must still state, and where there is no item number", () => {
  const [hubs] = bom("L150");
  expect(hubs).toMatchObject({ Quantity: 2, "Item number": "" });
  expect(hubs.Notes).toMatch(/^Specify the bore and keyway\. The catalog gives no item number/);
  expect(bom("L190", 2, 1.75)[0].Notes).toMatch(/If the bore is in inches/);
  expect(bom("L190", "SAE B")[0].Notes).toMatch(/no splined bore/);
  expect(bom("L190", 2, null, "US", ["key", "reduced"])[0]["Item number"]).toBe("");
});

test.each([
  [
    ["CJ 24/32", 24, 28, null, ["hub", "aluminum"]],
    [/^1 .* A hub, 24 mm/, /^1 .* B hub, 28 mm/, /^1 .* 92A spider/],
  ],
  [
    ["GS 24/32 64D", 20, 20, null, ["hub", "clamp"]],
    [/^2 .* hub, 20 mm bore$/, /^1 GS 24\/32 64D spider/],
  ],
  [
    ["FSPCR 2-1/2", 2.375, 2.875, "US", ["gap", 7]],
    [/hub, 2-3\/8/, /hub, 2-7\/8/, /^2 .* sleeve/, /^2 .* bolts/, /spacer, 6\.81 in/, /grease/],
  ],
  [
    ["LF30", null, 55, null, ["flywheel", 11.5]],
    [/hub, 55 mm/, /HTR60 element/, /screw set/, /plate, SAE 11\.5/],
  ],
  [
    ["LK100", null, "SAE B", null, ["flywheel", 10]],
    [/hub, SAE B spline/, /flange, SAE 10/],
  ],
  [["LM800", null, 50, null, ["flywheel", 11.5]], [/^1 LM800 NR60 coupling, type SB, SAE 11\.5, 50 mm/]],
  [
    ["E/SF 27.2/.440", null, 80, null, ["flywheel", 14]],
    [/flange for an SAE 14 flywheel/, /hub, 80 mm/],
  ],
  [
    ["CJLFH 42/55", null, 50, null, ["flywheel", 10]],
    [/large flange$/, /hub, 50 mm/, /spider/, /^1 Flywheel adapter .* SAE 10/],
  ],
])("the parts of %j", (args, parts) => {
  expect(lines(...args)).toEqual(parts.map((part) => expect.stringMatching(part)));
});

test.each(["L190", "CJ 38/45", "GS 24/32", "F 2", "LF30", "LK100", "LM800", "E 59.5/1.64"])(
  "%s refuses a bore that its hub cannot take",
  (coupling) => {
    expect(cell("COUPLING.BOM", coupling, null, 600)).toMatch(/^#N\/A .*bore/i);
  },
);

test("every designation has parts, each on one line", () => {
  for (const [designation] of call("COUPLING.LIST")) {
    const parts = bom(designation);
    expect(parts.length).toBeGreaterThan(0);
    expect(new Set(parts.map((row) => row.Part)).size).toBe(parts.length);
    expect(parts.filter((row) => !(row.Quantity >= 1) || !(row["Item number"] || row.Notes))).toEqual([]);
  }
});

test("whatever is selected can be ordered, under the same names in either system of units", () => {
  const variant = fc.constantFrom({}, {}, { flywheel: "11.5" }, { gap: "180 mm" }, { key: "reduced" });
  fc.assert(
    fc.property(duties, fc.constantFrom(...FAMILY_IDS), variant, (input, family, options) => {
      const args = duty({ ...input, family, ...options });
      const coupling = cell("COUPLING.SELECT", ...args);
      fc.pre(!coupling.startsWith("#"));
      const [driver, driven, , pairs] = args.slice(3);
      const names = lines(coupling, driver, driven, "SI", pairs);
      expect(lines(coupling, driver, driven, "US", duty({ power: 1, speed: 1, ...options })[6])).toEqual(names);
    }),
  );
});
