import fc from "fast-check";
import { call, cell, duty, records } from "../../support/call";

const application = "centrifugal pump";
const select = (input) => cell("COUPLING.SELECT", ...duty({ application, ...input }));
const verdict = (coupling, input) => cell("COUPLING.VERDICT", coupling, ...duty({ application, ...input }));
const checks = (coupling, input) => records(call("COUPLING.CHECK", coupling, ...duty({ application, ...input })));
const bom = (coupling, first?, second?, units?, ...options) =>
  records(call("COUPLING.BOM", coupling, first, second, units, options));
const partNames = (coupling, ...rest) => bom(coupling, ...rest).map(({ Part }) => Part);
const us = (power, speed, driverShaft?, drivenShaft?) => ({ power, speed, driverShaft, drivenShaft, units: "US" });

describe("a flywheel", () => {
  const engine = { power: 5, speed: 1800, flywheel: 11.5 };

  test.each(["L150 NBR", "CJ 38/45 92A", "GS 38/45 92A", "C 2", "F 2"])("fails %s, which has no flange", (coupling) => {
    expect(verdict(coupling, { ...engine, application: 2 })).toMatch(/^fail: Flywheel: It has no flange/);
    expect(cell("COUPLING.BOM", coupling, null, null, null, ["flywheel", 11.5])).toMatch(/^#N\/A .*no flange/);
  });

  test("leaves a flanged curved jaw to the maker", () => {
    expect(verdict("CJLFH 38/45 92A", engine)).toMatch(/^verify: .*adapter plate/);
  });

  test("never gets a jaw, even where a torsional coupling is hard to find", () => {
    const inertias = { driverInertia: 3.5, drivenInertia: 0.66, minSpeed: 800, driver: "6-cylinder diesel" };
    expect(select({ power: 330, speed: 1800, drivenShaft: 80, flywheel: 14, ...inertias })).not.toMatch(/NBR|^CJ/);
  });
});

test.each(["L150", "CJ 38/45", "GS 38/45", "F 2"])("%s has no parts for a wide gap or a long slide", (coupling) => {
  for (const option of ["gap", "axial"])
    expect(cell("COUPLING.BOM", coupling, null, null, null, [option, 200])).toMatch(/^#N\/A .*fails on/);
});

describe("a shaft gap", () => {
  const small = { power: 1.5, speed: 1450, driverShaft: 24, drivenShaft: 24 };

  test("brings in the spacer of the gear catalog's second example", () => {
    const example = { ...us(400, 3600, 2.375, 2.875), gap: 7 };
    expect([select(example), select({ ...example, family: "gear" })]).toEqual(["FSPCR 2-1/2", "FSPCR 2-1/2"]);
  });

  test("brings in a floating shaft from the 20 in of its third example", () => {
    expect(select({ ...us(1440, 1000, 4, 3.5), application: 1, gap: 20, family: "gear" })).toMatch(/^[CF]FS /);
  });

  test("is not bridged by a much larger size, though the next one may suit it", () => {
    // The hubs of CJ 24/32, 28/38 and 75/90 stand 18, 20 and 40 mm apart.
    expect(select({ ...small, gap: 40 })).toMatch(/SPC/);
    expect(select({ ...small, gap: 40, type: "CJ" })).toMatch(/^#N\/A Nothing fits.*Shaft gap/);
    expect(select({ ...small, driverShaft: 28, gap: 20 })).toBe("CJ 28/38 92A");
  });

  test("is not bridged by a weaker spider in a size that is too large for the standard one", () => {
    const input = { power: 3, speed: 1470, driverShaft: 28, drivenShaft: 24, gap: 25, family: "cj" };
    expect(select(input)).toBe("CJSPC 24/32 92A");
  });

  test("fails a jaw where it is wide, and gets no advice where it is small", () => {
    expect(verdict("L150 NBR", { ...small, gap: 140 })).toMatch(/^fail: Shaft gap: .*needs a spacer/);
    expect(verdict("L150 NBR", { ...small, gap: 2 })).toMatch(/^verify: Shaft gap/);
    expect(verdict("L150 NBR", { ...small, gap: 2 })).not.toMatch(/spacer|wide/);
  });

  test.each([undefined, "CJDSPC"])("is named in the designation, with type %s", (type) => {
    const coupling = select({ power: 15, speed: 1450, driverShaft: 42, drivenShaft: 32, gap: 100, type });
    expect(coupling).toBe("CJDSPC 38/45 92A");
    expect(partNames(coupling, 42, 32)).toContain("CJDSPC 38/45 spacer");
  });
});

describe("axial movement", () => {
  test("beyond a close coupling's float brings in a slide, and a little does not", () => {
    // FSL 2 slides 2 × 0.78 in, and FSLX 1-1/2 slides 3.38 in.
    const selected = [0.05, 1.5, 3].map((axial) => select({ ...us(100, 1800, 2, 2), family: "gear", axial }));
    expect(selected).toEqual(["C 2", "FSL 2", "FSLX 1-1/2"]);
    expect(select({ ...us(10, 1800, 1, 1), axial: 3 })).toBe("FSLX 1-1/2");
  });

  test.each([
    ["FSLX 3", 7, ["standard", "long slide"]],
    ["FSLX 3", 8.5, ["slide", "long slide"]],
    ["FSLX 3", 15, ["long slide", "long slide"]],
    ["FSL 3", 1, ["standard", "slide"]],
    ["FSL 3", 2, ["slide", "slide"]],
  ])("gives %s, for %s in, the hubs of its halves", (coupling, axial, hubs) => {
    const listed = partNames(coupling, 3, 2.5, "US", "axial", axial).map((name) => name.split(",")[0]);
    expect(listed.slice(0, 2)).toEqual(hubs.map((hub) => `${coupling} ${hub} hub`));
  });

  test("beyond the longest standard slide goes to the maker", () => {
    const input = { ...us(100, 1800, 2, 2), axial: 20 };
    expect(select(input)).toBe("FSLX 1-1/2");
    expect(verdict("FSLX 1-1/2", input)).toMatch(/^verify: Slide travel: .*made to order/);
  });

  test("below the standard 0.19 in of FLEF 2-1/2 needs it modified", () => {
    expect(verdict("FLEF 2-1/2", { ...us(500, 1800, 3, 3), axial: 0.19 })).toBe("pass");
    expect(verdict("FLEF 2-1/2", { ...us(500, 1800, 3, 3), axial: 0.09 })).toMatch(/^verify: .*modified/);
    expect(bom("FLEF 2-1/2", 3, 3, "US", "axial", 0.09)[0].Notes).toMatch(/end float modified to 0.09 in/);
  });
});

describe("a high speed", () => {
  test("brings in the labyrinth seal series", () => {
    expect(select(us(1000, 6000, 2.5, 2.5))).toBe("FLA 2-1/2");
    expect(select({ ...us(3000, 3600, 4.5, 4.5), family: "gear" })).toBe("FLA 4-1/2");
  });

  test("is what the alloy steel series are for, and not a thin shaft", () => {
    expect(select({ power: 0.2, speed: 980, application: "gear pump", driverShaft: 9, maxDiameter: 200 })).toMatch(
      /^LF1 /,
    );
  });

  test("up to 3 × the 6000 rpm of C 7/8 needs it balanced", () => {
    expect(verdict("C 7/8", us(100, 7000, 1, 1))).toMatch(/^verify: Speed: .*balanced/);
    expect(verdict("C 7/8", us(100, 18_500, 1, 1))).toMatch(/^fail: Speed/);
    expect(bom("C 7/8", 1, 1, "US", "maxSpeed", 7000)[0].Notes).toMatch(/balanced/);
  });

  test("takes a type that needs no balancing first, even where neither can be judged on the heat", () => {
    expect(select({ ...us(400, 3600, 2.375, 2.875), family: "gear", temperature: 120 })).toBe("F 2-1/2");
  });

  test("brings in the locking device hub, which the designation names", () => {
    const spindle = { power: "5 Nm", speed: 12_000, application: "spindle", driverShaft: 19, drivenShaft: 19 };
    expect(select(spindle)).toBe("GS 24/32 92A LD");
    expect(select({ ...spindle, hub: "LD" })).toBe("GS 24/32 92A");
    expect(cell("COUPLING.INFO", "gs 24 (LD hub)", "max speed")).toEqual([[13_800]]);
    expect(partNames("GS 24/32 92A LD", 19, 19)[0]).toMatch(/LD hub/);
    expect(verdict("GS 24/32 92A LD", { ...spindle, hub: "clamp" })).toMatch(/^#VALUE! hub is clamp/);
  });
});

describe("bolts", () => {
  test("ask for a flanged type, and are listed with their number and size", () => {
    expect(select({ ...us(100, 1800, 2, 2), bolts: "exposed" })).toBe("F 1-1/2");
    const set = (...options) => bom("F 2-1/2", 3, 3, "US", ...options).find(({ Part }) => /bolts/.test(Part));
    expect(set().Notes).toMatch(/10 shrouded bolts, 1\/2-20/);
    expect(set("bolts", "exposed")).toMatchObject({
      Part: "F 2-1/2 set of flange bolts, exposed",
      Notes: expect.stringMatching(/6 exposed bolts, 5\/8-18/),
    });
  });

  test.each([
    ["F 5-1/2", "pass"],
    ["F 6", "fail"],
    ["FHD 7+", "fail"],
    ["FLA 6", "verify"],
  ])("that are shrouded give %s a %s", (coupling, expected) => {
    expect(verdict(coupling, { ...us(5000, 1000), bolts: "shrouded" }).split(":")[0]).toBe(expected);
  });
});

test("vertical shafts pass the types that the catalog rates for them", () => {
  const vertical = { ...us(20, 1800, 1.5, 1.5), orientation: "vertical" };
  const verdicts = ["C 2", "F 2", "FSPCR 2", "L150 NBR"].map(
    (coupling) => checks(coupling, vertical).find(({ Check }) => Check === "Orientation")?.Verdict,
  );
  expect(verdicts).toEqual(["pass", "pass", "verify", "verify"]);
  expect(partNames("F 2", 2, 2, "US", "orientation", "vertical")).toContain("F 2 vertical plate with button");
  expect(verdict("L150 NBR", { ...vertical, orientation: "horizontal" })).toBe("pass");
});

test("what SELECT returns passes CHECK with no narrowing option, and BOM lists the parts that the duty needs", () => {
  const sometimes = (...values) => fc.oneof(fc.constant(undefined), fc.constantFrom(...values));
  const duties = fc.record({
    power: fc.constantFrom(0.75, 4, 15, 55, 250, 1200),
    speed: fc.constantFrom(300, 1450, 2950, 6000, 12_000),
    application: fc.constantFrom(application, "belt conveyor", "spindle"),
    gap: sometimes(5, 20, 60, 100, 140, 250, 600, 1500),
    axial: sometimes(0.5, 4, 30, 150),
    flywheel: fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, fc.constantFrom(10, 11.5, 14)),
    bolts: sometimes(undefined, undefined, "exposed", "shrouded"),
    rank: sometimes("verified", "least oversize"),
  });
  const narrowings = sometimes({ family: "gear" }, { family: "cj" }, { type: "CJDSPC" }, { type: "taper lock" });
  fc.assert(
    fc.property(duties, narrowings, (input, narrowing) => {
      // A shaft that runs at 25 MPa.
      const drivenShaft = Math.ceil(Math.cbrt((16 * 9549 * input.power) / input.speed / Math.PI / 25e6) * 1000);
      const coupling = select({ ...input, drivenShaft, ...narrowing });
      fc.pre(!coupling.startsWith("#"));
      const found = verdict(coupling, { ...input, drivenShaft });
      expect(found).toMatch(/^(pass|verify)/);
      const { gap = 0, axial = 0, flywheel } = input;
      const stated = Object.entries(input).filter(([name, value]) => value && /gap|axial|flywheel|bolts/.test(name));
      const parts = call("COUPLING.BOM", coupling, null, drivenShaft, null, stated.flat()).join();
      expect(parts).toMatch(/^Quantity/);
      if (flywheel) expect(parts).toMatch(/flywheel|flange|SAE/i);
      // A Lo-Rez coupling is as long as the hubs that it is ordered with.
      else if (gap >= 100 && /steel-spring/.test(parts)) expect(found).toMatch(/Shaft gap/);
      else if (gap >= 100) expect(parts).toMatch(/spacer|floating|slide|tube/i);
      if (axial >= 30 && !flywheel) expect(parts).toMatch(/slide/i);
      if (narrowing?.type === "taper lock") expect(parts).toMatch(/Taper bushing/);
    }),
    { numRuns: 200 },
  );
});
