import type { Note } from "../catalog/notes";

/** One of the figures that make up a factor. */
export interface Term {
  /** Such as "K3". */
  readonly name: string;
  readonly value: number;
  readonly source: string;
  readonly note: Note;
  /** It is added to the product of the terms before it. Any other term multiplies. */
  readonly isAdded?: boolean;
}

/** What the nominal torque is multiplied by. */
export interface Factor {
  readonly value: number;
  readonly source: string;
  /** The row, the column and the terms, in words. */
  readonly note: Note;
  /** Absent where the factor is a single figure; termsOf gives a list either way. */
  readonly terms?: readonly Term[];
  /** Why the factor may be the wrong one. It makes the Service factor check `verify`. */
  readonly doubt?: string | undefined;
}

export function termsOf({ value, source, note, terms }: Factor): readonly Term[] {
  return terms ?? [{ name: "Application", value, source, note }];
}

/** Without the binary residue, so that 1.3 × 1.2 shows as 1.56. */
export function productOf(terms: readonly Term[]): number {
  return Math.round(terms.reduce((product, { value }) => product * value, 1) * 1e12) / 1e12;
}
