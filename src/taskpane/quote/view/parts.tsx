import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { attempt, CouplingError } from "../../../core/base/errors";
import { groupBy } from "../../../core/base/lists";
import type { Quotation, QuoteLine } from "../../../core/quoting/quotation";
import { readAddedPrices } from "../../../core/reading/prices/added-prices";
import { counted } from "../../controls/counted";
import { Disclosure } from "../../controls/disclosure";
import { Field } from "../../controls/field";
import { LongList } from "../../controls/long-list";
import { type Choices, chosen } from "../choices";
import { Section } from "./section";
import type { Choose } from "./use-quote";
import { inViewWords, money } from "./wording";

const AT_FIRST = 10;
const NOT_A_PRICE = "Give the price of one piece as a plain number, such as 1250.50.";

interface Pricing {
  readonly choices: Choices;
  readonly choose: Choose;
}

interface PriceFieldProps extends Pricing {
  readonly part: string;
  readonly label: string;
  readonly detail: string;
}

/** Takes the price when the user leaves the field or presses Enter. */
function PriceField({ part, label, detail, choices, choose }: PriceFieldProps): JSX.Element {
  const saved = chosen(choices, "addedPrices", part) ?? "";
  const [text, setText] = useState(saved);
  const [error, setError] = useState<string>();
  useEffect(() => setText(saved), [saved]);

  function commit(): void {
    const prices = attempt(() => readAddedPrices([[part, text]], "price"));
    const [value] = prices instanceof CouplingError ? [] : (prices?.values() ?? []);
    const isRefused = value === undefined && text.trim() !== "";
    setError(isRefused ? NOT_A_PRICE : undefined);
    if (!isRefused && String(value ?? "") !== saved) choose([{ kind: "addedPrices", name: part, value }]);
  }

  return (
    <div class="price-field">
      <Field
        label={label}
        value={text}
        error={error}
        hint={detail}
        inputMode="decimal"
        placeholder="Price each"
        onChange={setText}
        onBlur={commit}
        onKeyDown={({ key }) => key === "Enter" && commit()}
      />
    </div>
  );
}

const piecesIn = (lines: readonly QuoteLine[]): string =>
  counted(
    lines.reduce((sum, { quantity }) => sum + quantity, 0),
    "piece",
  );
const detailOf = (line: QuoteLine): string =>
  [piecesIn([line]), line.itemNumber ? `item ${line.itemNumber}` : []].flat().join(", ");

/** Hubs that differ only in their bore mostly cost the same, so they take one price unless the user gives each its own. */
function PartGroup({
  stem,
  lines,
  ...pricing
}: Pricing & { stem: string; lines: readonly [QuoteLine, ...QuoteLine[]] }): JSX.Element {
  const [first] = lines;
  const problem = lines.find(({ problem }) => problem)?.problem;
  const isOne = lines.length === 1 && chosen(pricing.choices, "addedPrices", stem) === undefined;
  const variants = isOne ? [] : lines.filter(({ name }) => name !== stem);
  const part = isOne ? first.name : stem;
  return (
    <li>
      <PriceField {...pricing} part={part} label={part} detail={isOne ? detailOf(first) : piecesIn(lines)} />
      {problem && <div class="caption">{inViewWords(problem)}</div>}
      {variants.length > 0 && (
        <Disclosure title={<span class="caption">A price for each bore or variant</span>}>
          {variants.map((line) => (
            <PriceField key={line.name} {...pricing} part={line.name} label={line.name} detail={detailOf(line)} />
          ))}
        </Disclosure>
      )}
    </li>
  );
}

function PricedPart({ line: { quantity, name, price = 0, amount = 0, notes } }: { line: QuoteLine }): JSX.Element {
  return (
    <li>
      <div>{name}</div>
      <div class="row spread caption">
        <span>
          {quantity.toLocaleString("en-US")} × {money(price, 4)}
        </span>
        <span>{money(amount)}</span>
      </div>
      <div class="caption">{notes}</div>
    </li>
  );
}

/** A part stays among the unpriced once it has an added price, so that nothing moves while the user types down the list. */
export function Parts({ quotation, ...pricing }: Pricing & { quotation: Quotation }): JSX.Element {
  const parts = quotation.lines.filter(({ kind }) => kind === "part");
  const [listed, unlisted] = [parts.filter(({ priceRow }) => priceRow), parts.filter(({ priceRow }) => !priceRow)];
  const left = unlisted.filter(({ price }) => price === undefined).length;
  return (
    <>
      {unlisted.length > 0 && (
        <Section
          title="Unpriced parts"
          summary={left > 0 ? `${left.toLocaleString("en-US")} left` : "all have an added price"}
        >
          <p class="note">
            Add the price of one piece{quotation.currency && `, in ${quotation.currency}`}. Your price list is not
            changed.
          </p>
          <LongList items={[...groupBy(unlisted, ({ stem, name }) => stem ?? name)]} first={AT_FIRST}>
            {([stem, lines]) => <PartGroup key={stem} stem={stem} lines={lines} {...pricing} />}
          </LongList>
        </Section>
      )}
      {listed.length > 0 && (
        <Section title="Priced parts" summary={`${listed.length.toLocaleString("en-US")} from the price list`}>
          <LongList items={listed} first={AT_FIRST}>
            {(line) => <PricedPart key={line.name + line.itemNumber} line={line} />}
          </LongList>
        </Section>
      )}
    </>
  );
}
