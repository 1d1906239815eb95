import fc from "fast-check";
import { unitBySymbol } from "../../../src/core/base/units";
import { readNumber, readQuantity, readQuotient } from "../../../src/core/reading/quantities/read";
import { readSeveral } from "../../../src/core/reading/quantities/several";

const several = (text, bare = "kW") => readSeveral(text, unitBySymbol(bare)!);

test.each([
  ["30/37", "kW", "choice", ["30 kW", "37 kW"]],
  ["30 / 37 kW", "hp", "choice", ["30 kW", "37 kW"]],
  ["3/4", "kW", "choice", ["3 kW", "4 kW"]],
  ["11/16", "hp", "choice", ["11 hp", "16 hp"]],
  ["1/1.5", "kW", "choice", ["1 kW", "1.5 kW"]],
  ["5,5/7,5kW", "kW", "choice", ["5,5 kW", "7,5kW"]],
  ["15kW/20HP", "kW", "choice", ["15kW", "20HP"]],
  ["15 (20 hp)", "kW", "choice", ["15 kW", "20 hp"]],
  ["0.37 kW (1/2 hp)", "kW", "choice", ["0.37 kW", "1/2 hp"]],
  ["1450/1750 r/min", "rpm", "choice", ["1450 r/min", "1750 r/min"]],
  ["38/42", "mm", "choice", ["38 mm", "42 mm"]],
  ["300–1450", "rpm", "range", ["300 rpm", "1450 rpm"]],
  ["10 to 15 hp", "kW", "range", ["10 hp", "15 hp"]],
  ["30+2.2", "kW", "sum", ["30 kW", "2.2 kW"]],
])("%s under %s is a %s", (text, bare, form, values) => {
  expect(several(text, bare)).toEqual({ form, values, count: 1 });
});

test.each(["2 x 15 kW", "2×15", "15 kW x 2", "15x2", "2 off 15 kW", "2 @ 15 kW"])("%s is two of 15 kW", (text) => {
  expect(several(text)).toEqual({ form: "multiple", values: ["15 kW"], count: 2 });
});

test.each([15, "15", "1/2 hp", "3/4 hp", "1-1/2 hp", "7½", "1/2/2024", "2×10³ W", "TBA", "15 kW (est.)", "400/690 V"])(
  "%s is not several",
  (cell) => expect(several(cell)).toBeUndefined(),
);

test.each([
  ["30/37 kW", "power", /two, 30 and 37/],
  ["3/4 kW", "power", /3 and 4 kW, or a fraction/],
  ["1/2", "power", /1 and 2 kW/],
  ["15/20 hp", "power", /15 and 20/],
  ["11/16 hp", "power", /11 and 16 hp/],
  ["38/42", "length", /38 and 42/],
  ["24/32", "length", /24 and 32/],
  ["19/32 mm", "length", /19 and 32 mm/],
  ["25/32 rpm", "speed", /25 and 32/],
  ["20/40 °C", "temperature", /20 and 40/],
])("%s is no fraction", (text, kind, message) => {
  expect(() => readQuantity(text, "x", kind as any, "SI")).toThrow(message);
});

test("a fraction sign, or a whole number before it, leaves no doubt", () => {
  expect(["¾ kW", "1-1/2 kW"].map((text) => readQuantity(text, "x", "power", "SI"))).toEqual([750, 1500]);
});

test("only a ratio or an order takes any quotient", () => {
  expect(readQuotient("20/50", "Ratio")).toBe(0.4);
  expect(() => readNumber("10/20", "starts")).toThrow(/10 and 20/);
});

test("two metric values are never read as one", () => {
  const size = fc.integer({ min: 1, max: 200 });
  const unit = fc.constantFrom(["kW", "power"], ["mm", "length"], ["rpm", "speed"], ["Nm", "torque"]);
  fc.assert(
    fc.property(size, size, unit, (first, second, [symbol, kind]) => {
      expect(() => readQuantity(`${first}/${second} ${symbol}`, "x", kind as any, "SI")).toThrow(/two/);
    }),
  );
});
