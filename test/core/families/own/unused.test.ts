import { cell } from "../../../support/call";
import { sheetOf, table } from "./tables";

// 15 kW at 1450 rpm is 99 N·m, on shafts of 30 mm.
const verdict = (text: string, ...options: unknown[]) =>
  String(cell("COUPLING.VERDICT", "A", 15, 1450, 1, 30, 30, null, ["catalog", table(text), ...options]));
const beside = (heading: string, value: string) =>
  `Size|Rated torque (Nm)|Max speed (rpm)|Max bore (mm)|${heading}\nA|160|4500|38|${value}`;

test.each([
  ["Notes", "Max 1000 rpm unless balanced"],
  ["Notes", "Derate by half when hot"],
  ["Service factor", "2"],
  ["Derating", "0.5"],
  ["Temperature factor", "1.8"],
  ["Critical speed", "1400"],
  ["Max kW", "5"],
  ["d2 max", "25"],
])("%s with %s could change the size, until columns settles it", (heading, value) => {
  expect(verdict(beside(heading, value))).toMatch(/^verify: Catalog table/);
  expect(verdict(beside(heading, value), "columns", [[heading, "ignore"]])).toBe("pass");
});

test.each([
  ["Notes", "Cast iron"],
  ["D max", "80"],
  ["Resonance factor", "7.9"],
  ["Spider bore", "20"],
])("%s with %s could not", (heading, value) => {
  expect(verdict(beside(heading, value))).toBe("pass");
});

test("the inertia of a hub is not the coupling's", () => {
  const catalog = table(beside("Inertia per hub (kg m2)", "0.002"));
  expect(cell("COUPLING.INFO", "A", "passed over", null, ["catalog", catalog])[0][0]).toMatch(/Inertia per hub/);
});

test("a remark bears only on its own size", () => {
  expect(verdict(`${beside("Notes", "")}\nB|400|4000|50|Derate above 1000 rpm`)).toBe("pass");
});

test.each([
  ["Max shaft", "25"],
  ["Min shaft (mm)", "35"],
])("%s is a bore", (heading, value) => {
  expect(verdict(beside(heading, value))).toMatch(/^fail: Driver bore/);
});

test.each([
  ["Radial load (N)", "parallel"],
  ["Radial clearance", "parallel"],
  ["Axial load", "axial"],
  ["Axial length", "axial"],
  ["Max axial (lbf)", "axial"],
])("%s is no misalignment", (heading, option) => {
  expect(verdict(beside(heading, "80"), option, 5)).toMatch(/^verify: \w+ misalignment/);
});

test.each(["Storage temperature", "Max short-term temperature"])("%s is no limit for running", (heading) => {
  expect(verdict(beside(heading, "120"), "temperature", 100)).toMatch(/^verify: Temperature/);
});

test("damping in percent is a hundredth, and without its sign is not read", () => {
  expect(sheetOf("A", table(beside("Relative damping (%)", "80")))["Relative damping"]).toBeCloseTo(0.8);
  expect(sheetOf("A", table(beside("Relative damping", "80")))["Relative damping"]).toBeUndefined();
});

test("a column of units is not passed over", () => {
  expect(verdict("Size|Rated torque|Max speed|Max bore (mm)|Unit\nA|160|4500|38|lb-in")).toMatch(/has no unit/);
});
