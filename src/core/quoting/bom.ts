import type { Setting } from "../model/duty";
import type { Coupling } from "../model/family";
import type { Catalog } from "../model/catalog";
import type { Grid } from "../reading/quantities/cells";
import { joinNotes } from "../model/check";
import { identify } from "../selection/choice";
import { type CouplingPart, makePart, mergeNotes } from "../model/part";

/** What to order for one coupling, with like parts on one line. */
export function partsOf(coupling: Coupling, setting: Setting, catalog: Catalog): CouplingPart[] {
  const { family, choice } = identify(coupling, setting.options, catalog);
  const byName = new Map<string, CouplingPart>();
  for (const part of family.parts(coupling, setting, choice)) {
    const like = byName.get(part.name);
    const merged = like && {
      ...like,
      quantity: like.quantity + part.quantity,
      note: mergeNotes([like.note, part.note]),
    };
    byName.set(part.name, merged ?? part);
  }
  const parts = [...byName.values()];
  const { flywheel } = setting.options;
  if (flywheel === undefined || parts.some(({ fitsFlywheel }) => fitsFlywheel)) return parts;
  // Without this line, a quote would be complete with no means of bolting the coupling on.
  const facts = { details: [`SAE ${flywheel}`], note: "The catalog lists none: ask the maker.", isExtra: true };
  return [...parts, makePart("flange", "", `Flywheel adapter for ${coupling.designation}`, facts)];
}

export function bomTable(parts: readonly CouplingPart[]): Grid {
  return [
    ["Quantity", "Part", "Item number", "Notes"],
    ...parts.map(({ quantity, name, itemNumber, note = "" }) => [
      quantity,
      name,
      itemNumber ?? "",
      itemNumber ? note : joinNotes(note, "The catalog gives no item number: order by description."),
    ]),
  ];
}
