import { call, cell, records } from "../../support/call";

// The jaw catalog's example: 20 hp at 1800 rpm on a rotary pump needs 98.90 N·m, and an L150 NBR.
const HEADER = ["HP", "RPM", "Service"];
const PUMP = [20, 1800, "rotary pump"];
const sized = (header, row) => records(call("COUPLING.SCHEDULE", [header, row]))[0];
const withColumn = (heading, value) => sized([...HEADER, heading], [...PUMP, value]);
const quoted = (...prices) => records(call("COUPLING.QUOTE", [HEADER, PUMP], prices));

describe("an equipment list", () => {
  test.each([
    ["HP rating", "n (1/min)"],
    ["Absorbed power (hp)", "Pump RPM"],
  ])("has %s and %s", (power, speed) => {
    expect(sized([power, speed, "Service"], PUMP)["Required torque"]).toBeCloseTo(98.9, 1);
  });

  test.each([
    ["Coupling type", "Gear", "C 7/8"],
    ["Coupling type", "F", "F 1"],
    ["Frame", "364/5T", "L225 NBR"],
    ["Max ambient temperature", 110, "L100 Hytrel"],
    ["Driven by", "diesel engine", "LF8 HTR60"],
  ])("has %s %s", (heading, value, coupling) => {
    expect(withColumn(heading, value).Coupling).toBe(coupling);
  });

  test.each(["Design temperature", "Misalignment", "Max torque", "Spacer length"])("says that %s is unused", (name) => {
    expect(withColumn(name, 110).Notes).toContain(`"${name}" is not checked`);
    expect(withColumn(name, 0).Notes).toBe("");
  });

  test("a wide gap brings in a spacer type, and an unknown frame is called one", () => {
    expect(withColumn("DBSE (mm)", 140)).toMatchObject({ Coupling: "CSPCR 7/8" });
    expect(withColumn("Frame", "NMRV 63").Notes).toMatch(/NMRV 63" is not a listed motor frame/);
  });

  test("an engine in a column that is not read is never a pass", () => {
    expect(withColumn("Drive", "Diesel")).toMatchObject({ Verdict: "verify", Notes: expect.stringMatching(/engine/) });
    expect(withColumn("Drive", "Direct").Verdict).toBe("pass");
  });
});

describe("a price list", () => {
  test.each(["12 ea", "$12/ea", "12 EACH", "12 usd", "12 kr", "R 12", "Rs. 12"])("reads %s", (price) => {
    expect(quoted(["Model", "Price"], ["L150", price]).at(-1)).toMatchObject({ Part: "Total", Amount: 12 });
  });

  test.each([
    ["Material", "Unit price excl. VAT"],
    ["Mfr part #", "2027 price"],
  ])("has the columns %s and %s", (...header) => {
    expect(quoted(["Price list", ""], header, ["L150", 12]).at(-1)).toMatchObject({ Part: "Total", Amount: 12 });
  });

  test.each([
    [12, "Per", 100, "unpriced"],
    [12, "Per", "1,000", "unpriced"],
    [12, "UOM", "C", "unpriced"],
    [12, "UOM", "box of 10", "unpriced"],
    ["12 DOZ", "Per", 0, "unpriced"],
    [12, "Per", 1, 12],
    [12, "UOM", "EA", 12],
  ])("takes %s with %s %s as %s", (price, heading, per, expected) => {
    expect(quoted(["Model", "Price", heading], ["L150", price, per])[0]["Unit price"]).toBe(expected);
  });

  test.each(["Price (cents)", "Price ($000)", "Price k€"])("refuses %s", (heading) => {
    expect(
      cell(
        "COUPLING.QUOTE",
        [HEADER, PUMP],
        [
          ["Model", heading],
          ["L150", 12],
        ],
      ),
    ).toMatch(/is scaled.*option columns/);
  });

  test("says that a discount is not applied", () => {
    expect(quoted(["Model", "Price", "Discount"], ["L150", 12, 0.4]).at(-1)!.Notes).toMatch(
      /"Discount" is not applied/,
    );
  });
});
