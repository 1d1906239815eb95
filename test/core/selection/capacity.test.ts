import fc from "fast-check";
import { attempt, CouplingError } from "../../../src/core/base/errors";
import { BUNDLED, FAMILIES } from "../../../src/core/families/registry";
import { readDuty } from "../../../src/core/model/duty";
import { priceOf } from "../../../src/core/quoting/prices/pricing";
import { shortlist } from "../../../src/core/selection/select";

const WITHOUT_CAPACITIES = { families: FAMILIES.map((family) => ({ ...family, capacity: undefined })) };

const OPTIONS = [
  [],
  ["gap", 140],
  ["key", "square"],
  ["key", "reduced"],
  ["axial", 8],
  ["flywheel", 11.5],
  ["type", "0"],
];
const byRatio = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low * (high / low) ** (step / 1000));

function outcome(duty, catalog, { id }) {
  const searched = catalog.families.filter((family) => family.id === id);
  const found = attempt(() => shortlist(duty, { ...catalog, searched }, priceOf));
  if (found instanceof CouplingError) return found.message;
  return [
    found.candidates.map(({ coupling, governedBy }) => [coupling.designation, governedBy]),
    found.misses.map(({ reason }) => reason),
  ];
}

test.each(FAMILIES)("passing over the sizes of $id by their capacity changes no answer", (family) => {
  const shaft = fc.option(byRatio(5, 600));
  const drive = fc.tuple(byRatio(0.05, 50_000), byRatio(50, 30_000), shaft, shaft, fc.constantFrom(...OPTIONS));
  fc.assert(
    fc.property(drive, ([power, speed, driverShaft, drivenShaft, options]) => {
      const duty = readDuty({ power, speed, application: 1.5, driverShaft, drivenShaft, options });
      expect(outcome(duty, BUNDLED, family)).toEqual(outcome(duty, WITHOUT_CAPACITIES, family));
    }),
    { seed: 15, numRuns: 80 },
  );
});
