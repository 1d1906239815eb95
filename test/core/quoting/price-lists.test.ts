import fc from "fast-check";
import { call, cell, records } from "../../support/call";

// An L110 NBR: two hubs bored 38 mm with a 10 mm key, and a spider. At 30 and 12 that is 72.
const pumps = (quantity = 1) => [
  ["Tag", "Application", "kW", "rpm", "Motor shaft (mm)", "Driven shaft (mm)", "Qty"],
  ["P-1", "centrifugal pump", 7.5, 1455, 38, 38, quantity],
];
const [HUB, SPIDER] = ["L110 hub", "L110 NBR spider"];
const [PLAIN, INCOMPLETE] = ["Total", "Total (incomplete)"];

const quote = (prices, quantity = 1) => records(call("COUPLING.QUOTE", pumps(quantity), prices));
const total = (prices, quantity = 1) => quote(prices, quantity).at(-1)!;
const priced = (heading, hub, spider) => [["Part", heading], [HUB, hub], [SPIDER, spider]]; // prettier-ignore
const withColumn = (heading, hub, spider, price = "Price") => [["Part", price, heading], [HUB, 30, hub], [SPIDER, 12, spider]]; // prettier-ignore
const formatted = (basicValue, numberFormat) => ({ type: "FormattedNumber", basicValue, numberFormat });

describe("a column beside the price", () => {
  test.each([
    ["Supplier", "Box & Co", "Acme"],
    ["Weight (kg)", 1.2, 0.1],
    ["Qty in stock", 14, 200],
    ["Lead time (days)", 5, 10],
    ["Price valid for (days)", 30, 30],
    ["Valid until", 46387, 46387],
    ["Notes", "Sintered iron", "Black, oil resistant"],
    ["UOM", "EA", "pc"],
    ["Pack qty", 1, 1],
    ["Currency", "USD", "$"],
    ["List price", 40, 15],
    ["Discount", "0%", ""],
    ["Material", "Cast iron", "NBR"],
    ["Category", "Hubs", "Elements"],
    ["Max bore", 42, ""],
    ["Bore (mm)", 38, ""],
    ["MOQ", 2, 1],
    ["Total", 30, 12],
  ])("%s with %s and %s leaves the total plain", (heading, hub, spider) => {
    expect(total(withColumn(heading, hub, spider))).toMatchObject({ Part: PLAIN, Amount: 72 });
  });

  test.each([
    ["Unit", "each", "per 100 m"],
    ...["BX", "CS", "PK10", "CTN", "10/PK", "M", "pair", "kg", "roll"].map((unit) => ["UOM", "EA", unit]),
    ["Pack qty", 1, 10],
    ["Qty per box", "", 25],
    ["No. per box", 1, 10],
    ["Stock UOM", "EA", "PK10"],
  ])("%s with %s and %s leaves the spider unpriced", (heading, hub, spider) => {
    expect(total(withColumn(heading, hub, spider))).toMatchObject({ Part: INCOMPLETE, Amount: 60 });
  });

  test.each([
    ["Discount", "", "15%"],
    ["Multiplier", 0.6, 0.6],
    ["Net price", 25, 10],
    ["Boring charge", 15, ""],
    ["Delivery cost", 5, 5],
    ["VAT %", 20, 20],
    ["Qty", 1, 10],
    ["MOQ", 1, 10],
    ["Gebinde", 1, 10],
    ["", "", 10],
    ["Remarks", "", "sold in boxes of 10"],
    ["Remarks", "", "price in CAD"],
    ["Remarks", "less 10% on request", ""],
    ["UOM", "set", "each"],
  ])("%s with %s and %s leaves the total in doubt", (heading, hub, spider) => {
    expect(total(withColumn(heading, hub, spider))).toMatchObject({
      Part: INCOMPLETE,
      Amount: 72,
      Notes: expect.stringMatching(/In prices/),
    });
  });

  test("a discount is in a net price already", () => {
    expect(total(withColumn("Discount", "20%", "20%", "Net price"))).toMatchObject({ Part: PLAIN, Amount: 72 });
  });

  test("an order's quantities and amounts show that its prices are for one", () => {
    const order = [["Line", "Description", "Qty", "Price", "Amount"], [1, HUB, 4, 30, 120], [2, SPIDER, 10, 12, 120], ["", "Total", "", "", 240]]; // prettier-ignore
    expect(total(order)).toMatchObject({ Part: PLAIN, Amount: 72 });
  });

  test("a doubt about a row that is not used leaves the total alone", () => {
    expect(total([...withColumn("UOM", "EA", "EA"), ["L150 NBR spider", 200, "BX"]]).Part).toBe(PLAIN);
  });
});

describe("currencies", () => {
  test.each(
    [
      withColumn("Currency code", "USD", "JPY"),
      withColumn("Supplier currency", "usd", "jpy"),
      withColumn("Währung", "EUR", "CHF"),
      priced("Price (USD)", 30, "€12"),
      priced("Price", "C$30", "US$12"),
      priced("Price (CAD)", "$30", "12 USD"),
      priced("Price", formatted(30, '"$"#,##0.00'), formatted(1200, "[$¥-411]#,##0")),
      [["All prices in EUR", ""], ...priced("Price", 30, "£12")],
    ].map((prices) => [prices]),
  )("%j is refused", (prices) => {
    expect(cell("COUPLING.QUOTE", pumps(), prices)).toMatch(
      /^#VALUE! prices are in both.*option addedPrices.*option columns/,
    );
  });

  test.each([
    ["Price", "R$ 1.200", INCOMPLETE, 60],
    ["Price (EUR)", "1.200", INCOMPLETE, 60],
    ["Price", "R$ 1.200,00", PLAIN, 1260],
    ["Price", "¥1,200", PLAIN, 1260],
    ["Price (CAD)", "$12", PLAIN, 72],
    ["Price", "12,- €", PLAIN, 72],
    ["Price", "12 zł", PLAIN, 72],
    ["Price", "$.50", PLAIN, 60.5],
    ["Price", "1200/100", INCOMPLETE, 60],
    ["Price", "12 BOX", INCOMPLETE, 60],
    ["Price", "12-15", INCOMPLETE, 60],
  ])("under %s, %s gives a %s of %s", (heading, spider, Part, Amount) => {
    expect(total(priced(heading, 30, spider))).toMatchObject({ Part, Amount });
  });
});

test.each(["Price (100 pcs)", "Price/C", "Price per box", "Price / 1000", "Cost per dozen"])(
  "%s is refused",
  (heading) => {
    expect(cell("COUPLING.QUOTE", pumps(), priced(heading, 30, 12))).toMatch(/not for one piece.*columns/);
  },
);

test.each([
  ["Prices per 100", INCOMPLETE],
  ["Less 25% trade discount", INCOMPLETE],
  ["Price list 2026/10, net of discount, without VAT", PLAIN],
])("the title or footnote %s gives a %s", (remark, label) => {
  expect(total([[remark, ""], ...priced("Price", 30, 12)]).Part).toBe(label);
  expect(total([...priced("Price", 30, 12), [remark, ""]]).Part).toBe(label);
});

test.each([
  [[["Part", "Price 1-9", "Price 10-49", "Price 50+"], [HUB, 30, 27, 24], [SPIDER, 12, 11, 10]]], // prettier-ignore
  [[["Part", "Price", "10+", "50+"], [HUB, 30, 27, 24], [SPIDER, 12, 11, 10]]], // prettier-ignore
  [[["Part", "Min qty", "Price"], [HUB, 10, 27], [HUB, 1, 30], [HUB, 50, 24], [SPIDER, 1, 12], [SPIDER, 10, 11]]], // prettier-ignore
])("a price falls with the part's quantity in %j", (prices) => {
  const totals = [1, 5, 25].map((quantity) => total(prices, quantity));
  expect(totals).toMatchObject([72, 10 * 27 + 5 * 12, 50 * 24 + 25 * 11].map((Amount) => ({ Part: PLAIN, Amount })));
});

describe("the option columns", () => {
  const settled = (prices, ...columns) =>
    records(call("COUPLING.QUOTE", pumps(2), prices, null, ["columns", columns])).at(-1);

  test.each([
    [withColumn("Pack qty", 1, 10), ["Pack qty", "per"], 2 * 61.2],
    [withColumn("Pack qty", 1, 10), ["Pack qty", "ignore"], 144],
    [withColumn("UOM", "EA", "C"), ["UOM", "per"], 2 * 60.12],
    [withColumn("Discount", "10%", formatted(0.25, "0%")), ["Discount", "discount"], 2 * (54 + 9)],
    [withColumn("Rabatt", 10, 25), ["Rabatt", "discount"], 2 * (54 + 9)],
    [withColumn("Multiplier", 0.5, 0.5), ["Multiplier", "multiplier"], 72],
    [withColumn("Net price", 25, 10), ["Net price", "price"], 120],
    [withColumn("Price EUR", 25, 10, "Price USD"), ["Price EUR", "price"], 120],
    [withColumn("Qty", 1, 10), ["prices: Qty", "ignore"], 144],
    [priced("Price (100 pcs)", 3000, 1200), ["Price (100 pcs)", "price (per 100)"], 144],
    [priced("Price per box", 30, 12), ["Price per box", "price each"], 144],
    [priced("Preis", 30, 12), ["Preis", "price"], 144],
  ])("settles %j by %j", (prices, choice, Amount) => {
    expect(settled(prices, choice)).toMatchObject({ Part: PLAIN, Amount });
  });

  test("is refused for a heading that neither list has", () => {
    expect(() => settled(withColumn("Pack qty", 1, 10), ["Pak qty", "per"])).toThrow(
      /prices has no heading.*"Pack qty"/,
    );
  });
});

describe("a store's wording", () => {
  const priceOf = (part: string, name) => quote([["Description", "Price"], [name, 9]]).find(({ Part }) => Part.includes(part)); // prettier-ignore
  const each = (kinds) => Object.entries<string[]>(kinds).flatMap(([part, names]) => names.map((name) => [name, part]));

  test.each(
    each({
      "NBR spider": [
        "SPIDER, L110, NBR",
        "Lovejoy L-110 SOX (NBR)",
        "L110 SOX",
        "L099/110 Buna-N insert",
        "L/AL110 nitrile element",
        "Spider for L 110 jaw coupling",
      ],
      hub: [
        "HUB, JAW, L110",
        "Lovejoy L110 x 38mm hub",
        "L110 coupling half, 38 mm bore, 10 x 3.3 keyway",
        "L110 hub with keyway, sintered iron",
        "HUB L110 38MM 10X3.3MM KW",
      ],
      complete: [
        "Lovejoy L110 jaw coupling complete",
        "COUPLING, JAW, L110, NBR",
        "L110 coupling with NBR spider",
        "L110 assy",
      ],
    }),
  )("%s prices the %s, and says so", (name, part) => {
    expect(priceOf(part, name)).toMatchObject({
      "Unit price": 9,
      Notes: expect.stringContaining(`Priced as "${name.slice(0, 30)}`),
    });
  });

  test.each([
    "SPIDER, L110, HYTREL",
    "L110 urethane insert",
    "AL110 hub",
    "L1100 hub",
    "L110 hub 42 mm",
    'L110 hub 1-1/2"',
    "L110 hub, 38 mm, 12 mm keyway",
    "L110 hub, pilot bore",
    "L110 stainless hub",
    "L110 hub, no keyway",
    "L110 coupling guard",
    "L110 coupling less spider",
    "L110 coupling, NBR spider",
    "L110 hub and spider",
    "L110 coupling with Hytrel spider",
    "L110 NBR spider (pack of 10)",
    "Martin L110 hub",
  ])("%s prices nothing", (name) => {
    expect(total([["Description", "Price"], [name, 9]]).Amount).toBe(""); // prettier-ignore
  });

  test.each(
    [
      [["Item", "Description", "Price"], ["L110", "Coupling hub", 30], ["L110", "Spider, NBR", 12], ["L110", "Spider, Hytrel", 40]], // prettier-ignore
      [["Size", "Type", "Bore", "Price"], ["L110", "Hub", 42, 35], ["L110", "Hub", 38, 30], ["L110", "Spider", "", 12]], // prettier-ignore
      [["Part", "Variant", "Price"], [HUB, "", 30], ["L110 spider", "Urethane", 20], ["L110 spider", "NBR", 12]], // prettier-ignore
      [["Size", "Hub price", "Spider price"], ["L110", 30, 12]], // prettier-ignore
      [["Part", "Price"], ["Hubs", ""], ["L110", 30], ["Spiders", ""], ["L110", 12]], // prettier-ignore
      [["Model", "Description", "Price"], ["L110", "Hytrel coupling", 99], ["L110", "Guard", 5], ["L110", "NBR coupling", 72]], // prettier-ignore
    ].map((prices) => [prices]),
  )("may be spread over the columns of %j", (prices) => {
    expect(total(prices)).toMatchObject({ Part: PLAIN, Amount: 72 });
  });

  const large = (...rows) => records(call("COUPLING.QUOTE", [["kW", "RPM", "Application"], [28, 1470, "centrifugal pump"]], [["Item", "Description", "Price"], ...rows])); // prettier-ignore

  test("a set's price is not mixed with its spider's", () => {
    const lines = large(["", "Lovejoy L190 jaw coupling complete", 140], ["", "SPIDER, L190, NBR", 25]);
    expect(lines.at(-1)).toMatchObject({ Part: PLAIN, Amount: 140 });
  });

  test.each([
    [12274, "", PLAIN],
    ["LOV-12274", "Rubber spider", PLAIN],
    [68514412274, "", PLAIN],
    ["", "Lovejoy 12274 spider", PLAIN],
    [12274, "Ball bearing 6205", INCOMPLETE],
    [12274, "L150 spider", INCOMPLETE],
    ["", "Gasket 12274", INCOMPLETE],
  ])("the item %s, %s gives a %s", (item, description, label) => {
    expect(large(["", "L190 hub", 50], [item, description, 25]).at(-1)!.Part).toBe(label);
  });
});

test("renaming or moving a column never gives a smaller plain Total", () => {
  const extras = [["Pack qty", 1, 10], ["UOM", "EA", "per 100"], ["Currency", "USD", "USD"], ["Discount", "10%", "5%"], ["List price", 40, 16], ["Cost", 20, 8], ["Min qty", 1, 1], ["Weight", 2, 1], ["Material", "Cast iron", "NBR"], ["Net price", 30, 12], ["Total", 30, 12]]; // prettier-ignore
  const names = fc.oneof(
    fc.constantFrom(
      "",
      "Preis",
      "Tarif 2026",
      "EUR",
      "Rate",
      "Amount",
      "Unit",
      "Per",
      "Each",
      "Qty",
      "Notes",
      "Info",
      "Factor",
      "Discount",
      "Our price",
      "Price each",
      "Quoted",
    ),
    fc.stringMatching(/^[A-Z][a-z]{4,8}$/),
  );
  const totalOf = (columns) => {
    const prices = [0, 1, 2].map((row) => columns.map((column) => column[row]));
    return String(cell("COUPLING.QUOTE", pumps(), prices)).startsWith("#") ? undefined : total(prices);
  };
  fc.assert(
    fc.property(
      fc.subarray(extras, { maxLength: 3 }),
      fc.nat(),
      fc.nat(),
      fc.option(names),
      (chosen, from, to, name) => {
        const columns: any[][] = [["Part", HUB, SPIDER], ["Price", 30, 12], ...chosen]; // prettier-ignore
        const before = totalOf(columns);
        const [[heading, ...cells]] = columns.splice(from % columns.length, 1);
        columns.splice(to % (columns.length + 1), 0, [name ?? heading, ...cells]);
        const after = totalOf(columns);
        if (name === null) expect(after?.Amount).toBe(before?.Amount);
        else if (after?.Part === PLAIN) expect(after.Amount).toBeGreaterThanOrEqual(before?.Amount || 0);
      },
    ),
    { numRuns: 150 },
  );
});
