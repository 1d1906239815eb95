import kinds from "../../catalog/descriptions/kinds.json";
import machines from "../../catalog/descriptions/machines.json";
import { serviceFactors as cj } from "../../src/core/families/cj/tables";
import { serviceFactors as gear } from "../../src/core/families/gear/tables";
import { stiffnessFactors as gs } from "../../src/core/families/gs/tables";
import { serviceFactors as jaw } from "../../src/core/families/jaw/tables";
import { serviceFactors as lf } from "../../src/core/families/lf/tables";
import { serviceFactors as lorez } from "../../src/core/families/lorez/tables";
import { findPhrase, VOCABULARY } from "../../src/core/reading/descriptions/vocabulary";

const TABLES = { jaw, cj, gs, gear, lf, lorez };
const rowsOf = (family) => TABLES[family].rows.map(({ id }) => id).filter((id) => id !== "Normal drives");

describe.each(Object.keys(TABLES))("%s", (family) => {
  test("the phrases reach every row, and no row that is not there", () => {
    const reached = new Set(VOCABULARY.flatMap(({ rows }) => rows[family] ?? []));
    reached.delete("Normal drives");
    expect([...reached].sort()).toEqual(rowsOf(family).sort());
  });

  test("a row's own label leads to it", () => {
    // Elevators may carry people; "bucket elevator" reaches that row.
    const labels = rowsOf(family).filter((label) => label !== "Elevators");
    const factor = (label) => TABLES[family].row(label).cell(family === "jaw" ? "motor" : "factor");
    const leadsAstray = (label) =>
      !findPhrase(label).rows[family]?.includes(label) ||
      findPhrase(label).rows[family].some((other) => factor(other) !== factor(label));
    expect(labels.filter(leadsAstray)).toEqual([]);
  });
});

test("no two entries claim one phrase, in any word order", () => {
  const stolen = VOCABULARY.flatMap((entry) =>
    [entry.phrase, ...entry.also].filter((phrase) => findPhrase(`${phrase.toUpperCase()}.`) !== entry),
  );
  expect(stolen).toEqual([]);
});

test("a phrase whose rows differ in their factors is marked as a kind", () => {
  const factors = (family, labels) =>
    new Set(labels.map((label) => TABLES[family].row(label).optional(family === "jaw" ? "motor" : "factor")));
  const isOpen = ({ rows }) => Object.entries(rows).some(([family, labels]) => factors(family, labels).size > 1);
  expect(VOCABULARY.filter((entry) => isOpen(entry) && !entry.isKind).map(({ phrase }) => phrase)).toEqual([]);
});

test("the words of descriptions lead only to phrases that exist", () => {
  const { rows, like, classes, short } = machines;
  const strengths = Object.values(kinds.kinds).flatMap(
    ({ types, services, jobs, hints, vague, serving, otherwise }) => [
      ...[types, services, jobs, hints, vague],
      ...[serving, otherwise].map((meaning) => meaning && { [meaning]: [] }),
    ],
  );
  const meanings = [rows, like, classes, short, ...strengths].flatMap((lists) => Object.keys(lists ?? {}));
  const phrases = VOCABULARY.map(({ phrase }) => phrase);
  expect(meanings.flatMap((meaning) => meaning.split(" | ")).filter((phrase) => !phrases.includes(phrase))).toEqual([]);
});
