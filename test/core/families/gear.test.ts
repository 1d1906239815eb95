import { findCoupling } from "../../support/couplings";
import fc from "fast-check";
import { gear } from "../../../src/core/families/gear";
import { call, cell, checks, duty, records } from "../../support/call";

const select = (input) => cell("GEAR.SELECT", ...duty({ units: "US", ...input }));
const verdict = (coupling, input) => call("COUPLING.VERDICT", coupling, ...duty({ units: "US", ...input }));
const LIGHT = { power: 0.1, speed: 100, units: "US" };
const check = (coupling, name, input = {}) => checks(coupling, { ...LIGHT, ...input })[name];
const verdicts = (coupling, name, option, values, input = {}) =>
  values.map((value) => check(coupling, name, { ...input, [option]: value }).Verdict);
const info = (coupling, name, ...options) => call("COUPLING.INFO", coupling, name, "US", options)[0][0];

const PUMP = { power: 400, speed: 3600, application: "centrifugal pump", driverShaft: 2.375, drivenShaft: 2.875 };

describe("the catalog's selection examples", () => {
  test("1: a flanged coupling, sized by its bore", () => {
    expect(select({ ...PUMP, type: "F" })).toBe("F 2-1/2");
    expect(verdict("F 2-1/2", PUMP)).toBe("pass");
    expect(call("GEAR.HPPER100RPM", 400, 3600, "US")).toBeCloseTo(11.11, 2);
  });

  test("2: a spacer coupling", () => {
    expect(select({ ...PUMP, type: "FSPCR", gap: 7 })).toBe("FSPCR 2-1/2");
    expect(verdict("FSPCR 2-1/2", { ...PUMP, gap: 7 })).toMatch(/^verify: Speed: .*critical speed of the spacer/);
    expect(check("FSPCR 2-1/2", "Spacer length", { gap: 7 }).Required).toBeCloseTo(6.812, 2);
    expect(call("GEAR.SPACERLENGTH", "FSPCR 2-1/2", "7 in")).toBeCloseTo(173.04, 2);
    expect(call("GEAR.SHAFTGAP", "FSPCR 2-1/2", 7, "US")).toBeCloseTo(7.188, 2);
  });

  test("3: a floating shaft", () => {
    const stand = { power: 1440, speed: 1000, driverShaft: 4, drivenShaft: 3.5, gap: 20, maxSpeed: 3000 };
    expect(select({ ...stand, type: "FFS", maxDiameter: 10 })).toBe("FFS 3");
    expect(verdict("FFS 3", stand)).toMatch(/^verify: Speed: .*critical speed of the floating shaft/);
    expect(verdict("FFS 2-1/2", stand)).toMatch(/^fail: Torque/);
    expect(verdict("FFS 3-1/2", { ...stand, maxDiameter: 10 })).toMatch(/^fail: Outside diameter/);
    expect(select({ ...stand, type: "FFS", peakTorque: 2 * 90756 })).toBe("FFS 3");
    expect(call("GEAR.HPPER100RPM", 1440, 1000, "US")).toBe(144);
  });
});

describe("choosing", () => {
  test("C comes first, then F, then FHD", () => {
    expect(select({ power: "2520 in-lb", speed: 100 })).toBe("C 7/8");
    expect(select({ power: "2522 in-lb", speed: 100 })).toBe("C 1-1/2");
    expect(select(PUMP)).toBe("F 2-1/2");
    expect(select({ power: "2600000 in-lb", speed: 100 })).toBe("FHD 11");
    expect(select({ power: "48000000 in-lb", speed: 100 })).toMatch(/^#N\/A .*FHD 30.*Torque/);
  });

  test("a gap that no close-coupled size spans names the types that do", () => {
    expect(select({ ...PUMP, gap: 7, type: "F" })).toMatch(/^#N\/A .*F 2-1\/2.*Shaft gap.*FSPCR.*FHDFS\)\.$/);
  });

  test("an engine adds 1.0 to the table's factor, but not to a given one", () => {
    expect(call("COUPLING.SERVICEFACTOR", "gear", "centrifugal pump", "diesel")).toBe(2);
    expect(call("COUPLING.SERVICEFACTOR", "gear", "centrifugal pump", "turbine")).toBe(1);
    expect(call("GEAR.DESIGNTORQUE", "100 Nm", 900, 1.5, "diesel")).toBe(150);
    expect(check("F 2", "Service factor", { driver: "diesel" }).Note).toMatch(/must include the 1\.0/);
  });

  test("an illegible factor is asked for", () => {
    expect(select({ ...LIGHT, application: "windlass" })).toMatch(/^#N\/A .*give it as a number/);
  });
});

describe("designations", () => {
  test.each([
    ["C 7/8", ["c7/8", "C ⅞", "C 0.875"]],
    ["F 2-1/2", ["F2½", "F 2.5", "F 2 1/2", "f-2,5", "F 21/2"]],
    ["FHD 7+", ["FHD 7"]],
    ["FLAMM 3", ["FLMM 3"]],
    ["Nyflex", ["NYFLEX®"]],
  ])("%s is read leniently", (designation, spellings) => {
    for (const text of spellings) expect(findCoupling(text)?.designation).toBe(designation);
  });

  test("Lo-Rez and jaw designations are left to their families", () => {
    for (const text of ["F 59.3/1.23", "F 4.73/.033", "C226"]) expect(findCoupling(text)?.family).not.toBe("gear");
  });

  test("every coupling has its own names, a data sheet and checks", () => {
    const stated = { driverShaft: 2, drivenShaft: "50 mm", gap: 9, axial: 0.1, angular: 0.1, parallel: 0.01 };
    for (const coupling of gear.couplings()) {
      for (const name of coupling.names) expect(findCoupling(name)).toBe(coupling);
      const names = records(call("COUPLING.INFO", coupling.designation)).map((row) => row.Property);
      expect(new Set(names).size).toBe(names.length);
      expect(verdict(coupling.designation, { ...LIGHT, ...stated, maxLength: 30 })).toMatch(/^(pass|verify|fail)/);
      expect(verdict(coupling.designation, LIGHT)).toMatch(/^(pass|verify)/);
    }
  });
});

describe("bores", () => {
  const bore = (coupling, shafts, input = {}) => verdicts(coupling, "Driver bore", "driverShaft", shafts, input);

  test("square, reduced and metric keys have their own limits", () => {
    expect(bore("F 2-1/2", [1.43, 1.44, 3.25, 3.26])).toEqual(["fail", "pass", "pass", "fail"]);
    expect(bore("F 2-1/2", [3.375, 3.38], { key: "reduced" })).toEqual(["pass", "fail"]);
    expect(bore("F 2-1/2", ["88 mm", "89 mm"])).toEqual(["pass", "fail"]);
  });

  test("a rigid hub takes more, at either end, but a flex-rigid coupling has only one", () => {
    expect(verdict("FFR 2-1/2", { ...LIGHT, driverShaft: 4.25, drivenShaft: 3 })).toBe("pass");
    expect(verdict("FFR 2-1/2", { ...LIGHT, driverShaft: 3, drivenShaft: 4.25 })).toBe("pass");
    expect(verdict("FFR 2-1/2", { ...LIGHT, driverShaft: 4, drivenShaft: 4 })).toMatch(/^fail/);
    expect(bore("FRR 2-1/2", [4.25, 4.5])).toEqual(["pass", "fail"]);
    expect(bore("FLAFR 2-1/2", [4.5], { key: "reduced" })).toEqual(["pass"]);
  });

  test("one shaft must fit the shear hub", () => {
    expect(select({ ...LIGHT, type: "CSHP", driverShaft: 1.5, drivenShaft: 2 })).toBe("CSHP 2");
    expect(select({ ...LIGHT, type: "CSHP", driverShaft: 1.75, drivenShaft: 2 })).toBe("CSHP 2-1/2");
  });

  test("what the catalog leaves open is to be verified", () => {
    expect(bore("C 7", [6.625, 7.5, 7.6])).toEqual(["pass", "verify", "fail"]);
    expect(bore("C 7", [7.5], { key: "reduced" })).toEqual(["pass"]);
    expect(bore("FHD 10", [14, "350 mm", "360 mm", 3])).toEqual(["pass", "verify", "fail", "fail"]);
  });
});

describe("mill motors", () => {
  test("a frame selects among the sizes listed for it", () => {
    expect(select({ ...LIGHT, hub: "AISE 608" })).toBe("FMM 2-1/2");
    expect(select({ ...LIGHT, hub: 808, type: "FLAMM" })).toBe("FLAMM 3");
    expect(select({ ...LIGHT, hub: "AISE 624" })).toBe("FLAMM 6");
    expect(info("FMM 3", "overall length", "hub", "610")).toBe(9.66);
    expect(verdict("FMM 3", { ...LIGHT, hub: "AISE 610", driverShaft: 3.25 })).toBe("pass");
  });

  test("without a listed frame, the taper goes to the maker", () => {
    expect(check("FMM 3", "Mill motor hub").Verdict).toBe("verify");
    expect(verdicts("CMM 3", "Mill motor hub", "hub", [608, 610])).toEqual(["verify", "fail"]);
    expect(check("F 3", "Mill motor hub", { hub: 608 }).Verdict).toBe("fail");
    expect(select({ ...LIGHT, hub: 608, driverShaft: 2 })).toMatch(/^#VALUE! driverShaft/);
  });
});

describe("gap and slide", () => {
  test("C spans G to G1, and F can have its hubs reversed", () => {
    expect(verdicts("C 3", "Shaft gap", "gap", [0.1, 0.25, 0.75, 0.8])).toEqual(["verify", "pass", "pass", "fail"]);
    expect(verdicts("F 2", "Shaft gap", "gap", [0.125, 0.5, 1.5, 1.6])).toEqual(["pass", "verify", "pass", "fail"]);
    expect(check("F 2", "Overall length", { gap: 1.5, maxLength: 6 })).toMatchObject({
      Required: 6.38,
      Verdict: "fail",
    });
  });

  test("a spacer or floating shaft has a least length", () => {
    expect(verdicts("CSPCR 3", "Spacer length", "gap", [5.75, 5.7, 0.2])).toEqual(["pass", "fail", "fail"]);
    expect(verdicts("CFS 3", "Floating shaft length", "gap", [5.75, 5.7])).toEqual(["pass", "fail"]);
    expect(info("CSPCR 3", "overall length", "gap", 5.75)).toBe(11.01);
    expect(cell("GEAR.SPACERLENGTH", "CSPCR 3", 4, "US")).toMatch(/^#N\/A gap .* 5\.75 in/);
    expect(cell("GEAR.SHAFTGAP", "CSPCR 3", 4, "US")).toMatch(/^#N\/A spacerLength .* 5\.25 in/);
    expect(cell("GEAR.SPACERLENGTH", "F 3", 4, "US")).toMatch(/^#VALUE! .*FSPCR/);
    expect(cell("GEAR.SPACERLENGTH", "L190", 4, "US")).toMatch(/^#VALUE! .*not in the gear family/);
  });

  test("a slide takes the shortest arrangement that has the travel", () => {
    const allowed = (coupling, axial) => check(coupling, "Slide travel", { axial }).Allowed;
    expect([0.78, 0.79].map((axial) => allowed("FSL 2", axial))).toEqual([0.78, 1.56]);
    expect([3, 4, 5].map((axial) => allowed("FSLX 2", axial))).toEqual([3.31, 4.09, 6.63]);
    expect(select({ ...LIGHT, type: "FSLX", axial: 7 })).toBe("FSLX 2-1/2");
    expect(verdicts("FSL 2", "Slide travel", "gap", [0.31, 0.5], { axial: 1.5 })).toEqual(["pass", "fail"]);
  });

  test("end float is judged only where it is printed", () => {
    expect(verdicts("FLEF 3", "Axial misalignment", "axial", [0.19, 0.2])).toEqual(["pass", "fail"]);
    expect(check("F 3", "Axial misalignment", { axial: 0.01 }).Verdict).toBe("verify");
    expect(check("FRR 3", "Axial misalignment", { axial: 0.01 }).Verdict).toBe("fail");
  });
});

describe("misalignment", () => {
  test("each mesh takes its angle, and an offset needs two", () => {
    expect(verdicts("F 3", "Angular misalignment", "angular", [3, 3.1])).toEqual(["pass", "fail"]);
    expect(verdicts("FFR 3", "Angular misalignment", "angular", [1.5, 1.6])).toEqual(["pass", "fail"]);
    expect(verdicts("F 3", "Parallel misalignment", "parallel", [0.115, 0.12])).toEqual(["pass", "fail"]);
    expect(check("FFR 3", "Parallel misalignment", { parallel: 0.001 }).Verdict).toBe("fail");
    expect(check("FRR 3", "Angular misalignment", { angular: 0.01 }).Verdict).toBe("fail");
    expect(check("Mite", "Parallel misalignment", { parallel: 0.001 }).Verdict).toBe("verify");
  });

  test("angle and offset add in a mesh, and life suffers above the advised angle", () => {
    expect(verdicts("F 3", "Angle per mesh", "angular", [1.5, 1.6])).toEqual(["pass", "verify"]);
    expect(verdicts("F 6", "Angle per mesh", "angular", [1, 1.1])).toEqual(["pass", "verify"]);
    expect(check("F 3", "Angle per mesh", { angular: 2, parallel: 0.069 })).toMatchObject({ Verdict: "fail" });
  });

  test("a floating shaft takes the offset of its span", () => {
    // (20 − 2 × 0.1875 − 2 × 3.59) × tan 1.5°
    expect(check("FFS 3", "Parallel misalignment", { gap: 20, parallel: 0.1 }).Allowed).toBeCloseTo(0.3259, 3);
  });
});

describe("ratings", () => {
  test("speed fails above the unbalanced limit, spacers included, but C may be balanced", () => {
    expect(verdicts("C 3", "Speed", "speed", [3000, 3001, 9001])).toEqual(["pass", "verify", "fail"]);
    expect(verdicts("FSPCR 3", "Speed", "speed", [4000, 4001])).toEqual(["verify", "fail"]);
  });

  test("a peak above the rating goes to the maker up to twice the running torque, and fails beyond", () => {
    const peaks = (running, values) =>
      verdicts("F 1", "Peak torque", "peakTorque", values, { power: `${running} in-lb` });
    expect(peaks(7000, [7600, 14000, 14001])).toEqual(["pass", "verify", "fail"]);
    expect(peaks(1000, [7600, 7601])).toEqual(["pass", "fail"]);
  });

  test("RA is rated in hp per 100 rpm and in thrust", () => {
    expect(select({ power: 179, speed: 1000, type: "RA" })).toBe("RA 2125");
    expect(select({ power: 180, speed: 1000, type: "RAHS" })).toBe("RAHS 2625");
    expect(select({ ...LIGHT, type: "RA", thrust: 31001 })).toBe("RA 3125");
    expect(check("RA 2125", "Thrust").Verdict).toBe("verify");
    expect(check("F 2", "Thrust", { thrust: 10 }).Verdict).toBe("verify");
    expect(verdicts("RA 5000", "Torque", "power", [230, 310, 311])).toEqual(["pass", "verify", "fail"]);
  });

  test("nylon's torque falls with speed", () => {
    const torque = (speed) => cell("GEAR.RATEDTORQUE", "Nyflex", speed, "US");
    expect([50, 100, 1750, 5000].map(torque)).toEqual([1420, 1420, 900, 530]);
    expect(torque(1800)).toBeCloseTo(888, 6);
    expect(torque(5001)).toMatch(/^#N\/A speed/);
    expect(check("Nyflex", "Torque", { maxSpeed: 3000 }).Allowed).toBe(680);
  });

  test("only nylon has a temperature range", () => {
    expect(verdicts("Mite", "Temperature", "temperature", [-41, 150, 151])).toEqual(["fail", "pass", "fail"]);
    expect(check("F 2", "Temperature", { temperature: 100 }).Verdict).toBe("verify");
  });

  test("the data sheet has the figures of the type itself", () => {
    expect(["F 3", "FFR 3", "FMM 3", "FRR 3", "FFS 3"].map((name) => info(name, "weight"))).toEqual([
      80, 86, 104, 91, 172,
    ]);
    expect(["FLA 3", "FLAFR 3"].map((name) => info(name, "overall length"))).toEqual([7.69, 7.41]);
    expect(info("F 3", "Number of shrouded bolts")).toBe(12);
    expect(cell("COUPLING.INFO", "FAFR 3", "overall length")).toMatch(/^#N\/A/);
    expect(["F 3", "FFR 3", "FFS 3"].map((name) => call("GEAR.GREASE", name))).toEqual([0.454, 0.227, 0.454]);
    expect(cell("GEAR.GREASE", "Mite")).toMatch(/^#N\/A .*no lubricant/);
  });
});

describe("properties", () => {
  const type = fc.constantFrom(...Object.keys(gear.choices.type!));
  const speed = fc.integer({ min: 20, max: 5000 });
  const torque = fc.double({ min: 1, max: 7.6, noNaN: true }).map((exponent) => 10 ** exponent);
  const shaft = fc.option(fc.integer({ min: 8, max: 96 }).map((eighths) => eighths / 8));
  const fits = (result) => !result.startsWith("#N/A");

  test("more torque never selects a lower rating within a type", () => {
    fc.assert(
      fc.property(type, speed, torque, torque, shaft, (type, speed, a, b, driverShaft) => {
        const [light, heavy] = [Math.min(a, b), Math.max(a, b)].map((load) =>
          select({ power: `${load.toFixed(1)} in-lb`, speed, type, driverShaft }),
        );
        if (fits(heavy)) expect(info(light, "rated torque")).toBeLessThanOrEqual(info(heavy, "rated torque"));
      }),
    );
  });

  test("SI and US forms of a duty agree, and the selection does not fail its checks", () => {
    fc.assert(
      fc.property(type, speed, fc.integer({ min: 1, max: 3000 }), shaft, (type, speed, hp, gap) => {
        const us = { power: hp, speed, type, gap };
        const chosen = select(us);
        const si = select({ power: hp * 0.7456998715822702, speed, type, gap: gap && gap * 25.4, units: "SI" });
        expect(fits(si) && si).toBe(fits(chosen) && chosen);
        if (fits(chosen)) expect(verdict(chosen, us)).not.toMatch(/^fail/);
      }),
    );
  });
});
