import { attempt, CouplingError, describeProblem, invalid, quote } from "../../base/errors";
import { readPositive } from "../quantities/read";
import { chosenIndexes } from "../tables/column-choices";
import {
  type Block,
  type Column,
  type ColumnChoice,
  doubledColumn,
  type HeadedColumn,
  labelOf,
  type Row,
  withUnit,
} from "../tables/headed-range";
import { currenciesOf, readAmount, readDiscount, roundAmount } from "./amounts";
import { type Currency, readCurrency, takeCurrencies } from "./currencies";
import type { Listing } from "./listings";
import { NET_PRICE, OtherColumns, textAt } from "./other-columns";
import type { PriceColumn } from "./price-columns";
import { namesOf } from "./row-names";
import { FOR_ONE, isScaled, piecesIn, readBasis, speaksOfMany, takeBreak } from "./terms";

/** A column of prices, with what its heading or the option `columns` says of them. */
interface Tier extends HeadedColumn {
  readonly from: number | undefined;
  readonly pieces: number;
  readonly currencies: readonly Currency[];
}

type Terms = Pick<Listing, "price" | "from" | "note" | "doubts" | "isForSet">;

const letters = (heading: string): string =>
  takeBreak(heading)
    .rest.toLowerCase()
    .replace(/qty|quantity|\P{L}/gu, "");

function tierOf(column: HeadedColumn, meaning: string | undefined): Tier {
  const { from, rest } = takeBreak(column.heading);
  const pieces = meaning && speaksOfMany(meaning) ? piecesIn(meaning) : undefined;
  if (pieces === undefined && !FOR_ONE.test(meaning?.replace(")", "") ?? "")) {
    const remedy =
      'Give prices for one, or name the column like "price (per 100)" or "price each" in the option columns.';
    if (isScaled(rest))
      throw invalid(
        "prices",
        `: the column ${labelOf(column)} is scaled.`,
        "Give prices in whole units of the currency.",
      );
    if (speaksOfMany(rest) || /\((c|m|100+)\)|x ?100/i.test(rest))
      throw invalid("prices", `: the column ${labelOf(column)} is not for one piece.`, remedy);
  }
  const chosen = takeCurrencies(meaning ?? "").currencies;
  const currencies = chosen.length > 0 ? chosen : takeCurrencies(rest).currencies;
  return { ...column, from: meaning ? undefined : from, pieces: pieces ?? 1, currencies };
}

/** The rows under one header of a price list. */
export class PriceBlock {
  /** Tells which column the prices are from, where there was a choice. */
  readonly note: string;
  private readonly tiers: readonly Tier[];
  private readonly others: OtherColumns;
  private readonly isNet: boolean;

  constructor(
    private readonly block: Block<PriceColumn>,
    choices: ReadonlySet<ColumnChoice>,
  ) {
    const used = this.columns("Price");
    const passed = block.passed.filter(({ reason }) => reason !== "ignored");
    const price = used[0] as Column<PriceColumn>;
    const isBreak = ({ heading }: HeadedColumn): boolean =>
      takeBreak(heading).from !== undefined && ["", letters(price.heading)].includes(letters(heading));
    const [first, second] = used.filter((column) => !isBreak(column));
    if (first && second) throw doubledColumn("prices", first, second);

    const headings: (readonly string[])[] = [];
    for (const { index, parts } of [...block.columns, ...block.passed]) headings[index] = parts;
    const meaningOf = ({ index }: HeadedColumn): string | undefined =>
      [...choices].find((choice) => chosenIndexes(choice, headings).includes(index))?.meaning;
    this.tiers = [...used, ...passed.filter(isBreak)].map((column) => tierOf(column, meaningOf(column)));
    this.others = new OtherColumns(
      passed.filter((column) => !isBreak(column)),
      price.heading,
      block.rows,
    );
    this.isNet = NET_PRICE.test(price.heading);
    const hadChoice = this.others.columns.some(({ reading }) => reading?.name === "Price");
    this.note = hadChoice ? `Prices are from the column ${labelOf(price)}.` : "";
  }

  /** Each currency that a heading, a price or a cell beside one names. */
  *currencies(): Generator<Currency> {
    for (const { currencies } of this.tiers) yield* currencies;
    for (const row of this.pricedRows()) {
      for (const { index } of this.tiers) yield* currenciesOf(row.cells[index]);
      yield* this.texts(row, "Currency").map(readCurrency);
      for (const text of this.texts(row, "Per")) yield* takeCurrencies(text).currencies;
      yield* this.others.currenciesIn(row);
    }
  }

  /** The rows with no price and one cell, which may be about all the others. */
  remarks(): Row[] {
    const isRemark = (row: Row): boolean =>
      [...this.block.columns, ...this.block.passed].filter((column) => textAt(row, column)).length === 1;
    return this.block.rows.filter((row) => !this.isPriced(row) && isRemark(row));
  }

  listings(currency: Currency | undefined): Listing[] {
    return this.block.rows.flatMap((row) => {
      const parts = this.texts(row, "Part");
      const names = namesOf({
        items: this.texts(row, "Item number"),
        parts,
        designations: this.texts(row, "Designation"),
        bore: this.bore(row),
        others: this.others.columns.map((column) => textAt(row, column)).filter(Boolean),
      });
      const filled = this.tiers.filter((tier) => textAt(row, tier));
      const facts = { row: row.number, isHidden: row.isHidden === true, description: parts.join(" ") };
      return (filled.length > 0 ? filled : this.tiers.slice(0, 1)).flatMap((tier) => {
        const terms = attempt(() => this.termsOf(row, tier, currency));
        const outcome =
          terms instanceof CouplingError
            ? { from: 1, doubts: [], problem: describeProblem(terms.inRow("prices", row.number)) }
            : terms;
        return names.map((name) => ({ ...name, ...facts, ...outcome }));
      });
    });
  }

  private columns(wanted: PriceColumn): Column<PriceColumn>[] {
    return this.block.columns.filter(({ name }) => name === wanted);
  }

  private texts(row: Row, name: PriceColumn): string[] {
    return this.columns(name).flatMap((column) => textAt(row, column) || []);
  }

  private isPriced(row: Row): boolean {
    return this.tiers.some((tier) => /\d/.test(textAt(row, tier)));
  }

  private pricedRows(): Row[] {
    return this.block.rows.filter((row) => this.isPriced(row));
  }

  /** A span, such as 14-42, says only what the hub can be bored to. */
  private bore(row: Row): string | undefined {
    const [column] = this.columns("Bore");
    const text = column && textAt(row, column);
    return text && !/\d ?(-|–|to) ?[\d.]+(?![\d/])|max|up to/i.test(text)
      ? String(withUnit(text, column.unit))
      : undefined;
  }

  /** How many pieces the row's price is for. Only `columns` can say that a pack's count is also the price's. */
  private piecesOf(row: Row, tier: Tier): number {
    const pers = this.columns("Per").map((column) => ({ column, text: takeCurrencies(textAt(row, column)).rest }));
    const many = pers.find(({ text }) => readBasis(text) === "other");
    const chosen = many?.column.namedBy === "choice" ? piecesIn(many.text) : undefined;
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
      isForSet: this.texts(row, "Per").some((text) => readBasis(text) === "set"),
    };
  }
}
