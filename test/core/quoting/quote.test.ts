import fc from "fast-check";
import { call, cell, duty, records } from "../../support/call";
import { duties } from "../../support/duties";

const quote = (table, prices, ...rest) => records(call("COUPLING.QUOTE", table, prices, ...rest));

// The jaw catalog's example: an L190 NBR, of items 12303, 12299 and 12274.
const HEADER = ["Tag", "Qty", "HP", "RPM", "Service", "Driver shaft (in)", "Driven shaft (in)"];
const pump = (tag, quantity: unknown = 1, driver = 2, driven = 1.75) => [
  tag,
  quantity,
  20,
  1800,
  "rotary pump",
  driver,
  driven,
];
const LIST = [HEADER, pump("P-1")];
const PRICES = [
  ["Item number", "Price"],
  [12303, 58],
  [12299, 57.5],
  [12274, 22.1],
];
const withSpiderAt = (price) => [...PRICES.slice(0, 3), [12274, price]];

test("like parts are totaled across the list", () => {
  expect(call("COUPLING.QUOTE", [HEADER, pump("P-1", 2), pump("P-2", 3, 2, 2)], PRICES)).toEqual([
    ["Quantity", "Part", "Item number", "Unit price", "Amount", "Drives", "Notes"],
    [2, "L190 hub, 1-3/4 in bore, 3/8 x 3/16 in keyway", "12299", 57.5, 115, "P-1", ""],
    [8, "L190 hub, 2 in bore, 1/2 x 1/4 in keyway", "12303", 58, 464, "P-1, P-2", ""],
    [5, "L190 NBR spider", "12274", 22.1, 110.5, "P-1, P-2", ""],
    ["", "Total", "", "", 689.5, "", expect.stringMatching(/^To verify.*P-1, P-2/)],
  ]);
});

test.each([
  [
    "item numbers as text",
    [
      ["SKU", "Unit price"],
      ["012303", 58],
      ["12,299", 57.5],
      ["12274.0", 22.1],
    ],
    137.6,
  ],
  [
    "parts in any bore",
    [
      ["Part", "Price"],
      ["l-190 HUB", 50],
      ["L190 NBR Spider", 20],
    ],
    120,
  ],
  [
    "one bore before any",
    [
      ["Part", "Price"],
      ["L190 hub", 50],
      ['L190 hub 2" bore', 60],
      ["L190 NBR spider", 20],
    ],
    130,
  ],
  [
    "a designation",
    [
      ["Coupling", "List price"],
      ["L190", 150],
    ],
    150,
  ],
  ["parts before a designation", [...PRICES, ["L190 NBR", 150]], 137.6],
  ["a designation where a part has no price", [...PRICES.slice(0, 3), ["L190 NBR", 150]], 150],
  [
    "a size beside each part",
    [
      ["Model", "Part", "Price"],
      ["L190", "hub", 50],
      ["L190", "NBR spider", 20],
    ],
    120,
  ],
  [
    "two columns without a header",
    [
      ["L190 NBR", 150],
      ["L150 NBR", 90],
    ],
    150,
  ],
  [
    "titles and a currency",
    [
      ["Prices", 0],
      [0, 0],
      ["Part", "Price USD"],
      ["L190 NBR", "$1,250"],
    ],
    1250,
  ],
  [
    "euros",
    [
      ["Part", "Price (€)"],
      ["L190 NBR", "1.250,50 €"],
    ],
    1250.5,
  ],
])("prices are matched by %s", (_, prices, total) => {
  expect(quote(LIST, prices).at(-1)).toMatchObject({ Part: "Total", Amount: total });
});

test("Lovejoy's item numbers match with and without their prefix", () => {
  const list = [
    ["kW", "RPM", "Application", "Driver shaft", "Driven shaft"],
    [4, 1450, 1, 24, 24],
  ];
  for (const item of ["68514471967", 71967]) {
    const [hubs] = quote(
      list,
      [
        ["Item", "Price"],
        [item, 9],
      ],
      null,
      ["family", "cj", "hub", "aluminum"],
    ).filter((row) => row["Item number"]);
    expect(hubs.Amount).toBe(18);
  }
});

test("a designation's price is for one line however the bores lie, and leaves out what the maker does not supply", () => {
  const prices = [["L190", 150]];
  expect(quote([HEADER, pump("A"), pump("B", 1, 1.75, 2)], prices)).toMatchObject([{ Quantity: 2 }, { Amount: 300 }]);
  const [whole, adapter, total] = quote(
    [HEADER, pump("A").map((cell) => (cell === "rotary pump" ? 1.25 : cell))],
    [["CJLFH 38/45 92A", 150]],
    null,
    ["type", "CJLFH", "flywheel", 10],
  );
  expect([adapter["Unit price"], whole.Amount, total.Part]).toEqual(["unpriced", 150, "Total (incomplete)"]);
});

test.each([
  ["is not listed", PRICES.slice(0, 3), /Not in prices/],
  ["has an empty price", withSpiderAt(0), /row 4: Price is empty or 0/],
  ["has words for a price", withSpiderAt("on request"), /not a number/],
  ["has an error for a price", withSpiderAt({ type: "Error" }), /holds an error/],
  ["has a negative price", withSpiderAt(-5), /negative/],
  ["has a price with two readings", withSpiderAt("1.250 €"), /thousands/],
  ["has two prices", [...PRICES, [12274, 30]], /Rows 4 and 5 of prices differ/],
])("a part that %s is unpriced, and the total incomplete", (_, prices, note) => {
  expect(quote(LIST, prices).slice(2)).toMatchObject([
    { "Unit price": "unpriced", Amount: "", Notes: expect.stringMatching(note) },
    { Part: "Total (incomplete)", Amount: 115.5, Notes: expect.stringMatching(/1 unpriced part/) },
  ]);
});

test("with nothing priced there is no total, not a total of 0", () => {
  expect(quote(LIST, [[0]]).at(-1)).toMatchObject({ Part: "Total (incomplete)", Amount: "" });
});

test("an unsized drive has its own line", () => {
  expect(quote([...LIST, ["P-2", 4, 20, 0, "rotary pump", 0, 0]], PRICES).slice(3)).toMatchObject([
    { Quantity: 4, Part: "Unsized drive", Drives: "P-2", Notes: expect.stringMatching(/speed is missing/) },
    { Part: "Total (incomplete)", Amount: 137.6, Notes: expect.stringMatching(/1 unsized drive/) },
  ]);
});

test("the total names what it assumed", () => {
  const list = [HEADER, pump("A", 0), pump("B", "0"), ["Total", 0, 40, 0, 0, 0, 0]];
  const { Amount, Notes } = quote(list, [
    ["Part", "List price", "Net price"],
    ["L190", 150, 120],
  ]).at(-1)!;
  expect(Amount).toBe(120);
  expect(Notes).toMatch(/Counted as one.*: A\. Left out.*: B\. Passed over.*: row 4\. .*column "Net price"/);
});

test.each([
  [
    [
      ["Part", "Weight"],
      ["L190", "heavy"],
    ],
    /no Price column/,
  ],
  [
    [
      ["Part", "Price (per 100)"],
      ["L190", 5],
    ],
    /not for one piece/,
  ],
  [
    [
      ["Part", "Price"],
      ["L190", "$5"],
      ["L150", "€4"],
    ],
    /both "\$" and "€"/,
  ],
])("the price list %j is refused", (prices, message) => {
  expect(cell("COUPLING.QUOTE", LIST, prices)).toMatch(message);
});

describe("rank by price", () => {
  // 875 in·lb: L110 NBR (792) is too weak, and the others pass.
  const prices = [
    ["Designation", "Price"],
    ["L110 NBR", 1],
    ["L150 NBR", 90],
    ["L190 NBR", 80],
    ["CJ 38/45", 85],
  ];
  const args = (options) => [20, 1800, 1.25, null, null, "US", options];

  test("takes the cheapest that passes, though it be larger", () => {
    const options = ["rank", "cheapest", "prices", prices];
    expect(call("COUPLING.SELECT", ...args(options))).toBe("L190 NBR");
    expect(call("CJ.SELECT", ...args(options))).toBe("CJ 38/45 92A");
    expect(records(call("COUPLING.CANDIDATES", ...args(options))).slice(0, 3)).toMatchObject([
      { Coupling: "L190 NBR", "Governed by": "Price", Price: 80 },
      { Coupling: "CJ 38/45 92A", Price: 85 },
      { Price: "unpriced" },
    ]);
  });

  test("uses a quote's own prices", () => {
    expect(quote([HEADER, pump("A", 1, 0, 0)], prices, null, ["rank", "price"]).at(-1)!.Amount).toBe(80);
  });

  test("needs prices, and says where none of them served", () => {
    expect(cell("COUPLING.SELECT", ...args(["rank", "price"]))).toMatch(/^#VALUE! .*no prices/);
    expect(cell("COUPLING.SCHEDULE", LIST, null, ["rank", "price"])).toMatch(/^#VALUE! .*no prices/);
    const [, row] = call("COUPLING.SCHEDULE", LIST, null, ["rank", "price", "prices", [["L035", 1]]]);
    expect(row).toEqual(expect.arrayContaining(["L190 NBR", expect.stringMatching(/Not chosen by price/)]));
  });

  test("never fails a check, nor costs more than the simplest", () => {
    const all = call("COUPLING.LIST").map(([designation], index) => [designation, 10 + ((index * 37) % 101)]);
    const priceOf = new Map<string, number>(all);
    fc.assert(
      fc.property(duties, (drive) => {
        const plain = duty(drive);
        const simplest = cell("COUPLING.SELECT", ...plain);
        fc.pre(priceOf.has(simplest));
        const cheapest = cell("COUPLING.SELECT", ...plain.slice(0, 6), [...plain[6], "rank", "price", "prices", all]);
        expect(priceOf.get(cheapest)).toBeLessThanOrEqual(priceOf.get(simplest)!);
        expect(call("COUPLING.VERDICT", cheapest, ...plain)).not.toMatch(/^fail/);
      }),
      { numRuns: 25 },
    );
  });
});

test("a quote holds the parts of each drive's BOM, times its quantity", () => {
  const header = ["Qty", "kW", "RPM", "Application", "Driver shaft", "Driven shaft"];
  const drive = fc.tuple(fc.integer({ min: 1, max: 9 }), duties);
  fc.assert(
    fc.property(fc.array(drive, { minLength: 1, maxLength: 6 }), (drives) => {
      const rows = drives.map(([count, d]) => [count, d.power, d.speed, d.application, d.driverShaft, d.drivenShaft]);
      const expected: Record<string, number> = {};
      for (const [count, ...args] of rows) {
        const coupling = cell("COUPLING.SELECT", ...args);
        if (coupling.startsWith("#")) continue;
        for (const { Part, Quantity } of records(call("COUPLING.BOM", coupling, ...args.slice(3))))
          expected[Part] = (expected[Part] ?? 0) + Quantity * Number(count);
      }
      const prices = [["Part", "Price"], ...Object.keys(expected).map((part) => [part, 3])];
      const lines = quote([header, ...rows], prices);
      const parts = lines.filter((line) => line["Unit price"] === 3);
      expect(Object.fromEntries(parts.map((line) => [line.Part, line.Quantity]))).toEqual(expected);
      expect(lines.at(-1)!.Amount || 0).toBe(3 * Object.values(expected).reduce((sum, count) => sum + count, 0));
    }),
    { numRuns: 60 },
  );
});
