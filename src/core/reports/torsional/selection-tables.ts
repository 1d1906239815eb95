import { findCheck, type Topic } from "../../model/check";
import { POWER_LOSS, VIBRATORY_TORQUE } from "../../model/topics";
import type { Grid } from "../../reading/quantities/cells";
import { headingWithUnit } from "../../base/format";
import { sentences } from "../../base/text";
import type { Kind } from "../../base/units";
import { checkTable } from "../selection-tables";
import { cellValue } from "../values";
import { describeAssessment } from "../../selection/explain";
import { checkByAnalysis, governingCheck, selectByAnalysis } from "../../torsional/selection/select";
import { readTrial, type SelectionInput } from "../../torsional/input/trial-input";
import { NO_TRANSIENT } from "../../torsional/selection/transient-check";
import type { Analysis } from "../../torsional/selection/trial";
import { PASSAGE_TORQUE } from "../../torsional/selection/vibration-checks";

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
  const trial = readTrial(input);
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
        sentences(describeAssessment(analysis, units), !trial.data.running.event && NO_TRANSIENT),
      ];
    }),
  ];
}

export function analysisCheckTable(input: SelectionInput & { readonly coupling: unknown }): Grid {
  const trial = readTrial(input);
  return checkTable(checkByAnalysis(input.coupling, trial), trial.duty.units);
}
