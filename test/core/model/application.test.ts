import { call, cell } from "../../support/call";

const factor = (application) => cell("COUPLING.SERVICEFACTOR", "jaw", application);

test.each([
  ["Pumps, Gear", 1.25],
  ["  ROTARY  PUMP ", 1.25],
  ["Pumps, Gear, Rotary, Vane", 1.25],
  ["belt conveyor", 1],
  ["conveyor, belt, heavy-duty", 1.2],
  ["screw compressor", 1.25],
  ["cooling tower fan", 2],
  ["Printing Presses", 1.5],
  ["2 cyl. double acting piston pump", 1.75],
  ["bucket elevator", 1.25],
  ["bucket elevator #1", 1.25],
  ["P-101A/B chilled water pump (standby)", 1],
  ["Screw Compressor No. 3", 1.25],
  ["Belt Conveyor CV-02", 1],
  ["Cooling tower fan B", 2],
  ["Horizontal multistage centrif. pump", 1],
  ["2-cylinder double-acting pump 3", 1.75],
  ["F.D. Fan", 1.5],
  ["vibratory screen", 2.5],
  ["centrifugl pump", 1],
  ["slurry pump", 1],
  ["SF 1.25", 1.25],
  ["1,5 S.F.", 1.5],
  [1.4, 1.4],
  ["1,4", 1.4],
])("%s has a jaw factor of %s", (application, expected) => {
  expect(factor(application)).toBe(expected);
});

test.each([
  ["pump", /^#VALUE! .*different factors.*"centrifugal pump", "rotary pump"/],
  ["Transfer pump P-7021", /^#VALUE! .*different factors/],
  ["I.D. fan", /^#VALUE! .*with damper control/],
  ["dynamometr", /^#VALUE! .*try "dynamometer"/],
  ["mill", /use "ball mill", "tumbling mill", "pug mill" or "hammer mill"/],
  ["gear reducer", /^#VALUE! .*Name the machine behind/],
  ["flux capacitor", /^#VALUE! .*not known/],
  ["centrifuge", /^#N\/A .*no row.*number/],
  ["reciprocating compressor", /^#N\/A .*Ask the maker/],
  [0.8, /^#VALUE! .*from 1 to/],
  [0, /^#VALUE! application is missing/],
  ["???", /^#VALUE! /],
])("%s gets a message", (application, message) => {
  expect(factor(application)).toMatch(message);
});

test.each([
  "elevator",
  "Elevators",
  "Elevator #2",
  "passenger lift",
  "man lift",
  "manlift",
  "cable car",
  "ski lift",
  "escalator",
  "personnel hoist",
])("%s is refused, as it may carry people", (application) => {
  expect(cell("COUPLING.SELECT", 10, 1500, application)).toMatch(/^#VALUE! .*carry people/);
});

test("the list of phrases leaves out the ambiguous ones", () => {
  const phrases = call("COUPLING.APPLICATIONS").flat();
  expect(phrases).toContain("centrifugal pump");
  expect(phrases).not.toContain("pump");
});

test("CJ's row for medium masses in uniform operation does not take in grinding mills or chippers", () => {
  for (const machine of ["ball mill", "rod mill", "wood chipper"])
    expect(cell("COUPLING.SERVICEFACTOR", "cj", machine)).toMatch(/^#N\/A .*number/);
  expect(cell("COUPLING.SERVICEFACTOR", "cj", "mills")).toBe(1.2);
});

test.each([
  ["Uniform operation with small masses to be accelerated.", 1],
  ["Irregular operation, with medium masses", 1.3],
  ["Irregular operation and very heavy shocks, with very large masses", 1.8],
  ["ribbon blender", 1.2],
])("%s has a CJ factor of %s", (application, expected) => {
  expect(cell("COUPLING.SERVICEFACTOR", "cj", application)).toBe(expected);
});
