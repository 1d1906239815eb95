import { serviceFactors as cj } from "../../src/core/catalog/tables/cj";
import { serviceFactors as gear } from "../../src/core/catalog/tables/gear";
import { stiffnessFactors as gs } from "../../src/core/catalog/tables/gs";
import { serviceFactors as jaw } from "../../src/core/catalog/tables/jaw";
import { serviceFactors as lf } from "../../src/core/catalog/tables/lf";
import { serviceFactors as lorez } from "../../src/core/catalog/tables/lorez";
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
