import { cell } from "../../../support/call";
import { factorCheck, scheduled } from "./sized";

const sizeOf = (row) => [row.Coupling, row["Service factor"]];

test.each([
  ["Brine tank agitator", "agitator"],
  ["Secondary ball mill", "ball mill"],
  ["Ore belt feeder", "belt feeder"],
  ["Centrifugal brine pump", "centrifugal pump"],
  ["Slag crusher", "crusher"],
  ["Lime silo discharge screw", "screw conveyor"],
  ["Overland belt CV-07", "belt conveyor"],
  ["Meal elevator leg 2", "bucket elevator"],
  ["Kiln drive 2", "rotary kiln"],
  ["Mill discharge pump", "centrifugal pump"],
  ["Crusher house dust fan", "centrifugal fan"],
  ["Pump for mixer jacket", "centrifugal pump"],
  ["Agitator - acid tank 4", "agitator"],
  ["PUMP, CENTRIF, RINSE WTR", "centrifugal pump"],
  ["Rinse water pump 2", "centrifugal pump"],
  ["Pit sump pump B (standby)", "centrifugal pump"],
  ["Turbine L.O. pump", "rotary pump"],
  ["Caustic metering pump", "1-cylinder reciprocating pump"],
  ["Digester PC pump", "rotary pump"],
  ["AHU-4 return fan", "centrifugal fan"],
  ["Basin 2 aeration blower (2W+1S)", "lobe blower"],
  ["Ballast pumps x2, 45 kW 440 V", "centrifugal pump"],
])("%s is sized as a %s, and says so", (description, phrase) => {
  const row = scheduled(description);
  expect(sizeOf(row)).toEqual(sizeOf(scheduled(phrase)));
  expect(row.Notes).toContain(`Read as "${phrase}"`);
  expect(factorCheck(description)).toMatchObject({ verdict: "pass", note: expect.stringContaining(`"${phrase}"`) });
});

// The factors are those of jaw Chart 1 for a motor, and of CJ's K1 where jaw has none.
test.each([
  ["Tailing convayor motor", 1.25, /only as a conveyor/],
  ["Yard transfer conveyor", 1.25, /only as a conveyor.*Bucket, Sawdust.*Not Uniformly Fed/],
  ["Area 3 pump", 2, /only as a pump.*Reciprocating 1-Cyl.*Pumps: Centrifugal/],
  ["Dryer 2 pump", 1.25, /only as a pump.*Gear, Rotary, Vane.*Pumps: Centrifugal/],
  ["Workshop air compressor", 1.8, /only as a compressor.*very large masses/],
  ["Boiler ID fan", 2, /w\/dampener control.*w\/o damper control/],
  ["Scavenger flotation cell", 1.3, /flotation cell that no table lists/],
])("%s takes %s, with verify, in a list and in a formula", (description, factor, note) => {
  expect(factorCheck(description)).toEqual({ factor, verdict: "verify", note: expect.stringMatching(note) });
  expect(scheduled(description)).toMatchObject({ "Service factor": factor, Verdict: "verify" });
});

test.each([
  ["pump", 2],
  ["Fans", 2],
  ["conveyor", 1.25],
  ["air compressor", 1.8],
  ["Mixer #2", 1.75],
  ["Machinery, textile", 1.5],
])("%s, a kind alone, takes %s in a list and is refused in a formula", (kind, factor) => {
  expect(scheduled(kind)).toMatchObject({ "Service factor": factor, Verdict: "verify" });
  expect(cell("COUPLING.SELECT", 15, 1470, kind)).toMatch(/^#VALUE! .*different factors/);
});

test("a kind is never sized by a family that lacks its most severe row", () => {
  expect(cell("COUPLING.SERVICEFACTOR", "cj", "Slag grinding mill")).toMatch(/^#N\/A .*no row/);
  expect(cell("COUPLING.SERVICEFACTOR", "jaw", "Workshop air compressor")).toMatch(/^#N\/A .*Ask the maker/);
  expect(cell("COUPLING.SERVICEFACTOR", "lorez", "Harbor dredge east")).toBe(1.25);
});

test.each([
  ["Pump house lighting", /no rotating machine/],
  ["Conveyor control panel", /no rotating machine/],
  ["Fan motor space heater", /no rotating machine/],
  ["Mixer feed tank", /no rotating machine/],
  ["Staff lift, block C", /may carry people/],
  ["gear reducer", /Name the machine behind/],
  ["Widget assembly cell", /is not known/],
])("%s is not sized", (description, cause) => {
  expect(cell("COUPLING.SELECT", 15, 1470, description)).toMatch(cause);
  expect(scheduled(description).Coupling).toBe("");
});

describe("a driver in the words", () => {
  test.each([
    ["Standby genset", "generator"],
    ["Diesel fire pump", "centrifugal pump"],
  ])("%s is a %s behind an engine", (description, phrase) => {
    expect(sizeOf(scheduled(description))).toEqual(sizeOf(scheduled(phrase, "driver", "engine")));
    expect(factorCheck(description).note).toContain("name the driver: engine");
    expect(cell("COUPLING.SERVICEFACTOR", "jaw", description)).toBe(1.7);
  });

  test("a stated driver adds to it", () => {
    expect(cell("COUPLING.SERVICEFACTOR", "jaw", "Diesel fire pump", "6-cylinder diesel")).toBe(1);
    expect(factorCheck("Diesel fire pump", "cylinders", 6).verdict).toBe("pass");
  });

  test.each([
    ["Diesel fire pump", "electric motor", 1],
    ["Motor driven boiler feed pump", "engine", 1.7],
  ])("%s with the driver %s is sized for the stated one, with verify", (description, driver, factor) => {
    expect(factorCheck(description, "driver", driver, "family", "jaw")).toEqual({
      factor,
      verdict: "verify",
      note: expect.stringContaining("another driver"),
    });
  });

  test.each(["Dewatering pump (diesel)", "Belt conveyor, hydraulic motor driven"])(
    "%s is verify until the driver is stated",
    (description) => {
      expect(factorCheck(description).verdict).toBe("verify");
      expect(factorCheck(description, "driver", "electric motor").verdict).toBe("pass");
    },
  );
});

describe("terms", () => {
  const terms = [
    ["Our words", "Means"],
    ["Whirler", "centrifugal pump"],
    ["heavy whirler", 2.5],
    ["slurry pump", "rotary pump"],
    ["Lift", "bucket elevator"],
    [0, 0],
  ];

  test.each([
    ["No. 2 WHIRLERS, north", 1],
    ["Heavy whirler 3", 2.5],
    ["Tails slurry pump", 1.25],
    ["Flour lift", 1.25],
  ])("%s takes %s from a term, with pass", (description, factor) => {
    const note = expect.stringContaining("by the term");
    expect(factorCheck(description, "terms", terms)).toEqual({ factor, verdict: "pass", note });
    expect(scheduled(description, "terms", terms)).toMatchObject({ "Service factor": factor, Notes: note });
  });

  test("only whole words match", () => {
    expect(cell("COUPLING.SERVICEFACTOR", "jaw", "Uplift crusher", null, ["terms", terms])).toBe(3);
  });

  test.each(["Passenger lift", "Whirler house elevator"])("no term sizes a %s", (description) => {
    expect(cell("COUPLING.SERVICEFACTOR", "jaw", description, null, ["terms", terms])).toMatch(/carry people/);
  });

  test.each([
    [[["whirler", "pump"]], /"whirler".*only as a pump.*"centrifugal pump"/],
    [[["whirler", "gizmo"]], /"whirler".*"gizmo" is not known/],
    [[["whirler", 0.5]], /from 1 to 20/],
    [[["whirler", ""]], /no meaning/],
    [[["whirler"], ["spinner"]], /two columns/],
    // prettier-ignore
    [[["whirler", 2], ["Whirlers", 3]], /given twice/],
  ])("%j is refused", (range, message) => {
    expect(cell("COUPLING.SERVICEFACTOR", "jaw", "whirler", null, ["terms", range])).toMatch(message);
  });
});
