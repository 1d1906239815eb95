import { sentences } from "../base/text";
import type { Grid } from "../reading/quantities/cells";

/** A part with its quantity over the whole list, or a drive that has no coupling. */
export interface QuoteLine {
  readonly kind: "part" | "unsized";
  readonly quantity: number;
  readonly name: string;
  readonly itemNumber?: string | undefined;
  /** The name without its bore and the like. An added price for it covers them all. */
  readonly stem?: string | undefined;
  /** The row of the price list that gives the price. */
  readonly priceRow?: number | undefined;
  /** Why the row that the price list has for it gives no price. */
  readonly problem?: string | undefined;
  /** For one piece. */
  readonly price?: number | undefined;
  /** The quantity times the price, not rounded to cents. */
  readonly amount?: number | undefined;
  readonly drives: string;
  readonly notes: string;
  /** What in the price list could change the price. */
  readonly doubts: readonly string[];
}

/** A schedule's parts, totaled and priced. */
export interface Quotation {
  readonly lines: readonly QuoteLine[];
  /** Undefined where nothing has a price. */
  readonly total: number | undefined;
  /** An ISO 4217 code, or a sign such as $. Undefined where the price list names none. */
  readonly currency: string | undefined;
  /** Why the total is incomplete, in sentences. Empty where it is complete. */
  readonly gaps: readonly string[];
  /** What was assumed or passed over, in sentences. */
  readonly notes: readonly string[];
}

export function quotationTable({ lines, total, gaps, notes }: Quotation): Grid {
  const summary = sentences(gaps.length > 0 && `Incomplete: ${gaps.join(" ").replace(/^It /, "it ")}`, ...notes);
  return [
    ["Quantity", "Part", "Item number", "Unit price", "Amount", "Drives", "Notes"],
    ...lines.map(({ quantity, name, itemNumber = "", price, amount, drives, notes, doubts }) => [
      quantity,
      name,
      itemNumber,
      price ?? "unpriced",
      amount ?? "",
      drives,
      sentences(doubts.length > 0 && "The price is in doubt: see the total.", notes),
    ]),
    ["", gaps.length > 0 ? "Total (incomplete)" : "Total", "", "", total ?? "", "", summary],
  ];
}
