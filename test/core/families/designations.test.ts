import { BUNDLED } from "../../../src/core/families/registry";
import { findDesignation, readDesignation } from "../../../src/core/selection/designations";

test.each([
  ["l-190", "L190 NBR"],
  ["L 190 (Hytrel)", "L190 Hytrel"],
  ["L190, urethane", "L190 Urethane"],
  ["F2½", "F 2-1/2"],
  ["F 2 1/2", "F 2-1/2"],
  ["f2–1/2", "F 2-1/2"],
  ["F21/2", "F 2-1/2"],
  ["C⅞", "C 7/8"],
  ["cj38/45-98a", "CJ 38/45 98A"],
  ["CJ\u00a038/45", "CJ 38/45 92A"],
  ["LF250", "LF250 HTR60"],
  ["LF2 HTR50", "LF2 HTR50"],
  ["E/SF 27.2/0.440", "E 27.2/.440"],
  ["E 27,2/0,440", "E 27.2/.440"],
])("%s is %s", (text, designation) => {
  expect(findDesignation(BUNDLED, text)?.designation).toBe(designation);
});

test.each(["E2 7.2/.440", "L1 90", "LF3 0", "F 1 0"])("%s is not read as one number", (text) => {
  expect(findDesignation(BUNDLED, text)).toBeUndefined();
});

test.each([
  ["Lovejoy L150", "L150 NBR"],
  ["L100 coupling", "L100 NBR"],
  ["COUPLING, JAW, HYTREL, L190", "L190 Hytrel"],
  ["LOVEJOY® L-110 jaw coupling complete w/ urethane spider", "L110 Urethane"],
  ["Sier-Bath gear coupling, size F 2½", "F 2-1/2"],
  ["Lovejoy curved jaw CJ 38/45, 98A", "CJ 38/45 98A"],
  ["Lo-Rez E 27.2/.440", "E 27.2/.440"],
  ["L190 SOX spider", "L190 NBR"],
  [12274, "L190 NBR"],
  ["Item no. 685144-12274", "L190 NBR"],
])("on an order, %s is %s", (text, designation) => {
  expect(readDesignation(BUNDLED, text).designation).toBe(designation);
});

test.each([
  ["L099/100 SOX (NBR)", /spider that two sizes share. Give "L099 NBR" or "L100 NBR"/],
  ["71942", /item number of a CJ 14 hub/],
  ["ROTEX 38", /another maker's.*option catalog\.$/],
  ["Falk 1020T10", /another maker's/],
  ["KTR Rotex GS 24", /another maker's/],
  ["Zorbex 38", /not in the catalog\. COUPLING.LIST has them all.*option catalog\.$/],
  ["Lovejoy L195", /Did you mean "L\d+ NBR"/],
])("%s is refused", (text, message) => {
  expect(() => readDesignation(BUNDLED, text)).toThrow(message);
});
