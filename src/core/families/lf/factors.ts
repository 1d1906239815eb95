import { type Curve, interpolate } from "../../base/curves";
import { attempt, CouplingError } from "../../base/errors";
import { type Factor, termsOf } from "../../model/factor";
import { TEMPERATURE_FACTOR } from "../../model/topics";
import { engineLimits, performance, serviceFactors } from "./tables";
import type { Application } from "../../model/application";
import type { Setting } from "../../model/duty";
import type { Options } from "../../model/options";
import { formatNumber } from "../../base/format";
import { isWithin } from "../../base/numbers";
import { type Check, joinNotes, toVerify } from "../../model/check";
import { NoServiceFactor, UnsuitableTemperatureFactor } from "../../rules/refusals";
import { tableFactor } from "../../rules/service-factor";
import { temperatureFactor as lmTemperatureFactor } from "../lm/tables";
import type { LfCoupling } from "./couplings";

/** Fig. 1 is not available. Up to this temperature in °C its factor is taken as 1. */
const FULL_RATING_TEMPERATURE = 30;

/** St, which multiplies the load. */
export function temperatureFactor({ temperatureFactor: factor = 1 }: Options): number {
  if (factor >= 1) return factor;
  throw new UnsuitableTemperatureFactor(
    `is ${formatNumber(factor)}, but LF's multiplies the load:`,
    "give 1 or more. For LM's, which multiplies the rating, set family to lm.",
  );
}

export function isFactorUnknown({ temperature = 0, temperatureFactor: given }: Options): boolean {
  return given === undefined && !isWithin(temperature, FULL_RATING_TEMPERATURE);
}

/**
 * Whether warm rubber is likely to carry the torque, by the factor that the same catalog gives LM's rubber in a hot
 * housing. It decides the rank alone, and no verdict.
 */
export function hasHeatReserve({ ratedTorque }: LfCoupling, torque: number, { temperature = 0 }: Options): boolean {
  const hot = lmTemperatureFactor.row("St1");
  const curve: Curve = [
    [FULL_RATING_TEMPERATURE, 1],
    [hot.number("highTemperature"), hot.number("lowFactor")],
  ];
  return isWithin(torque, (ratedTorque.value ?? 0) * (interpolate(curve, temperature) ?? 0));
}

export function temperatureFactorCheck(coupling: LfCoupling, torque: number, options: Options): Check | undefined {
  // Zytel needs no derating within its range.
  if (!isFactorUnknown(options) || coupling.material === "Zytel") return undefined;
  const note = `Fig. 1 is not available, so 1 is used above ${FULL_RATING_TEMPERATURE} °C too: get the factor from the maker and give it as temperatureFactor.`;
  const isAtRisk = coupling.material === "HTR" && !hasHeatReserve(coupling, torque, options);
  return toVerify(TEMPERATURE_FACTOR, note, performance.source, isAtRisk ? "unjudged" : "advice");
}

/** Of each row that the phrase fits. Undefined where the guide says to consult the maker. */
export function guideFactors(application: Application): (number | undefined)[] {
  const rows = typeof application === "number" ? [] : (application.rows.lf ?? []);
  return rows.map((id) => serviceFactors.row(id).optional("factor"));
}

/**
 * The engine procedure has no service factor. An engine must not get a smaller coupling than a motor, so the guide's
 * factor is applied where it has one.
 */
function applicationFactor(application: Application, { driver }: Setting): Factor {
  const factor = attempt(() => tableFactor("lf", application, serviceFactors, "factor"));
  if (!(factor instanceof CouplingError)) return factor;
  if (driver.kind !== "engine" || typeof application === "number" || !(factor instanceof NoServiceFactor)) throw factor;
  const printed = guideFactors(application).map((each) => each ?? 1);
  const note = `The guide has no factor for "${application.phrase}", and the engine procedure asks for none.`;
  return { value: Math.max(1, ...printed), source: engineLimits.source, note };
}

/** The application's factor × St. */
export function lfServiceFactor(application: Application, setting: Setting): Factor {
  const forTemperature = temperatureFactor(setting.options);
  const factor = applicationFactor(application, setting);
  if (forTemperature === 1) return factor;
  const terms = [...termsOf(factor), { name: "St", value: forTemperature, source: "Input", note: "" }];
  const product = `${formatNumber(factor.value)} × the temperature factor ${formatNumber(forTemperature)}.`;
  return { ...factor, value: factor.value * forTemperature, terms, note: joinNotes(factor.note, product) };
}
