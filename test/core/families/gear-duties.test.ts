import { call, cell, duty } from "../../support/call";

const inUs = (input) => duty({ speed: 100, units: "US", ...input });
const select = (input) => cell("GEAR.SELECT", ...inUs(input));
const verdict = (coupling, input) => call("COUPLING.VERDICT", coupling, ...inUs(input));
const at = (torque, more = {}) => ({ power: `${torque} in-lb`, ...more });
const PUMP = { power: 500, speed: 1750, application: "rotary pump" };
const MILL = { power: 250, speed: 590, application: "ball mill", units: "SI" };

// Worked from Charts 1 to 17 and the dimension tables.
test.each([
  [PUMP, "C 2-1/2", "pass"],
  [{ ...PUMP, driver: "diesel" }, "C 3", "verify"],
  [{ ...MILL, driverShaft: 97 }, "C 3-1/2", "pass"],
  [{ ...MILL, driverShaft: 98 }, "C 4", "pass"],
  [at(50400, { speed: 3000 }), "C 3", "pass"],
  [at(50400, { speed: 3001 }), "F 2-1/2", "pass"],
  [at(378200, { speed: 1001 }), "F 5", "pass"],
  [at(1827700, { speed: 1800 }), "F 9", "pass"],
  [at(500000, { type: "FA" }), "FA 5-1/2", "pass"],
  [at(188750, { type: "FLA" }), "FLA 3-1/2", "pass"],
  [at(1000, { driverShaft: 7.5 }), "F 6", "pass"],
  [at(1000, { driverShaft: 7.5, key: "reduced" }), "C 7", "pass"],
  [at(1000, { driverShaft: 7.5, type: "C" }), "C 7", "verify"],
  [at(1000, { driverShaft: 5, type: "FHD" }), "FHD 7+", "pass"],
  [at(500, { peakTorque: 5000 }), "C 1-1/2", "pass"],
  [at(50000, { type: "CCS", maxDiameter: 6.63 }), "CCS 3", "verify"],
  [at(1000, { type: "FSL", axial: 2 }), "FSL 3", "pass"],
  [at(1000, { type: "FSL", axial: 2, parallel: 0.05 }), "FSL 3", "verify"],
  [{ power: 150, speed: 460, application: "hoist", hub: 612, drivenShaft: 3.5 }, "FMM 3", "pass"],
])("%j takes %s: %s", (input, designation, expected) => {
  expect(select(input)).toBe(designation);
  expect(verdict(designation, input).split(":")[0]).toBe(expected);
});

test.each([
  [at(30000, { driverShaft: 0.4 }), /^#N\/A Nothing fits/],
  [at(1000, { driverShaft: 6, drivenShaft: 1 }), /^#N\/A Nothing fits/],
  [at(1000, { driverShaft: 4.9, type: "FHD" }), /^#N\/A .*minimum bore.*F 7/],
  [at(2000000, { type: "FFS" }), /^#N\/A .*FFS 9.*type FHDFS/],
  [{ ...PUMP, application: "skip hoist", driver: "diesel" }, /^#N\/A .*include the 1\.0 that an engine adds/],
])("%j is refused", (input, message) => expect(select(input)).toMatch(message));

test("a factor given as a number behind an engine is to be verified", () => {
  expect(verdict("C 2", { ...PUMP, application: 1, driver: "diesel" })).toMatch(/^verify: Engine factor: .*1\.0/);
});

test("the max torque is the selection chart's, and FHD shows no min bore", () => {
  expect(call("COUPLING.INFO", "F 1", "max torque", "US")).toEqual([[7600]]);
  expect(cell("COUPLING.INFO", "FHD 10", "min bore")).toMatch(/^#N\/A/);
});

test("an order warns of a reduced keyway's depth, and says each thing once", () => {
  const [, hubs] = call("COUPLING.BOM", "F 5", 7, 7, "US", ["key", "reduced"]);
  expect(hubs[0]).toBe(2);
  expect(hubs[3].match(/shallower/g)).toHaveLength(1);
});

// FMM 3 is 10.78 in long, and the universal hub of CMM 1-1/2 is 4 in.
test.each([
  ["FMM 3", 1, /^verify: .*cut back to suit/],
  ["FMM 3", 20, /^fail: .*20 in against a limit of 10.78 in/],
  ["CMM 1-1/2", 1, /^verify: .*cut back to suit/],
  ["CMM 1-1/2", 20, /^fail: .*20 in against a limit of 4 in/],
])("%s, with no frame and a gap of %d in", (coupling, gap, expected) => {
  expect(verdict(coupling, at(1000, { gap }))).toMatch(expected);
});
