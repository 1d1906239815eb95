import fc from "fast-check";
import { attempt, CouplingError } from "../../../src/core/base/errors";
import { BUNDLED, FAMILIES } from "../../../src/core/families/registry";
import { readDuty } from "../../../src/core/model/duty";
import { priceOf } from "../../../src/core/quoting/prices/pricing";
import { shortlist } from "../../../src/core/selection/select";

const WITHOUT_SHORTCUTS = {
  families: FAMILIES.map((family) => ({
    ...family,
    capacity: undefined,
    procedure: (...args) => ({ ...family.procedure(...args), cannotPass: undefined }),
  })),
};

const byRatio = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low * (high / low) ** (step / 1000));

const OPTIONS = fc
  .record(
    {
      gap: fc.oneof(byRatio(1, 3000), fc.constantFrom(100, 140, 180, 250)),
      angular: byRatio(0.1, 8),
      parallel: byRatio(0.05, 30),
      axial: byRatio(0.3, 60),
      temperature: fc.integer({ min: -60, max: 250 }),
      key: fc.constantFrom("square", "reduced"),
      chemical: fc.constantFrom("oil", "acetone", "humidity"),
      flywheel: fc.constantFrom(6.5, 11.5, 18),
    },
    { requiredKeys: [] },
  )
  .chain((options) =>
    fc.shuffledSubarray(Object.entries(options), { maxLength: Math.min(2, Object.keys(options).length) }),
  );

/** No narrowing as often as any one type, hub or element. */
const narrowingOf = ({ choices }) =>
  fc
    .constantFrom(
      [],
      ...Object.entries(choices).map(([option, words]) => Object.keys(words).map((word) => [option, word])),
    )
    .chain((pairs) => (pairs.length > 0 ? fc.constantFrom(...pairs) : fc.constant([])));

function outcome(duty, catalog, { id }) {
  const searched = catalog.families.filter((family) => family.id === id);
  const found = attempt(() => shortlist(duty, { ...catalog, searched }, priceOf));
  if (found instanceof CouplingError) return found.message;
  return [
    found.candidates.map(({ coupling, governedBy }) => [coupling.designation, governedBy]),
    found.misses.map(({ reason }) => reason),
  ];
}

test.each(FAMILIES)("passing over the sizes of $id that cannot serve changes no answer", (family) => {
  const shaft = fc.option(byRatio(5, 600));
  const drive = fc.tuple(
    byRatio(0.05, 50_000),
    byRatio(50, 30_000),
    shaft,
    shaft,
    OPTIONS,
    narrowingOf(family),
    fc.constantFrom("simplest", "verified"),
  );
  fc.assert(
    fc.property(drive, ([power, speed, driverShaft, drivenShaft, conditions, narrowing, rank]) => {
      const options = [...conditions.flat(), ...narrowing, "rank", rank];
      const duty = readDuty({ power, speed, application: 1.5, driverShaft, drivenShaft, options });
      expect(outcome(duty, BUNDLED, family)).toEqual(outcome(duty, WITHOUT_SHORTCUTS, family));
    }),
    { seed: 15, numRuns: 150 },
  );
});
