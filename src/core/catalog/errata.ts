import entries from "../../../catalog/errata.json";

export type Printed = string | number | null;

/**
 * - corrected: two other things in the catalog agree on the right figure
 * - safer: two figures conflict, and the safer one is used
 * - withheld: illegible, or no side is safe
 * - derived: not printed, but follows from a rule that the catalog states
 * - kept: looks wrong, and is used as printed
 * - method: concerns a formula or a whole table
 */
export type Treatment = "corrected" | "safer" | "withheld" | "derived" | "kept" | "method";

export interface Erratum {
  readonly family: string;
  readonly table: string;
  /** The row's key cells, joined by a space. Absent where the entry concerns the whole table. */
  readonly row?: string;
  readonly column?: string;
  readonly printed: Printed;
  readonly used: Printed;
  readonly treatment: Treatment;
  readonly reason: string;
}

export const ERRATA = entries as readonly Erratum[];

/** An erratum, apart from where it stands. */
export type Correction = Pick<Erratum, "printed" | "used" | "treatment" | "reason">;

/** What a result says when it rests on an erratum. */
export function describeErratum({ treatment, printed, used, reason }: Correction): string {
  const change = printed === used || used === null || printed === null ? "" : `, ${used} for the printed ${printed}`;
  return `Erratum (${treatment}${change}): ${reason}`;
}
