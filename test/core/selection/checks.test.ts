import fc from "fast-check";
import { attempt, CouplingError } from "../../../src/core/base/errors";
import { errataIn, Notes } from "../../../src/core/catalog/notes";
import { BUNDLED } from "../../../src/core/families/registry";
import { readDuty } from "../../../src/core/model/duty";
import { termsOf } from "../../../src/core/model/factor";
import { assess } from "../../../src/core/selection/assess";
import { select } from "../../../src/core/selection/select";
import { couplingNamed } from "../../support/couplings";
import { duties } from "../../support/duties";

function dutyFrom({ power, speed, application, driverShaft, drivenShaft, ...options }: any) {
  return readDuty({ power, speed, application, driverShaft, drivenShaft, options: Object.entries(options) });
}

const couplings = fc.constantFrom(...BUNDLED.families).chain((family) => fc.constantFrom(...family.couplings()));
const conditions = fc.record(
  {
    gap: fc.integer({ min: 2, max: 400 }),
    flywheel: fc.constantFrom(10, 14),
    chemical: fc.constantFrom("oil", "steam", "glycol"),
    vibratoryTorque: fc.integer({ min: 1, max: 500 }),
    stiffness: fc.integer({ min: 100, max: 100_000 }),
  },
  { requiredKeys: [] },
);

test("ids are distinct, verify has a reason, bounds agree with the verdict, and terms make up the factor", () => {
  fc.assert(
    fc.property(couplings, duties, conditions, (coupling, input, more) => {
      const assessment = attempt(() => assess(coupling, dutyFrom({ ...input, ...more }), BUNDLED));
      fc.pre(!(assessment instanceof CouplingError));
      const { checks, factor } = assessment as any;
      expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
      for (const { id, verdict, reason, required, bounds } of checks) {
        expect([id, reason !== undefined]).toEqual([id, verdict === "verify"]);
        if (!bounds || verdict === "verify") continue;
        const { min = -Infinity, max = Infinity } = bounds;
        const slack = 1e-8 * Math.abs(required);
        expect([id, min <= required + slack && required - slack <= max]).toEqual([id, verdict === "pass"]);
      }
      const total = termsOf(factor).reduce((sum, { value, isAdded }) => (isAdded ? sum + value : sum * value), 1);
      expect(total).toBeCloseTo(factor.value, 9);
    }),
    { numRuns: 600 },
  );
});

test("CJ's factor lists K1, K2 and K3", () => {
  const duty = dutyFrom({ power: 15, speed: 1450, application: 1.3, starts: 200, temperature: 40 });
  expect(termsOf(assess(couplingNamed("CJ 38/45"), duty, BUNDLED).factor)).toMatchObject([
    { name: "K1", value: 1.3 },
    { name: "K2", value: 1.2 },
    { name: "K3", value: 1.2 },
  ]);
});

test("an erratum stays an entry of the note that rests on it", () => {
  const { factor } = assess(
    couplingNamed("F 2"),
    dutyFrom({ power: 1, speed: 900, application: "car puller" }),
    BUNDLED,
  );
  expect(errataIn(factor.note)).toMatchObject([{ treatment: "corrected", printed: 15, used: 1.5 }]);
});

test("a selection writes no note", () => {
  const written = jest.spyOn(Notes.prototype, "toString");
  const duty = dutyFrom({ power: 300, speed: 1500, application: 1, flywheel: 14, drivenShaft: 80, rank: "oversize" });
  expect(select(duty, BUNDLED, () => undefined).checks.length).toBeGreaterThan(3);
  expect(written).not.toHaveBeenCalled();
});
