import { later, type Note } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { TEMPERATURE_FACTOR } from "../../model/topics";
import { temperatureFactor as table } from "./tables";
import { DEFAULT_TEMPERATURE } from "../../model/duty";
import type { Options } from "../../model/options";
import { formatNumber } from "../../base/format";
import { isWithin } from "../../base/numbers";
import { type Check, makeCheck, withDoubt } from "../../model/check";
import { scaled } from "../../rules/figures";
import { UnsuitableTemperatureFactor } from "../../rules/refusals";
import type { LmCoupling } from "./couplings";

/** St1, which multiplies the rating. The chart is not available, so the default is the text's lower figure. */
export function temperatureFactor({ temperatureFactor: given }: Options): number {
  if (given === undefined) return table.row("St1").number("lowFactor");
  if (given <= 1) return given;
  throw new UnsuitableTemperatureFactor(
    `is ${formatNumber(given)}, but LM's multiplies the rating:`,
    "give 1 or less, such as 0.7. One above 1 is for LF, where it multiplies the load.",
  );
}

export function derated(rating: Figure, factor: number): Figure {
  return scaled(
    rating,
    factor,
    later(() => `The rating × the temperature factor ${formatNumber(factor)}.`),
  );
}

/** Where the factor is unknown, natural rubber ranks after silicone, which the catalog recommends for heat. */
export function temperatureFactorCheck({ element }: LmCoupling, options: Options): Check {
  const passing = (note: Note, source: string): Check =>
    makeCheck(TEMPERATURE_FACTOR, { required: temperatureFactor(options), verdict: "pass", note, source });
  if (options.temperatureFactor !== undefined) return passing("Given. It multiplies the rating.", "Input");
  const hottest = table.row("St1").number("highTemperature");
  const basis = `The chart is not available. This is the text's factor for a flywheel housing at up to ${hottest} °C`;
  if (isWithin(options.temperature ?? DEFAULT_TEMPERATURE, hottest))
    return passing(`${basis}; temperatureFactor overrides it.`, table.source);
  const check = passing(`${basis}: get the factor from the maker and give it as temperatureFactor.`, table.source);
  return withDoubt(check, "", element === "Silicone" ? "assumption" : "unjudged");
}
