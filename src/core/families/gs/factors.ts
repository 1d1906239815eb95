import { joinNotes } from "../../model/check";
import { type Factor, productOf } from "../../model/factor";
import { stiffnessFactors, temperatureFactors } from "./tables";
import { type Application, MAX_SERVICE_FACTOR } from "../../model/application";
import type { Setting } from "../../model/duty";
import { invalid } from "../../base/errors";
import { temperatureTerm } from "../curved-jaw/temperature-factor";
import { once } from "../../base/once";
import { NoServiceFactor } from "../../rules/refusals";
import { tableFactor } from "../../rules/service-factor";

export const gsTemperatureTerm = temperatureTerm("GS", temperatureFactors);

/** The least K4 of any application. */
export const lowestStiffnessFactor = once(() =>
  Math.min(...stiffnessFactors.rows.map((row) => row.number("lowFactor"))),
);

const POSITIONING = "Positioning drive";

/** The rows of the K4 table. A servo or stepper motor makes a positioning drive of a machine that has none. */
export function stiffnessRows(application: Application, { driver }: Setting): readonly string[] {
  if (typeof application === "number") return [];
  return application.rows.gs ?? (driver.isServo ? [POSITIONING] : []);
}

function stiffnessTerm(application: Application, setting: Setting): Factor {
  const { stiffnessFactor: given } = setting.options;
  const rows = stiffnessRows(application, setting);
  if (given === undefined) {
    if (typeof application !== "number" && !application.rows.gs && rows.length > 0) {
      const value = stiffnessFactors.row(POSITIONING).number("factor");
      return { value, source: stiffnessFactors.source, note: `Row "${POSITIONING}", for a servo or stepper motor.` };
    }
    if (typeof application === "number" || rows.length > 0)
      return tableFactor("gs", application, stiffnessFactors, "factor");
    const cause = `: the gs table has no row for "${application.phrase}".`;
    throw new NoServiceFactor({
      argument: "application",
      cause,
      remedy: 'Use "servo", "spindle" or "encoder", or give K4 as a number.',
    });
  }
  const lowest = Math.max(lowestStiffnessFactor(), ...rows.map((id) => stiffnessFactors.row(id).number("lowFactor")));
  if (given < lowest || given > MAX_SERVICE_FACTOR) {
    throw invalid(
      "stiffnessFactor",
      `is ${given}, and the catalog's K4 for this application is at least ${lowest}.`,
      `Give a number from ${lowest} to ${MAX_SERVICE_FACTOR}.`,
    );
  }
  if (typeof application === "number" && application > given) {
    return {
      value: application,
      source: "Input",
      note: `The application's number, as it exceeds the stiffnessFactor of ${given}.`,
    };
  }
  return { value: given, source: "Input", note: "The stiffnessFactor given." };
}

export interface GsFactor extends Factor {
  readonly k4: number;
}

/** K3 × K4 (GS selection process, calculation formula). */
export function gsServiceFactor(application: Application, setting: Setting): GsFactor {
  const [k4, k3] = [stiffnessTerm(application, setting), gsTemperatureTerm(setting)];
  const terms = [k3, { ...k4, name: "K4" }];
  return {
    ...k4,
    value: productOf(terms),
    terms,
    k4: k4.value,
    source: "Lovejoy Curved Jaw, GS Series Service Factors",
    note: [`K3 ${k3.value} × K4 ${k4.value}.`, k3.note, "K4:", k4.note].reduce(joinNotes),
  };
}
