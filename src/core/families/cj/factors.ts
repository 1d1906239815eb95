import { entriesOf, type NoteEntry, Notes } from "../../catalog/notes";
import { type Factor, productOf, type Term } from "../../model/factor";
import { serviceFactors, startFactors, temperatureFactors } from "./tables";
import type { Application } from "../../model/application";
import type { Setting } from "../../model/duty";
import { unavailable } from "../../base/errors";
import { temperatureTerm } from "../curved-jaw/temperature-factor";
import { once } from "../../base/once";
import { tableFactor } from "../../rules/service-factor";

const startColumns = once(() =>
  startFactors.rows.map((row) => ({
    upTo: row.number("starts"),
    name: "K2",
    value: row.number("factor"),
    source: startFactors.source,
    note: `K2 is for up to ${row.id} starts an hour.`,
  })),
);

function startTerm({ options: { starts = 0 } }: Setting): Term {
  const column = startColumns().find(({ upTo }) => starts <= upTo);
  if (column) return column;
  throw unavailable(
    "starts",
    `is ${starts} an hour, and the CJ table of K2 ends at ${startColumns().at(-1)?.upTo}.`,
    "Ask the maker, or use another family.",
  );
}

const cjTemperatureTerm = temperatureTerm("CJ", temperatureFactors);

export interface CjFactor extends Factor {
  /** K2 and K3: a stated peak torque already holds the shocks that K1 stands for. */
  readonly onPeaks: readonly Term[];
}

/** K = K1 × K2 × K3 (CJ selection process, step 2). */
export function cjServiceFactor(application: Application, setting: Setting): CjFactor {
  const k1 = tableFactor("cj", application, serviceFactors, "factor");
  const [k2, k3] = [startTerm(setting), cjTemperatureTerm(setting)];
  const terms = [{ name: "K1", value: k1.value, source: k1.source, note: k1.note }, k2, k3];
  const notes: NoteEntry[] = [() => `K1 ${k1.value} × K2 ${k2.value} × K3 ${k3.value}. K1:`];
  for (const { note } of terms) if (note) notes.push(...entriesOf(note));
  return {
    value: productOf(terms),
    terms,
    onPeaks: [k2, k3],
    source: "Lovejoy Curved Jaw, CJ Series Service Factors K1, K2 and K3",
    note: new Notes(notes),
  };
}
