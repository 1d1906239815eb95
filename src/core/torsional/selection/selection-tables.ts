import { findCheck, type Topic } from "../../model/check";
import { POWER_LOSS, VIBRATORY_TORQUE } from "../../model/topics";
import type { Grid } from "../../reading/quantities/cells";
import { headingWithUnit } from "../../base/format";
import type { Kind } from "../../base/units";
import { checkTable } from "../../reports/selection-tables";
import { cellValue } from "../../reports/values";
import { describeAssessment } from "../../selection/explain";
import { checkByAnalysis, governingCheck, selectByAnalysis } from "./select";
import { type Analysis, type SelectionInput, Trial } from "./trial";
import { PASSAGE_TORQUE } from "./vibration-checks";

type Figure = number | string | undefined;

const requiredBy =
  (topic: Topic) =>
  ({ checks }: Analysis): Figure =>
    findCheck(checks, topic)?.required;

const FIGURES: readonly (readonly [label: string, kind: Kind, read: (analysis: Analysis) => Figure])[] = [
  ["Stiffness", "stiffness", ({ stiffness }) => stiffness],
  ["Required torque", "torque", ({ torque }) => torque.required],
  ["Rated torque", "torque", ({ torque }) => torque.allowed],
  ["Vibratory torque", "torque", requiredBy(VIBRATORY_TORQUE)],
  ["Passage torque", "torque", requiredBy(PASSAGE_TORQUE)],
  ["Power loss", "power", requiredBy(POWER_LOSS)],
];

export function survivorTable(input: SelectionInput): Grid {
  const trial = new Trial(input);
  const { units } = trial.duty;
  const headings = FIGURES.map(([label, kind]) => headingWithUnit(label, kind, units));
  return [
    ["Coupling", "Family", "Verdict", "Worst speed (rpm)", "Order", "Margin", "Governed by", ...headings, "Notes"],
    ...selectByAnalysis(trial).map((analysis) => {
      const { name = "", worst, utilization } = governingCheck(analysis) ?? {};
      return [
        analysis.coupling.designation,
        analysis.coupling.family,
        analysis.verdict,
        worst?.speed ?? "",
        worst?.order ?? "",
        utilization === undefined ? "" : 1 - utilization,
        name,
        ...FIGURES.map(([, kind, read]) => cellValue(read(analysis), kind, units)),
        describeAssessment(analysis, units),
      ];
    }),
  ];
}

export function analysisCheckTable(input: SelectionInput & { readonly coupling: unknown }): Grid {
  const trial = new Trial(input);
  return checkTable(checkByAnalysis(input.coupling, trial), trial.duty.units);
}
