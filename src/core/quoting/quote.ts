import { attempt, CouplingError, quote } from "../base/errors";
import { capitalize, sentences } from "../base/text";
import { catalogFor } from "../families/registry";
import { type CouplingPart, mergeNotes, type Part } from "../model/part";
import type { AddedPrices } from "../reading/prices/added-prices";
import { roundAmount } from "../reading/prices/amounts";
import { listingFor } from "../reading/prices/listings";
import { priceKey, type PriceList } from "../reading/prices/price-list";
import type { Grid } from "../reading/quantities/cells";
import { lacksPumpMount } from "../rules/pump-kit";
import { type ListedPart, listedParts } from "./prices/pricing";
import { type Quotation, quotationTable, type QuoteLine } from "./quotation";
import type { Line, Schedule } from "./schedule/schedule";

const MOST_NAMED = 20;

/** The drives that something concerns: the first few by name, and how many in all. */
class Drives {
  private count = 0;
  private readonly names: string[] = [];

  add({ tag, row }: Pick<Line, "tag" | "row">): this {
    if (++this.count <= MOST_NAMED) this.names.push(tag === "" ? `row ${row}` : String(tag));
    return this;
  }

  toString(): string {
    return this.names.join(", ") + (this.count > MOST_NAMED ? ` and ${this.count - MOST_NAMED} more` : "");
  }
}

/** Things to say of some drives, each said once with the drives that it concerns. */
class Mentions {
  private readonly drives = new Map<string, Drives>();

  add(label: string, line: Pick<Line, "tag" | "row">): void {
    if (!this.drives.get(label)?.add(line)) this.drives.set(label, new Drives().add(line));
  }

  sentences(): string[] {
    return [...this.drives].map(([label, drives]) => `${label}: ${drives}.`);
  }
}

interface Item extends ListedPart {
  readonly drives: Drives;
  readonly notes: Set<string>;
  quantity: number;
}

const counted = (count: number, noun: string): string[] =>
  count > 0 ? [`${count} ${noun}${count === 1 ? "" : "s"}`] : [];

/** A part is priced once its whole quantity is known, since a price may depend on it. */
function partLine({ part, match, quantity, drives, notes }: Item, added: AddedPrices | undefined): QuoteLine {
  const { name, itemNumber, stem = name } = part as Part & Partial<CouplingPart>;
  const listing = listingFor(match.listings, quantity);
  const addedPrice =
    listing?.price === undefined ? (added?.get(priceKey(name)) ?? added?.get(priceKey(stem))) : undefined;
  const { price, doubts = [] } = addedPrice ? { price: addedPrice } : (listing ?? {});
  const source = listing
    ? [
        !match.isExact && `${price === undefined ? "Listed" : "Priced"} as ${quote(listing.name)}.`,
        listing.problem,
        listing.note,
        listing.from > 1 && listing.from <= quantity && `At the price for ${listing.from} or more.`,
        listing.isHidden && `Row ${listing.row} of prices is hidden.`,
      ]
    : ["Not in prices."];
  const mayBePair = !addedPrice && listing?.isForSet && !/\b(set|kit|complete|coupling)\b/.test(name);
  const allDoubts = mayBePair
    ? [...doubts, `In prices, row ${listing.row} is for a set. Give the price for one piece.`]
    : doubts;
  return {
    kind: "part",
    quantity: roundAmount(quantity),
    name,
    itemNumber,
    stem,
    problem: listing?.problem,
    priceRow: listing?.price === undefined ? undefined : listing.row,
    price,
    amount: price === undefined ? undefined : roundAmount(price * quantity),
    drives: String(drives),
    notes: sentences(...(addedPrice ? ["At an added price."] : source), mergeNotes(notes)),
    doubts: allDoubts,
  };
}

/** Gathers the parts of a schedule, a line at a time. */
export class Quote {
  private readonly items = new Map<string, Item>();
  private readonly unsized: QuoteLine[] = [];
  private readonly toVerify = new Mentions();
  private readonly counting = new Mentions();
  private readonly doubts = new Mentions();

  constructor(
    private readonly schedule: Schedule,
    private readonly prices: PriceList,
  ) {}

  add(line: Line): void {
    for (const cause of new Set(line.doubts.map((doubt) => doubt.cause))) this.doubts.add(capitalize(cause), line);
    if (line.kind === "remark" && !line.counting)
      return this.counting.add("Passed over as headings, notes or totals", { ...line, tag: "" });
    if (line.quantity === 0) return this.counting.add("Left out, since Quantity is 0", line);
    if (line.counting) this.counting.add(line.counting, line);
    if (line.kind === "remark") return;
    if (line.kind === "unsized") return this.addUnsized(line, line.error);
    const { selection, duty } = line;
    const parts = attempt(() => listedParts(selection.coupling, duty, this.prices, catalogFor(duty.options)));
    if (parts instanceof CouplingError) return this.addUnsized(line, parts);
    if (selection.verdict === "verify") this.toVerify.add("To verify, as the schedule explains", line);
    if (lacksPumpMount(selection.checks))
      this.doubts.add("Without the pump's mounting plate, which needs both housing and pumpFlange", line);
    if (line.quantity === undefined && this.schedule.hasQuantities)
      this.counting.add("Counted as one, since Quantity is empty or 0", line);
    for (const listed of parts) {
      const { name, itemNumber, quantity, note } = listed.part;
      const key = itemNumber ? `${name}\n${itemNumber}` : name;
      let item = this.items.get(key);
      if (!item) this.items.set(key, (item = { drives: new Drives(), notes: new Set(), quantity: 0, ...listed }));
      item.quantity += quantity * (line.quantity ?? 1);
      item.drives.add(line);
      if (note && item.notes.size < MOST_NAMED) item.notes.add(note);
    }
  }

  /** The parts by name, so that those of one size stand together; then the unsized drives. */
  result(): Quotation {
    const { compare } = new Intl.Collator("en");
    const parts = [...this.items.values()]
      .map((item) => partLine(item, this.schedule.defaults.list.addedPrices))
      .sort((a, b) => compare(a.name, b.name));
    const amounts = parts.flatMap(({ amount }) => amount ?? []);
    const missing = [
      ...counted(parts.length - amounts.length, "unpriced part"),
      ...counted(this.unsized.length, "unsized drive"),
    ];
    const { currency, note, doubts = [] } = this.prices.facts;
    const priceDoubts = new Set([...doubts, ...parts.flatMap((part) => part.doubts)]);
    const lines = [...parts, ...this.unsized];
    return {
      lines,
      total: amounts.length > 0 ? amounts.reduce((sum, amount) => roundAmount(sum + amount)) : undefined,
      currency,
      gaps: [
        ...(missing.length > 0 ? [`It leaves out ${missing.join(" and ")}.`] : []),
        ...this.doubts.sentences(),
        ...[...priceDoubts].slice(0, MOST_NAMED),
      ],
      notes: [
        ...(lines.length === 0 ? ["The list has no drives."] : []),
        ...this.toVerify.sentences(),
        ...this.counting.sentences(),
        ...(note ? [note] : []),
      ],
    };
  }

  private addUnsized(line: Line, { message }: CouplingError): void {
    const drives = String(new Drives().add(line));
    this.unsized.push({
      kind: "unsized",
      quantity: line.quantity ?? 1,
      name: "Unsized drive",
      drives,
      notes: message,
      doubts: [],
    });
  }
}

export function quoteTable(schedule: Schedule, prices: PriceList): Grid {
  const gathered = new Quote(schedule, prices);
  for (const line of schedule.lines()) gathered.add(line);
  return quotationTable(gathered.result());
}
