import type { Quotation } from "../../../core/quoting/quotation";
import type { Grid } from "../../../core/reading/quantities/cells";
import type { Drive } from "./drive";
import type { Issue } from "./issues";

/** A list that has been sized and priced. */
export interface Sized {
  readonly drives: readonly Drive[];
  /** How many rows are left out: by choice, as struck through, or for a quantity of 0. */
  readonly leftOut: number;
  readonly issues: readonly Issue[];
  /** As COUPLING.SCHEDULE gives it with `detail`. */
  readonly schedule: Grid;
  /** As COUPLING.QUOTE gives it. */
  readonly quotation: Quotation;
  /** With the doubts that a formula cannot have, as about a row that is struck through. */
  readonly fullQuotation: Quotation;
  /** What in the price list could change a price. */
  readonly priceDoubts: readonly string[];
}
