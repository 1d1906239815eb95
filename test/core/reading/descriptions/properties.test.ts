import fc from "fast-check";
import { describe as read } from "../../../../src/core/reading/descriptions/describe";
import { knownWords } from "../../../../src/core/reading/descriptions/lexicon";
import { VOCABULARY } from "../../../../src/core/reading/descriptions/vocabulary";
import { cell } from "../../../support/call";

const SEEDED = { seed: 10, numRuns: 600 };
const words = (text) => fc.constantFrom(...text.split(", "));

const names = fc.constantFrom(
  ...VOCABULARY.filter(({ isKind, isClass }) => !isKind && !isClass).flatMap(({ phrase, also }) => [phrase, ...also]),
);
const before = words(
  "Area 3, north, No. 2, P-101A, standby, primary, water, cooling water, oil, acid, slurry, coal, sump, feed, discharge, transfer, " +
    "vertical, centrifugal, belt, exhaust, pump house, crusher building, kiln, mixer feed, boiler, Zappo",
);
const after = words(
  "2, B, (standby), motor, drive, x2, 45 kW, - north yard, for cooling water, (centrifugal), at fan house, Zappo",
);
const around = fc.tuple(fc.array(before, { maxLength: 3 }), fc.array(after, { maxLength: 2 }));

test("words around a machine's name never lower its factor", () => {
  const families = fc.constantFrom("jaw", "cj", "gear", "lf", "lorez");
  fc.assert(
    fc.property(names, around, families, (name, [first, last], family) => {
      const alone = cell("COUPLING.SERVICEFACTOR", family, name);
      const worded = cell("COUPLING.SERVICEFACTOR", family, [...first, name, ...last].join(" "));
      if (typeof alone === "number" && typeof worded === "number") expect(worded).toBeGreaterThanOrEqual(alone);
    }),
    SEEDED,
  );
});

test("no words around a lift for people get it sized", () => {
  const lifts = words("passenger lift, staff elevator, man lift, escalator, personnel hoist, lift");
  fc.assert(
    fc.property(lifts, around, (lift, [first, last]) => {
      expect(read([...first, lift, ...last].join(" "), { inList: true }).found).not.toBe("machine");
    }),
    SEEDED,
  );
});

test("any run of known words is read, and a list never gets a kind that its family would refuse", () => {
  const word = fc.oneof(fc.constantFrom(...knownWords()), words("pump, fan, mill, -, (, ), for, 2"), fc.string());
  fc.assert(
    fc.property(fc.array(word, { maxLength: 8 }), (parts) => {
      const description = read(parts.join(" "), { inList: true });
      if (description.found !== "machine") return;
      expect(description.application.isKind).toBeUndefined();
      expect(description.note !== "" || description.basis === "phrase").toBe(true);
    }),
    SEEDED,
  );
});
