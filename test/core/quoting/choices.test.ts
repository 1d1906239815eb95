import { call, cell, records } from "../../support/call";

const HEADER = ["Tag", "HP", "RPM", "Service", "Driver shaft (in)"];
const PUMP = ["P-1", 20, 1800, "rotary pump", 1.5];
const HEATER = ["H-1", 20, "", "Tank heater", ""];
const PRICES = [
  ["Part", "Price"],
  ["L150 hub", 40],
  ["L150 NBR spider", 15],
];

const quote = (rows: unknown[][], prices: unknown[][], ...options: unknown[]) =>
  call("COUPLING.QUOTE", [HEADER, ...rows], prices, "US", options);
const totalOf = (table: any[][]) => [table.at(-1)![1], table.at(-1)![4]];

describe("the option omit", () => {
  test("leaves out a tag, and the total names it", () => {
    expect(totalOf(quote([PUMP, HEATER], PRICES))).toEqual(["Total (incomplete)", 95]);
    const table = quote([PUMP, HEATER], PRICES, "omit", [["h-1", "a heater"]]);
    expect(totalOf(table)).toEqual(["Total", 95]);
    expect(table.at(-1)[6]).toContain("Left out by choice (a heater): H-1.");
  });

  test("a row's text leaves out one such row, and none that has changed", () => {
    const omit = ["omit", [["P-1 | 20 | 1800 | rotary pump | 1.5"]]];
    expect(totalOf(quote([PUMP, PUMP], PRICES, ...omit))).toEqual(["Total", 95]);
    expect(totalOf(quote([PUMP.with(1, 19), PUMP.with(1, 19)], PRICES, ...omit))).toEqual(["Total", 190]);
  });
});

describe("the option addedPrices", () => {
  const spiderOnly = [PRICES[0], PRICES[2]];

  test("prices what the list does not, by a part's name or for every bore", () => {
    const bored = records(quote([PUMP], spiderOnly)).find(({ Part }) => /1-1\/2/.test(Part))!.Part;
    const added = [
      ["Part", "Price"],
      ["L150 hub", 30],
      [bored, 50],
      ["L150 NBR spider", 1],
    ];
    const table = quote([PUMP], spiderOnly, "addedPrices", added);
    expect(totalOf(table)).toEqual(["Total", 30 + 50 + 15]);
    expect(records(table).find(({ Part }) => Part === bored)!.Notes).toMatch(/^At an added price\./);
  });

  test.each([
    [[["L150 hub", "ask"]], /price of "L150 hub"/],
    [[["L150 hub", "€40"]], /names a currency/],
    [[["L150 hub", -4]], /is negative/],
    [[["L150 hub"]], /two columns/],
    [PRICES.concat([["l150 HUB", 41]]), /given twice/],
  ])("refuses %j", (added, message) => {
    expect(cell("COUPLING.QUOTE", [HEADER, PUMP], spiderOnly, "US", ["addedPrices", added])).toMatch(message);
  });
});

test("a term in square brackets is a whole description", () => {
  const rows = ["Pump", "PUMPS", "Rotary pump"].map((service) => PUMP.with(3, service));
  const options = ["terms", [["[pump]", "centrifugal pump"]], "detail", true];
  const lines = records(call("COUPLING.SCHEDULE", [HEADER, ...rows], "US", options));
  expect(lines.map((line) => line["Read as"])).toEqual(["centrifugal pump", "centrifugal pump", "rotary pump"]);
});
