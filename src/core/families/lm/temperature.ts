import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { TEMPERATURE_FACTOR } from "../../model/topics";
import { temperatureFactor as table } from "./tables";
import { DEFAULT_TEMPERATURE } from "../../model/duty";
import type { Options } from "../../model/options";
import { formatNumber } from "../../base/format";
import { type Check, isWithin, makeCheck } from "../../model/check";
import { scaled } from "../../rules/figures";
import { UnsuitableTemperatureFactor } from "../../rules/refusals";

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

export function temperatureFactorCheck(options: Options): Check {
  const check = makeCheck(TEMPERATURE_FACTOR, {
    required: temperatureFactor(options),
    source: table.source,
    verdict: "pass",
    note: "",
  });
  if (options.temperatureFactor !== undefined)
    return { ...check, verdict: "pass", note: "Given. It multiplies the rating.", source: "Input" };
  const hottest = table.row("St1").number("highTemperature");
  const note = `The chart is not available. This is the text's factor for a flywheel housing at up to ${hottest} °C`;
  return isWithin(options.temperature ?? DEFAULT_TEMPERATURE, hottest)
    ? { ...check, verdict: "pass", note: `${note}; temperatureFactor overrides it.` }
    : {
        ...check,
        verdict: "verify",
        reason: "assumption",
        note: `${note}: get the factor from the maker and give it as temperatureFactor.`,
      };
}
