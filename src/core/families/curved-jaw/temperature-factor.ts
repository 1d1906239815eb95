import type { Table } from "../../catalog/table";
import { MAX_SERVICE_FACTOR } from "../../model/application";
import { DEFAULT_TEMPERATURE, type Setting } from "../../model/duty";
import { unavailable } from "../../base/errors";
import { formatQuantity } from "../../base/format";
import { isWithin, joinNotes } from "../../model/check";
import { once } from "../../base/once";
import { UnsuitableTemperatureFactor } from "../../rules/refusals";

/** One of the factors that multiply the load. */
export interface Term {
  readonly value: number;
  readonly note: string;
}

interface Column extends Term {
  readonly upTo: number;
}

/** K3 from a table of CJ's or GS's form. `temperatureFactor` may raise it, or carry it past the table's ends. */
export function temperatureTerm(
  series: string,
  table: Table<"minTemperature" | "temperature" | "factor">,
): (setting: Setting) => Term {
  const lowest = once(() => Math.min(...table.rows.flatMap((row) => row.optional("minTemperature") ?? [])));
  const columns = once((): Column[] =>
    table.rows.map((row) => ({
      upTo: row.number("temperature"),
      value: row.number("factor"),
      note: joinNotes(`K3 is for up to ${row.text("temperature")} °C.`, row.note()),
    })),
  );

  return ({ options: { temperature = DEFAULT_TEMPERATURE, temperatureFactor: given }, units }) => {
    const hottest = columns().at(-1) as Column;
    const column = columns().find(({ upTo }) => isWithin(temperature, upTo)) ?? hottest;
    const isTooHot = !isWithin(temperature, hottest.upTo);
    // Past the table, a factor below its last one cannot be the maker's, and the last one would be a guess.
    if (given === undefined || (isTooHot && given < hottest.value)) {
      if (isWithin(lowest(), temperature) && !isTooHot) return column;
      const [stated, from, to] = [temperature, lowest(), hottest.upTo].map((value) =>
        formatQuantity(value, "temperature", units),
      );
      throw unavailable(
        `temperature ${stated} is outside the ${series} table of K3, ${from} to ${to}. Ask the maker for K3, and give it as temperatureFactor${isTooHot ? `: ${hottest.value} or more` : ""}.`,
      );
    }
    if (given < 1 || given > MAX_SERVICE_FACTOR) {
      throw new UnsuitableTemperatureFactor(
        `temperatureFactor is ${given}, but ${series}'s K3 multiplies the load. Give a number from 1 to ${MAX_SERVICE_FACTOR}.`,
      );
    }
    if (given >= column.value) return { value: given, note: "K3 is the temperatureFactor given." };
    return { value: column.value, note: `${column.note} The lower temperatureFactor of ${given} is not used.` };
  };
}

/** A product of factors without the binary residue, so that 1.3 × 1.2 shows as 1.56. */
export function roundFactor(product: number): number {
  return Math.round(product * 1e12) / 1e12;
}
