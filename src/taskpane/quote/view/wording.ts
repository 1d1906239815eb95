import { capitalize } from "../../../core/base/text";
import type { Quotation } from "../../../core/quoting/quotation";
import type { Role } from "../job";

export const ROLE_LABELS: Readonly<Record<Role, string>> = {
  list: "Equipment list",
  prices: "Price list",
  catalog: "Rating table",
};

/** A price by the piece can be a fraction of a cent. */
export const money = (amount: number, mostDecimals = 2): string =>
  amount.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: mostDecimals });

export const totalLabel = ({ gaps }: Quotation): string => (gaps.length > 0 ? "Total (incomplete)" : "Total");

/** The core's messages tell the author of a formula which option to give. Here there is a field for it. */
export function inViewWords(message: string): string {
  return message
    .replace(/^(table|prices|catalog|power|speed|application)\b(?!\.\w)/, capitalize)
    .replace(/^Table\b/, "The list")
    .replace(/^Prices are\b/, "The prices are")
    .replace(/^Prices\b/, "The price list")
    .replace(/^Catalog\b(?! table)/, "The rating table")
    .replace(/\b([Gg]ive) the option (speed|frequency|side)\b/g, "$1 the $2 under Needs attention")
    .replace(/^Harmless\.$/, "")
    .replace(/ Give Sheet (.*)\.$/, " Under Sheet, choose $1.")
    .replace(/\b([Ii]n|with) the option columns/g, (_, word: string) => `${word === "In" ? "Under" : "under"} Columns`);
}
