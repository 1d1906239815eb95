import fc from "fast-check";
import { attempt, CouplingError } from "../../../src/core/base/errors";
import { BUNDLED } from "../../../src/core/families/registry";
import { readSetting } from "../../../src/core/model/duty";
import { partsOf } from "../../../src/core/quoting/bom";
import { listedParts, priceOf } from "../../../src/core/quoting/prices/pricing";
import { readPrices } from "../../../src/core/reading/prices/price-list";

const couplings = fc.constantFrom(...BUNDLED.families).chain((family) => fc.constantFrom(...family.couplings()));
const shafts = fc.constantFrom(null, 24, 38, 60, 110, "1-3/8 in", "SAE B");
const options = fc.constantFrom([], [], ["flywheel", 11.5], ["gap", 180], ["key", "reduced"]);
const orders = fc
  .record({ coupling: couplings, driverShaft: shafts, drivenShaft: shafts, options })
  .map(({ coupling, ...input }) => {
    const setting = readSetting(input);
    const parts = attempt(() => partsOf(coupling, setting, BUNDLED));
    return { coupling, setting, parts: parts instanceof CouplingError ? [] : parts };
  })
  .filter(({ parts }) => parts.length > 0);
const listOf = (names: string[]) => readPrices([["Part", "Price"], ...names.map((name) => [name, 10])])!;

test("a coupling never costs less than its floor", () => {
  fc.assert(
    fc.property(orders, ({ coupling, setting, parts }) => {
      const prices = priceOf(setting, listOf(parts.map(({ name }) => name)), BUNDLED);
      const pieces = parts.reduce((sum, { quantity }) => sum + quantity, 0);
      expect(prices.of(coupling)).toBeCloseTo(10 * pieces);
      expect(prices.floor(coupling)).toBeLessThanOrEqual(prices.of(coupling)!);
    }),
    { numRuns: 60 },
  );
});

test("a part never takes the price of another, however near their names are", () => {
  const neighbors = fc.tuple(orders, fc.integer({ min: -3, max: 3 }), shafts);
  fc.assert(
    fc.property(neighbors, ([{ coupling, setting, parts }, step, driverShaft]) => {
      const all = BUNDLED.families.find(({ id }) => id === coupling.family)!.couplings();
      const neighbor = all.at((all.indexOf(coupling) + step) % all.length)!;
      const others = attempt(() => partsOf(neighbor, readSetting({ driverShaft, drivenShaft: driverShaft }), BUNDLED));
      fc.pre(!(others instanceof CouplingError));
      const names = (others as typeof parts).map(({ name }) => name);
      for (const { part, match } of listedParts(coupling, setting, listOf(names), BUNDLED)) {
        const isWhole = !parts.some(({ name }) => name === part.name);
        for (const { name } of match.listings) expect(part.name).toContain(isWhole ? name.split(" ")[0] : name);
      }
    }),
    { numRuns: 60 },
  );
});
