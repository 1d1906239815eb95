import { termsOf } from "../../model/factor";
import { TEMPERATURE_FACTOR } from "../../model/topics";
import { engineLimits, performance, serviceFactors } from "./tables";
import type { Application } from "../../model/application";
import type { Setting } from "../../model/duty";
import type { Options } from "../../model/options";
import { formatNumber } from "../../base/format";
import { type Check, joinNotes, toVerify } from "../../model/check";
import type { Factor } from "../../model/family";
import { UnsuitableTemperatureFactor } from "../../rules/refusals";
import { tableFactor } from "../../rules/service-factor";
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

export function temperatureFactorCheck({ material }: LfCoupling, options: Options): Check | undefined {
  // Zytel needs no derating within its range.
  if (options.temperatureFactor !== undefined || material === "Zytel") return undefined;
  if ((options.temperature ?? 0) <= FULL_RATING_TEMPERATURE + 1e-9) return undefined;
  const note = `Fig. 1 is not available, so 1 is used above ${FULL_RATING_TEMPERATURE} °C too: get the factor from the maker and give it as temperatureFactor.`;
  return toVerify(TEMPERATURE_FACTOR, note, performance.source);
}

/** The engine procedure has no service factor, but an engine must not get a smaller coupling than a motor. */
function applicationFactor(application: Application, { driver }: Setting): Factor {
  if (driver.kind === "engine" && typeof application !== "number" && !application.rows.lf?.length) {
    const note = `The guide has no row for "${application.phrase}", and the engine procedure asks for no service factor.`;
    return { value: 1, source: engineLimits.source, note };
  }
  return tableFactor("lf", application, serviceFactors, "factor");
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
