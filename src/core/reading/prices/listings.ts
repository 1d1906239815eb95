import { quote } from "../../base/errors";
import type { Name } from "./row-names";

/** What one row of a price list says of one name: a price, or why there is none. */
export interface Listing extends Name {
  readonly row: number;
  readonly isHidden: boolean;
  /** The row's words for the part. */
  readonly description: string;
  /** For one piece. */
  readonly price?: number | undefined;
  /** The least quantity for which the price holds. */
  readonly from: number;
  readonly problem?: string | undefined;
  /** How the price was worked out, where it is not the figure in the cell. */
  readonly note?: string | undefined;
  /** What else in the row could change the price. */
  readonly doubts: readonly string[];
  readonly isForSet?: boolean;
}

/** A listing whose terms are read only when they are asked for, since a quote needs few rows of a long list. */
export interface Entry extends Name {
  readonly read: () => Listing;
}

/** Of the listings of one part, that which holds for `quantity`. Two prices for one quantity make none. */
export function listingFor(listings: readonly Listing[], quantity: number): Listing | undefined {
  const [first] = listings;
  if (!first || (listings.length === 1 && first.from <= quantity)) return first;
  const faulty = listings.find(({ problem }) => problem);
  if (faulty) return faulty;
  const least = listings.reduce((smallest, { from }) => Math.min(smallest, from), Infinity);
  const reached = listings.reduce((most, { from }) => (from <= quantity ? Math.max(most, from) : most), least);
  const holding = listings.filter(({ from }) => from === reached);
  const [listing = first] = holding;
  const other = holding.find(({ price }) => price !== listing.price);
  if (other) {
    const problem = `Rows ${listing.row} and ${other.row} of prices differ on ${quote(listing.name)}. Remove one.`;
    return { ...listing, price: undefined, problem };
  }
  const doubts = new Set(holding.flatMap((each) => each.doubts));
  if (reached > quantity)
    doubts.add(`In prices, row ${listing.row} holds from ${reached} pieces. Add the price for fewer.`);
  return { ...listing, doubts: [...doubts] };
}
