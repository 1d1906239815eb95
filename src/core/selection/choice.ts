import type { Options } from "../model/options";
import { invalid, quote, unavailable } from "../base/errors";
import { type Choice, type Coupling, type Family, NARROWING, type Narrowing } from "../model/family";
import { FAMILIES } from "../families/registry";
import { lookUp } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";

const NO_CHOICE: Choice = {};

export function isNarrowed({ element, type, hub, rows }: Options): boolean {
  return (element ?? type ?? hub ?? rows) !== undefined;
}

function spell(family: Family, option: Narrowing, text: string): string | undefined {
  const vocabulary = family.choices[option];
  return vocabulary && lookUp(vocabulary, text);
}

function notOffered(family: Family, option: Narrowing, text: string): Error {
  if (FAMILIES.some((other) => spell(other, option, text) !== undefined)) {
    const own = Object.keys(family.choices[option] ?? {});
    const remedy = own.length > 0 ? `Use ${listChoices(own)}` : "Leave the option out";
    return unavailable(`${option} ${quote(text)} is not offered in the ${family.id} family. ${remedy}.`);
  }
  const known = FAMILIES.flatMap((other) => Object.keys(other.choices[option] ?? {}));
  return invalid(
    `${option} ${quote(text)} is not rated in any catalog. Did you mean ${listChoices(nearest(text, [...new Set(known)], 4))}?`,
  );
}

export function offersChoice(family: Family, options: Options): boolean {
  return NARROWING.every(
    (option) => options[option] === undefined || spell(family, option, options[option]) !== undefined,
  );
}

/** The narrowing options in the family's own spelling. Throws where the family does not offer one. */
export function readFamilyChoice(family: Family, options: Options): Choice {
  if (!isNarrowed(options)) return NO_CHOICE;
  const choice: Partial<Record<Narrowing, string>> = {};
  for (const option of NARROWING) {
    const text = options[option];
    if (text === undefined) continue;
    const value = spell(family, option, text);
    if (value === undefined) throw notOffered(family, option, text);
    choice[option] = value;
  }
  return choice;
}

/** The option that asks for something other than what the coupling's designation fixes. */
export function conflictingOption(coupling: Coupling, choice: Choice): Narrowing | undefined {
  return NARROWING.find((option) => choice[option] && coupling[option] && coupling[option] !== choice[option]);
}

/** The choice for a coupling that the user has named. Throws where an option contradicts its designation. */
export function readCouplingChoice(family: Family, coupling: Coupling, options: Options): Choice {
  const choice = readFamilyChoice(family, options);
  const option = conflictingOption(coupling, choice);
  if (option)
    throw invalid(
      `${option} is ${choice[option]}, but the coupling is ${coupling.designation}. Change one, or leave the option out.`,
    );
  return choice;
}
