import type { CouplingError } from "../../base/errors";
import type { Duty } from "../../model/duty";
import type { Scalar } from "../../reading/quantities/cells";
import type { Stake } from "../../reading/tables/headed-range";
import type { Assessment } from "../../selection/assess";

/** Something in a row that was not understood. Any doubt leaves a total incomplete, and one about the size makes the row `verify`. */
export interface Doubt {
  readonly stake: Stake;
  /** The same words for every row with this doubt, such as `the column "Ø" is not read`. */
  readonly cause: string;
  /** Sentences about this row, with the remedy. */
  readonly note: string;
  /** The heading of the column at fault, which the option `columns` can settle. */
  readonly column?: string | undefined;
  readonly isOfUnknownColumn?: boolean;
  /** A gearbox whose side is open: with a ratio either side can be sized, and without one only the input. */
  readonly gearbox?: "with ratio" | "without ratio" | undefined;
}

/** A row's main cells as they are written, with the unit of their heading. Null where the row has none. */
export interface Inputs {
  readonly description: Scalar;
  readonly power: Scalar;
  readonly speed: Scalar;
  readonly driverShaft: Scalar;
  readonly drivenShaft: Scalar;
}

interface LineBase {
  /** The row's number in the range. */
  readonly row: number;
  readonly tag: string | number;
  /** What was assumed in reading the row, or why it is not sized. */
  readonly notes: string;
  /** Undefined where the list gives none. */
  readonly quantity?: number | undefined;
  /** How the row is counted, where a quote should say so: "Counted from the tag". */
  readonly counting?: string | undefined;
  readonly doubts: readonly Doubt[];
}

/** What became of one filled row. A remark is a heading, a note, a total, or a row that is struck through. */
export type Line =
  | (LineBase & {
      readonly kind: "sized";
      readonly inputs: Inputs;
      readonly duty: Duty;
      readonly selection: Assessment;
    })
  | (LineBase & { readonly kind: "unsized"; readonly inputs: Inputs; readonly error: CouplingError })
  | (LineBase & { readonly kind: "remark" });
