import { attempt, CouplingError, describeProblem, invalid, quote } from "../../base/errors";
import { once } from "../../base/once";
import { readPositive } from "../quantities/read";
import { type Block, type Column, type ColumnChoice, labelOf, type Row, withUnit } from "../tables/headed-range";
import { currenciesOf, readAmount, readDiscount, roundAmount } from "./amounts";
import { type Currency, readCurrency, takeCurrencies } from "./currencies";
import type { Entry, Listing } from "./listings";
import { NET_PRICE, OtherColumns, textAt } from "./other-columns";
import type { PriceColumn } from "./price-columns";
import { type Name, namesOf, subjectOf } from "./row-names";
import { piecesIn, readBasis, saysPer, speaksOfMany, takeBreak } from "./terms";
import { type Tier, tiersOf } from "./tiers";

type Terms = Pick<Listing, "price" | "from" | "note" | "doubts" | "isForSet">;

/** The rows under one header of a price list. */
export class PriceBlock {
  /** Tells which column the prices are from, where there was a choice. */
  readonly note: string;
  /** The rows with one cell, which may be about the others. */
  readonly remarks = new Map<Row, string>();
  private readonly tiers: readonly [Tier, ...Tier[]];
  private readonly others: OtherColumns;
  private readonly isNet: boolean;

  constructor(
    private readonly block: Block<PriceColumn>,
    choices: ReadonlySet<ColumnChoice>,
  ) {
    this.tiers = tiersOf(block, choices);
    const [price] = this.tiers;
    const passed = block.passed.filter(
      ({ index, reason }) => reason !== "ignored" && !this.tiers.some((tier) => tier.index === index),
    );
    this.others = new OtherColumns(passed, price.heading, block.rows);
    const all = [...block.columns, ...block.passed];
    for (const row of block.rows) {
      const first = all.find((column) => textAt(row, column));
      if (first && !all.some((column) => column !== first && textAt(row, column)))
        this.remarks.set(row, textAt(row, first));
    }
    this.isNet = NET_PRICE.test(price.heading);
    const hadChoice = this.others.columns.some(({ reading }) => reading?.name === "Price");
    this.note = hadChoice ? `Prices are from the column ${labelOf(price)}.` : "";
  }

  /** Each currency that a heading, a price or a cell beside one names. */
  *currencies(): Generator<Currency> {
    const units = new Set<string>();
    for (const { currencies } of this.tiers) yield* currencies;
    for (const row of this.block.rows) {
      if (!this.tiers.some((tier) => /\d/.test(textAt(row, tier)))) continue;
      for (const { index } of this.tiers) yield* currenciesOf(row.cells[index]);
      yield* this.texts(row, "Currency").map(readCurrency);
      for (const text of this.texts(row, "Per")) units.add(text);
      yield* this.others.currenciesIn(row);
    }
    for (const text of units) yield* takeCurrencies(text).currencies;
  }

  /** `title` is what stands above the header. Under a title or a heading such as Spiders, L190 is a spider. */
  listings(currency: Currency | undefined, title: string): Entry[] {
    let section = subjectOf(title);
    return this.block.rows.flatMap((row) => {
      const remark = this.remarks.get(row);
      if (remark) section = subjectOf(remark);
      const filled = this.tiers.filter((tier) => textAt(row, tier));
      return (filled.length > 0 ? filled : [this.tiers[0]]).flatMap((tier) =>
        this.listingsOf(row, tier, section, currency),
      );
    });
  }

  private listingsOf(row: Row, tier: Tier, section: string, currency: Currency | undefined): Entry[] {
    const names = namesOf({
      items: this.texts(row, "Item number"),
      parts: this.texts(row, "Part"),
      designations: this.texts(row, "Designation"),
      bore: this.bore(row),
      others: [tier.subject, ...this.others.columns.map((column) => textAt(row, column)), section].filter(Boolean),
    });
    return names.map((name) => ({
      name: name.name,
      role: name.role,
      read: once(() => this.listingOf(name, row, tier, currency)),
    }));
  }

  private listingOf({ name, role }: Name, row: Row, tier: Tier, currency: Currency | undefined): Listing {
    const terms = attempt(() => this.termsOf(row, tier, currency));
    const outcome =
      terms instanceof CouplingError
        ? { from: 1, doubts: [], problem: describeProblem(terms.inRow("prices", row.number)) }
        : terms;
    const description = this.texts(row, "Part").join(" ");
    return { name, role, row: row.number, isHidden: row.isHidden === true, description, ...outcome };
  }

  private columns(wanted: PriceColumn): Column<PriceColumn>[] {
    return this.block.columns.filter(({ name }) => name === wanted);
  }

  private texts(row: Row, name: PriceColumn): string[] {
    return this.columns(name)
      .map((column) => textAt(row, column))
      .filter(Boolean);
  }

  /** A span, such as 14-42, says only what the hub can be bored to. */
  private bore(row: Row): string | undefined {
    const [column] = this.columns("Bore");
    const text = column && textAt(row, column);
    return text && !/\d ?(-|–|to) ?[\d.]+(?![\d/])|max|up to/i.test(text)
      ? String(withUnit(text, column.unit))
      : undefined;
  }

  /** How many pieces the row's price is for. A pack's count is also the price's only where `columns` says so. */
  private piecesOf(row: Row, tier: Tier): number {
    const pers = this.columns("Per").map((column) => ({ column, text: takeCurrencies(textAt(row, column)).rest }));
    const many = pers.find(({ text }) => readBasis(text) === "other");
    const isSure = many && (many.column.namedBy === "choice" || saysPer(many.text));
    const chosen = isSure ? piecesIn(many.text) : undefined;
    if (many && chosen === undefined) {
      const means = piecesIn(many.text)
        ? 'as "per" if the price is for that many, or as "ignore"'
        : 'as "ignore" if the price is for one';
      throw invalid({
        cause: `The price may not be for one piece: ${labelOf(many.column)} is ${quote(many.text)}.`,
        remedy: `Give the price for one, or name that column in the option columns ${means}.`,
      });
    }
    const pack = [...this.texts(row, "Part"), ...this.texts(row, "Designation")].find(speaksOfMany);
    if (pack && !chosen && tier.pieces === 1)
      throw invalid({
        cause: `The price may not be for one piece: ${quote(pack)}.`,
        remedy: "Describe and price one.",
      });
    return chosen ?? tier.pieces;
  }

  /** A discount may be in the price already, so it is taken off only where `columns` names it. */
  private discountOf(row: Row): { share: number; doubts: string[] } {
    const doubts: string[] = [];
    let share = 1;
    for (const column of [...this.columns("Discount"), ...this.columns("Multiplier")]) {
      const [text, cell] = [textAt(row, column), row.cells[column.index]];
      if (!text || (column.name === "Multiplier" && Number(text) === 1)) continue;
      if (column.namedBy === "choice")
        share *=
          column.name === "Discount" ? readDiscount(cell, column.heading) : (readPositive(cell, column.name) ?? 1);
      else if (!this.isNet)
        doubts.push(
          `In prices, the column ${labelOf(column)} is not applied. In the option columns, name it "${column.name.toLowerCase()}" to apply it, or "ignore".`,
        );
    }
    return { share, doubts };
  }

  private termsOf(row: Row, tier: Tier, currency: Currency | undefined): Terms {
    if (row.struckCells?.includes(tier.index))
      throw invalid("Price", "is struck through.", "Give the price that holds.");
    const pieces = this.piecesOf(row, tier);
    const amount = readAmount(row.cells[tier.index], currency);
    const { share, doubts } = this.discountOf(row);
    doubts.push(...this.others.doubtsAbout(row, amount));
    if (row.sharedBy?.has(tier.index))
      doubts.push(
        `In prices, row ${row.number} shares a merged price, which may be for its rows together. Unmerge it.`,
      );
    if (this.block.columns.some(({ index }) => row.struckCells?.includes(index)))
      doubts.push(`In prices, row ${row.number} is partly struck through. Strike all of it, or none.`);
    const [least] = this.texts(row, "Minimum quantity");
    const from = tier.from ?? (least ? (takeBreak(least).from ?? piecesIn(least)) : 1);
    if (from === undefined)
      throw invalid("Minimum quantity", `${quote(least)} is not a count.`, "Give a whole number.");
    const steps = [pieces > 1 && `for ${pieces} pieces`, share !== 1 && `times ${Number(share.toPrecision(6))}`].filter(
      Boolean,
    );
    return {
      price: steps.length > 0 ? roundAmount((amount * share) / pieces) : amount,
      from,
      note: steps.length > 0 ? `From ${amount} ${steps.join(", ")}.` : undefined,
      doubts,
      isForSet: tier.isForSet || this.texts(row, "Per").some((text) => readBasis(text) === "set"),
    };
  }
}
