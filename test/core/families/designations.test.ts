import { findCoupling } from "../../../src/core/selection/designations";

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
  expect(findCoupling(text)?.designation).toBe(designation);
});

test.each(["E2 7.2/.440", "L1 90", "LF3 0", "F 1 0"])("%s is not read as one number", (text) => {
  expect(findCoupling(text)).toBeUndefined();
});
