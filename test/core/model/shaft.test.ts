import { describeShaft, readShaft } from "../../../src/core/model/shaft";
import { nameFrame } from "../../../src/core/quoting/motor-frame";
import { shaftWithUnit } from "../../../src/core/reading/quantities/shaft-words";

const shaft = (text, speed?) => describeShaft(readShaft(text, "driverShaft", "SI", speed)!);

test.each([
  [42, "42 mm"],
  ["Ø42 mm", "42 mm"],
  ['1.625"', "1-5/8 in"],
  ["NEMA 256T", "1-5/8 in"],
  ["256TC", "1-5/8 in"],
  ["nema 326ts", "1-7/8 in"],
  ["NEMA 56", "5/8 in"],
  ["56C", "5/8 in"],
  ["IEC 160", "42 mm"],
  ["IEC160M", "42 mm"],
  ["132S", "38 mm"],
  ["160 L", "42 mm"],
  ["IEC 225 2-pole", "55 mm"],
  ["IEC 225M 4 poles", "60 mm"],
  ["SAE B", "SAE B spline"],
  ["sae bb spline", "SAE B-B spline"],
  ["14T 12/24", "SAE C spline"],
])("%s is %s", (text, expected) => {
  expect(shaft(text)).toBe(expected);
});

test("the speed tells a 2-pole IEC motor from a slower one", () => {
  expect([shaft("IEC 280", 2970), shaft("IEC 280", 1480)]).toEqual(["65 mm", "75 mm"]);
  expect(() => shaft("IEC 280")).toThrow(/65 mm with 2 poles and 75 mm/);
});

test.each([
  ["NEMA 184", /suffix matters/],
  ["256TZ", /suffix matters/],
  ["IEC 355", /not listed/],
  ["SAE Q", /J744/],
  ["42 m", /over 2 m/],
  [46211, /date/],
  ["8-Jul", /date/],
  ["2026-07-08", /date/],
  ["1/1/2008", /date/],
])("refuses %s", (text, message) => {
  expect(() => shaft(text)).toThrow(message);
});

test.each(["42k6", "Ø42 m6", "42 mm h7", "Φ42 mm", "DIA. 42 mm", "42 mm DIA"])(
  "%s is a 42 mm shaft, in US units too",
  (text) => {
    expect(readShaft(text, "driverShaft", "US")).toMatchObject({
      diameter: expect.closeTo(0.042, 9),
      system: "metric",
    });
  },
);

test.each([
  ["1-1/8 in keyed", "1-1/8 in"],
  ["1-1/8 x 1/4 key", "1-1/8 in"],
  ['1.125" w/ 1/4" key', "1-1/8 in"],
  ["1.125 x 1/4 x 1/8 KW", "1-1/8 in"],
  ["1-1/8 in. dia. straight keyed shaft", "1-1/8 in"],
  ["1⅛″ keyed", "1-1/8 in"],
  ["42 x 12 key", "42 mm"],
  ["42mm keyed", "42 mm"],
  ["keyed 42 mm", "42 mm"],
  ["42 mm with keyway", "42 mm"],
  ["Ø42 x 110", "42 mm"],
  ["42k6 x 110, key 12x8", "42 mm"],
  ["42 mm (12 x 8 key)", "42 mm"],
  ["42x110 mm", "42 mm"],
  ["D160L", "42 mm"],
  ["160M/L frame", "42 mm"],
  ["100 m6", "100 mm"],
  ["Ø 100 m6", "100 mm"],
  ["42 x 100 lg", "42 mm"],
  ["XY 200 L4", "55 mm"],
  ["112M-04", "28 mm"],
  ["254/6T", "1-5/8 in"],
  ["Frame 256 TC", "1-5/8 in"],
  ["SAE B spline 13T 16/32", "SAE B spline"],
  ["13 tooth 16/32 DP spline", "SAE B spline"],
  ["7/8-13T", "SAE B spline"],
  ["16/32 x 13T", "SAE B spline"],
  ['SAE "B" 2-bolt, 13T splined', "SAE B spline"],
  ["SAE-B", "SAE B spline"],
  ["13T16/32", "SAE B spline"],
  ["SAE CC 17T", "SAE C-C spline"],
  ['1-3/4" 13T spline', "SAE D spline"],
])("%s, as people write it, is %s", (text, expected) => expect(shaft(text)).toBe(expected));

test.each([
  ["38/42", /38 and 42/],
  ["38 x 42", /not one number/],
  ["2 x 38", /not one number/],
  ["38, 42", /not one number/],
  ["42 x 30 key", /not one number/],
  ["38 (42)", /not one number/],
  ["38 + 42", /not one number/],
  ["15 kW", /unit of power/],
  ["SAE B 15T", /J744/],
  ["1-3/8 6 spline", /J744/],
  ["13T spline", /"SAE B", "SAE D"/],
  ["32 mm splined", /which spline/],
  ["SAE B keyed", /Give the diameter/],
  ["215JM", /Give the diameter/],
  ["42 mm tapered", /parallel/],
  ["215/254T", /different shafts/],
])("%s is not guessed at", (text, message) => expect(() => shaft(text)).toThrow(message));

test.each([
  ["D160L", "42 mm"],
  ["M3BP 160MLA 4", "42 mm"],
  ["Y2-160M1-2", "42 mm"],
  ["160 L B3", "42 mm"],
  ["IEC 160M IE3", "42 mm"],
  ["160M6", "42 mm"],
  ["160", "42 mm"],
  ["112M-04", "28 mm"],
  ["100L2-4", "28 mm"],
  ["DRN132M4", "38 mm"],
  ["YE3-132S-4", "38 mm"],
  ["LS 132 SM", "38 mm"],
  ["D80", "19 mm"],
  ["80B", "19 mm"],
  ["80-4", "19 mm"],
  ["80M", "19 mm"],
  ["XY 200 L4", "55 mm"],
  ["W22 225S/M", "60 mm"],
  ["ND225S", "60 mm"],
  ["225M2", "60 mm"],
  ["315L2-4", "80 mm"],
  ["L215T", "1-3/8 in"],
  ["213/5T", "1-3/8 in"],
  ["213-215TC", "1-3/8 in"],
  ["FR 215T TEFC", "1-3/8 in"],
  ["324TSC", "1-7/8 in"],
  ["56C", "5/8 in"],
  ["S56", "5/8 in"],
  ["56", "5/8 in"],
])("in a Frame column at 1470 rpm, %s has a shaft of %s", (text, expected) => {
  expect(shaft(nameFrame(text, "Frame", true), 1470)).toBe(expected);
});

test.each(["NMRV 63", "R90", "3196 MTX", "cast iron"])("%s is no motor frame", (text) => {
  expect(() => shaft(nameFrame(text, "Frame", false), 1470)).toThrow(/frame/);
});

test("the key tells a bare diameter's unit", () => {
  expect(describeShaft(readShaft("42 x 12 key", "shaft", "US")!)).toBe("42 mm");
  expect(shaft("1.125 x .25 key")).toBe("1-1/8 in");
});

test("a column's unit goes to a bare diameter among words", () => {
  const texts = ["1.125 keyed", "Ø2 x 4", "42 mm keyed", "42k6", "256T"];
  expect(texts.map((text) => shaft(shaftWithUnit(text, "in")))).toEqual([
    "1-1/8 in",
    "2 in",
    "42 mm",
    "42 mm",
    "1-5/8 in",
  ]);
});

test("a key that is not the standard one, or none, is in doubt", () => {
  const doubts = ["42 x 12 key", "42 x 10 key", "42 mm, no key"].map((text) => readShaft(text, "shaft", "SI")?.doubt);
  expect(doubts).toEqual([undefined, expect.stringMatching(/10 wide/), expect.stringMatching(/no key/)]);
});
