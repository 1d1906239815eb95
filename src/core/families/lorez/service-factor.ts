import { serviceFactors } from "./tables";
import { type Application, hasTrait } from "../../model/application";
import type { Setting } from "../../model/duty";
import type { Options } from "../../model/options";
import { invalid } from "../../base/errors";
import { joinNotes } from "../../model/check";
import type { Factor } from "../../model/factor";
import { givenFactor } from "../../rules/service-factor";

const NORMAL = "Normal drives";
const SEVERE = "Extremely severe drives, or very frequent starts";

/** Starts per hour. The catalog sets no number on "very frequent"; this one errs toward the higher factor. */
const FREQUENT_STARTS = 10;

function rowFactor(id: string): Factor {
  return { value: serviceFactors.row(id).number("factor"), source: serviceFactors.source, note: `Row "${id}".` };
}

/** The catalog names only the severe drives, so any other known machine is a normal one. */
function machineFactor(application: Application): Factor {
  if (typeof application === "number") return givenFactor(application);
  const [row = NORMAL, otherRow] = application.rows.lorez ?? [];
  if (otherRow === undefined) return rowFactor(row);
  if (application.takesLargest) return rowFactor(SEVERE);
  throw invalid(
    "application",
    `"${application.phrase}" may be a normal or an extremely severe drive for lorez.`,
    `Name the machine, or give ${rowFactor(NORMAL).value} or ${rowFactor(SEVERE).value}.`,
  );
}

function severityNote({ shock, starts }: Options): string {
  return joinNotes(
    shock === undefined ? "" : "Heavy shock counts as extremely severe; light and medium do not.",
    starts === undefined
      ? ""
      : `Over ${FREQUENT_STARTS} starts an hour count as very frequent; the catalog sets no number.`,
  );
}

export function lorezServiceFactor(application: Application, { options }: Setting): Factor {
  const own = machineFactor(application);
  const startsOften = options.starts === undefined ? hasTrait(application, "cyclic") : options.starts > FREQUENT_STARTS;
  const severe = options.shock === "heavy" || startsOften ? rowFactor(SEVERE) : own;
  const factor = severe.value > own.value ? severe : own;
  const isAssumed = factor !== own && options.starts === undefined && options.shock !== "heavy";
  const assumption = isAssumed ? "Such a machine starts and stops often: give starts if this one does not." : "";
  return { ...factor, note: [assumption, severityNote(options)].reduce(joinNotes, factor.note) };
}
