import fc from "fast-check";
import { readUnits } from "../../../src/core/reading/quantities/cells";
import { formatInches } from "../../../src/core/base/format";
import { readQuantity, readTemperature } from "../../../src/core/reading/quantities/read";
import { UNITS } from "../../../src/core/base/units";

// NIST SP 811, appendix B.
const [HP, PS, IN_LB, FT_LB, LB_IN2, LB_FT2] = [745.6999, 735.4988, 0.1129848, 1.355818, 2.926397e-4, 4.214011e-2];
const read = (text, kind, units = "SI") => readQuantity(text, "x", kind, units as any);

test.each([
  ["20HP", "power", 20 * HP],
  ["20 h.p.", "power", 20 * HP],
  ["1/3 hp", "power", HP / 3],
  ["1-1/2 HP", "power", 1.5 * HP],
  ["7½ hp", "power", 7.5 * HP],
  ["1,125 hp", "power", 1125 * HP],
  ["15\u00a0KW", "power", 15e3],
  ["\ufeff 15 kilowatts ", "power", 15e3],
  ["7,5 kW", "power", 7500],
  ["0,750 kW", "power", 750],
  ["7.457 kW", "power", 7457],
  [".75kW", "power", 750],
  ["1 250 kW", "power", 1.25e6],
  ["1\u202f250,5 kW", "power", 1.2505e6],
  ["1.250,5 kW", "power", 1.2505e6],
  ["1,250.5 kW", "power", 1.2505e6],
  ["1.5e3 W", "power", 1500],
  ["30 PS", "power", 30 * PS],
  ["825 in-lbs.", "torque", 825 * IN_LB],
  ["825 inch pounds", "torque", 825 * IN_LB],
  ["2,520,000 lbf·in", "torque", 2.52e6 * IN_LB],
  ["225 ft-lb", "torque", 225 * FT_LB],
  ["225 ft/lbs", "torque", 225 * FT_LB],
  ["825 in/lb", "torque", 825 * IN_LB],
  ["18.500 kW", "power", 18500],
  ["1.2x10^-4 kg m2", "inertia", 1.2e-4],
  ["1,2 × 10⁻⁴ kg·m²", "inertia", 1.2e-4],
  ["2.5×10⁶ Nm/rad", "stiffness", 2.5e6],
  ["1750 revolutions per minute", "speed", 1750],
  ["30′", "angle", 0.5],
  ["95 N⋅m", "torque", 95],
  ["95 newton-metres", "torque", 95],
  ['1-3/4"', "length", 0.04445],
  ["1 3/4 in", "length", 0.04445],
  ["1¾″", "length", 0.04445],
  ["1–3/4”", "length", 0.04445],
  ["1 3⁄4 inches", "length", 0.04445],
  ["1-3/4", "length", 0.04445],
  ["1.125 in.", "length", 0.028575],
  ["42mm", "length", 0.042],
  ["±2 mm", "length", 0.002],
  ["1,800 rpm", "speed", 1800],
  ["1,800", "speed", 1800],
  ["1450 1/min", "speed", 1450],
  ["1450 min⁻¹", "speed", 1450],
  ["1450 U/min", "speed", 1450],
  ["1750 lb·in²", "inertia", 1750 * LB_IN2],
  ["0.88 lb-in-s²", "inertia", 0.88 * IN_LB],
  ["23.7 lb-ft2", "inertia", 23.7 * LB_FT2],
  ["WK2 23.7 lb ft^2", "inertia", 23.7 * LB_FT2],
  ["GD2 4 kgf m2", "inertia", 1],
  ["GD² = 4 kg·m²", "inertia", 1],
  ["50000 Nm/rad", "stiffness", 5e4],
  ["140,600 N·m/rad", "stiffness", 140600],
  ["1/2°", "angle", 0.5],
  ["500 lb", "force", 2224.111],
])("reads %s", (text, kind, expected) => {
  expect(read(text, kind)! / expected).toBeCloseTo(1, 5);
});

test.each([
  ["1,500 kW", "power", /could be 1500 or 1\.5/],
  ["1.500 kW", "power", /could be 1500 or 1\.5/],
  ["1,125 in", "length", /could be 1125 or 1\.125/],
  ["1.125 kW", "power", /could be 1125 or 1\.125/],
  ["12.500 W", "power", /could be 12500 or 12\.5/],
  ["12.500 Nm", "torque", /could be 12500 or 12\.5/],
  ["12.000 rpm", "speed", /could be 12000 or 12/],
  ["2x10 kW", "power", /is not one number/],
  ["1.800 rpm", "speed", /could be 1800 or 1\.8/],
  ["1.455 rpm", "speed", /could be 1455 or 1\.455/],
  ["50 Hz", "speed", /3000 rpm or .* supply/],
  ["4 kgf m2", "inertia", /GD² or WR²/],
  [46211, "length", /date/],
  ["20 mm", "power", /unit of length/],
  ["20 kVA", "power", /no known unit/],
  ["10-15 kW", "power", /is not one number/],
  ["1450/1750", "speed", /not a number/],
  ["11/2 in", "length", /not a number/],
  ["1/0 in", "length", /not a number/],
  ["1.2.3", "power", /not a number/],
  [-5, "power", /negative/],
  [true, "power", /TRUE/],
  [1e300, "power", /out of range/],
  [{ type: "Error", basicValue: "#REF!" }, "power", /error/],
  [[[1], [2]], "power", /one value/],
])("refuses %s", (text, kind, message) => {
  expect(() => read(text, kind)).toThrow(message);
});

test("a blank is 0, null or empty text; but 0 is a temperature", () => {
  for (const blank of [0, null, undefined, "", " "]) expect(read(blank, "power")).toBeUndefined();
  expect(readTemperature(0, "t", "SI")).toBe(0);
  expect(readTemperature("", "t", "SI")).toBeUndefined();
});

test.each([["72°F"], ["72 F"], ["72 deg F"], ["72ºF"], ["72 ℉"], ["22,22 °C"], ["295.37 K"], ["22.22°"], ["22.22 oC"]])(
  "%s is room temperature",
  (text) => {
    expect(readTemperature(text, "t", "SI")).toBeCloseTo(22.22, 2);
  },
);

test("a bare number follows units, and text with a unit does not", () => {
  expect(read(20, "power", "US")).toBeCloseTo(20 * HP, 2);
  expect(read("20", "power", "US")).toBeCloseTo(20 * HP, 2);
  expect(read("20 kW", "power", "US")).toBe(20e3);
  expect(readTemperature("−40", "t", "US")).toBeCloseTo(-40);
  expect([readUnits(" us "), readUnits(0), readUnits("Metric")]).toEqual(["US", "SI", "SI"]);
  expect(() => readUnits("starts")).toThrow(/options come after/);
});

test("case and spacing never change a quantity", () => {
  const units = UNITS.filter(({ kind }) => kind !== "temperature");
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9999 }),
      fc.constantFrom(...units),
      fc.constantFrom("", " ", "\u00a0", "  "),
      fc.boolean(),
      (tenths, unit, space, upper) => {
        const text = `${tenths / 10}${space}${upper && !unit.symbol.includes("µ") ? unit.symbol.toUpperCase() : unit.symbol.toLowerCase()}`;
        expect(read(text, unit.kind)! / unit.factor).toBeCloseTo(tenths / 10, 9);
      },
    ),
  );
});

test("shop notation reads back as the same length", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2000 }), (sixtyFourths) => {
      const length = (sixtyFourths / 64) * 0.0254;
      expect(read(`${formatInches(length)} in`, "length")).toBeCloseTo(length, 12);
    }),
  );
  expect([formatInches(0.04445), formatInches(1.188 * 0.0254), formatInches(1.42 * 0.0254)]).toEqual([
    "1-3/4",
    "1-3/16",
    "1.42",
  ]);
});
