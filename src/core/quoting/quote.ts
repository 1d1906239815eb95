import { attempt, CouplingError } from "../base/errors";
import type { Grid } from "../reading/quantities/cells";
import { joinNotes } from "../model/check";
import { mergeNotes } from "../model/part";
import type { PriceList } from "../reading/prices/price-list";
import { priceCoupling, type PricedPart, roundAmount } from "./prices/pricing";
import type { Line, Schedule } from "./schedule/schedule";

const MOST_NAMED = 20;

/** The drives that something concerns: the first few by name, and how many in all. */
class Drives {
  count = 0;
  private readonly names: string[] = [];

  add({ tag, row }: Line): void {
    if (++this.count <= MOST_NAMED) this.names.push(tag === "" ? `row ${row}` : String(tag));
  }

  toString(): string {
    return this.names.join(", ") + (this.count > MOST_NAMED ? ` and ${this.count - MOST_NAMED} more` : "");
  }
}

interface Item {
  readonly part: PricedPart;
  readonly drives: Drives;
  readonly notes: Set<string>;
  quantity: number;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The parts of a schedule, totaled and priced. */
export class Quote {
  private readonly items = new Map<string, Item>();
  private readonly unsized: Grid = [];
  private readonly toVerify = new Drives();
  private readonly uncounted = new Drives();
  private readonly leftOut = new Drives();
  private readonly remarks = new Drives();

  constructor(
    private readonly schedule: Schedule,
    private readonly prices: PriceList,
  ) {}

  get isComplete(): boolean {
    return this.gaps().length === 0;
  }

  add(line: Line): void {
    if (line.kind === "remark") return this.remarks.add({ ...line, tag: "" });
    if (line.quantity === 0) return this.leftOut.add(line);
    if (line.kind === "unsized") return this.addUnsized(line, line.error);
    const parts = attempt(() => priceCoupling(line.selection.coupling, line.duty, this.prices));
    if (parts instanceof CouplingError) return this.addUnsized(line, parts);
    if (line.selection.verdict === "verify") this.toVerify.add(line);
    if (line.quantity === undefined && this.schedule.hasQuantities) this.uncounted.add(line);
    for (const part of parts) {
      const key = `${part.name}\n${part.itemNumber}`;
      const item = this.items.get(key) ?? { part, drives: new Drives(), notes: new Set(), quantity: 0 };
      this.items.set(key, item);
      item.quantity += part.quantity * (line.quantity ?? 1);
      item.drives.add(line);
      if (part.note && item.notes.size < MOST_NAMED) item.notes.add(part.note);
    }
  }

  /** The parts by name, so that those of one size stand together; then the unsized drives; then the total. */
  table(): Grid {
    let total: number | undefined;
    const { compare } = new Intl.Collator("en");
    const items = [...this.items.values()].sort((a, b) => compare(a.part.name, b.part.name));
    const rows = items.map(({ part: { name, itemNumber = "", price }, quantity, drives, notes }) => {
      const amount = price === undefined ? undefined : roundAmount(price * quantity);
      if (amount !== undefined) total = roundAmount((total ?? 0) + amount);
      return [
        roundAmount(quantity),
        name,
        itemNumber,
        price ?? "unpriced",
        amount ?? "",
        String(drives),
        mergeNotes(notes),
      ];
    });
    return [
      ["Quantity", "Part", "Item number", "Unit price", "Amount", "Drives", "Notes"],
      ...rows,
      ...this.unsized,
      ["", this.isComplete ? "Total" : "Total (incomplete)", "", "", total ?? "", "", this.summary()],
    ];
  }

  private addUnsized(line: Line, { message }: CouplingError): void {
    const drive = new Drives();
    drive.add(line);
    this.unsized.push([line.quantity ?? 1, "Unsized drive", "", "unpriced", "", String(drive), message]);
  }

  private gaps(): string[] {
    const unpriced = [...this.items.values()].filter(({ part }) => part.price === undefined).length;
    return [
      ...(unpriced > 0 ? [counted(unpriced, "unpriced part")] : []),
      ...(this.unsized.length > 0 ? [counted(this.unsized.length, "unsized drive")] : []),
    ];
  }

  private summary(): string {
    const about = (label: string, drives: Drives): string => (drives.count > 0 ? `${label}: ${drives}.` : "");
    return [
      this.isComplete ? "" : `Incomplete: it leaves out ${this.gaps().join(" and ")}.`,
      this.items.size + this.unsized.length === 0 ? "The list has no drives." : "",
      about("To verify, as the schedule explains", this.toVerify),
      about("Counted as one, since Quantity is empty or 0", this.uncounted),
      about("Left out, since Quantity is 0", this.leftOut),
      about("Passed over as headings, notes or totals", this.remarks),
      this.prices.note,
    ].reduce(joinNotes);
  }
}

export function quoteTable(schedule: Schedule, prices: PriceList): Grid {
  const quote = new Quote(schedule, prices);
  for (const line of schedule.lines()) quote.add(line);
  return quote.table();
}
