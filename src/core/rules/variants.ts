import type { Coupling, Variant } from "../model/family";

/**
 * Makes a family's `variant`. `rename` gives "LF16 Model 6" for "LF16", and so on for the designation and each name.
 * Each variant is made once, so that it can be a key.
 */
export function variantMaker<Subject extends Coupling>(
  rename: (name: string, variant: Variant) => string,
): (coupling: Subject, variant: Variant) => Subject {
  const made = new Map<string, Subject>();
  return (coupling, variant) => {
    const designation = rename(coupling.designation, variant);
    const known = made.get(designation);
    if (known) return known;
    const names = coupling.names.map((name) => rename(name, variant));
    // An object that begins with a spread and gains a key gets a shape of its own in V8, which slows every rule.
    const named = Object.assign({}, coupling, variant, { variant, designation, names });
    made.set(designation, named);
    return named;
  };
}
