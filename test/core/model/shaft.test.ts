import { describeShaft, readShaft } from "../../../src/core/model/shaft";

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
