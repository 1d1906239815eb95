import type { Setting } from "../model/duty";
import type { Options } from "../model/options";
import { invalid, quote, unavailable } from "../base/errors";
import { type Choice, type Coupling, type Dynamics, type Family, NARROWING, type Narrowing } from "../model/family";
import { type Catalog, familyOf } from "../model/catalog";
import { lookUp } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";

export function isNarrowed({ element, type, hub, rows }: Choice | Options): boolean {
  return (element ?? type ?? hub ?? rows) !== undefined;
}

function spell(family: Family, option: Narrowing, text: string): string | undefined {
  const vocabulary = family.choices[option];
  return vocabulary && lookUp(vocabulary, text);
}

function notOffered(family: Family, option: Narrowing, text: string, { families }: Catalog): Error {
  if (families.some((other) => spell(other, option, text) !== undefined)) {
    const own = Object.keys(family.choices[option] ?? {});
    const remedy = own.length > 0 ? `Use ${listChoices(own)}.` : "Leave the option out.";
    return unavailable(option, `${quote(text)} is not offered in the ${family.id} family.`, remedy);
  }
  const known = new Set(families.flatMap((other) => Object.keys(other.choices[option] ?? {})));
  const remedy = `Did you mean ${listChoices(nearest(text, [...known], 4))}?`;
  return invalid(option, `${quote(text)} is not rated in any catalog.`, remedy);
}

export function offersChoice(family: Family, options: Options): boolean {
  return NARROWING.every(
    (option) => options[option] === undefined || spell(family, option, options[option]) !== undefined,
  );
}

/** The narrowing options in the family's own spelling. Throws where the family does not offer one. */
export function familyChoice(family: Family, options: Options, catalog: Catalog): Choice {
  const choice: Partial<Record<Narrowing, string>> = {};
  for (const option of NARROWING) {
    const text = options[option];
    if (text === undefined) continue;
    const value = spell(family, option, text);
    if (value === undefined) throw notOffered(family, option, text, catalog);
    choice[option] = value;
  }
  return choice;
}

/** The option that asks for something other than what the coupling's designation fixes. */
export function conflictingOption(coupling: Coupling, choice: Choice): Narrowing | undefined {
  return NARROWING.find((option) => choice[option] && coupling[option] && coupling[option] !== choice[option]);
}

/** The family and the choice for a coupling that the user has named. Throws where an option contradicts it. */
export function identify(coupling: Coupling, options: Options, catalog: Catalog): { family: Family; choice: Choice } {
  const family = familyOf(catalog, coupling);
  const choice = familyChoice(family, options, catalog);
  const option = conflictingOption(coupling, choice);
  if (!option) return { family, choice: { ...choice, ...coupling.variant } };
  const cause = `is ${choice[option]}, but the coupling is ${coupling.designation}.`;
  throw invalid(option, cause, "Change one, or leave the option out.");
}

/** Undefined where the coupling's catalog gives no stiffness. */
export function dynamicsOf(coupling: Coupling, setting: Setting, catalog: Catalog): Dynamics | undefined {
  const { family, choice } = identify(coupling, setting.options, catalog);
  return family.dynamics?.(coupling, setting, choice);
}
