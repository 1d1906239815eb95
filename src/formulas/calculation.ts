import { quote } from "../core/base/errors";
import { INFIX_LEVELS, negate, percent } from "./operators";
import { FormulaRefusal } from "./refusal";
import type { Term } from "./terms";
import { type Implementation, type Matrix, type Scalar, type Value, widthOf } from "./values";

function unreadable(): FormulaRefusal {
  return new FormulaRefusal(
    "The formula cannot be read. Look for an operator without a value, or an array with anything but constants in it.",
  );
}

/** Works out a formula's terms by recursive descent. */
export class Calculation {
  private position = 0;

  constructor(
    private readonly terms: readonly Term[],
    private readonly call: (name: string, args: Value[]) => Value,
  ) {}

  result(): Value {
    const value = this.expression();
    this.close(undefined);
    return value;
  }

  private get next(): Term | undefined {
    return this.terms[this.position];
  }

  /** Passes over `symbol` if it comes next. Each of its characters is a term. */
  private take(symbol: string): boolean {
    const isNext = [...symbol].every((character, offset) => this.terms[this.position + offset]?.text === character);
    if (isNext) this.position += symbol.length;
    return isNext;
  }

  /** Passes over a closing bracket, or with `undefined` the formula's end. */
  private close(bracket: string | undefined): void {
    const text = this.terms[this.position++]?.text;
    if (text === bracket) return;
    if (text === undefined || /^[-+*/^&%=<>,;]/.test(text)) throw unreadable();
    throw new FormulaRefusal(`A comma or an operator is missing before ${quote(text.replaceAll('"', ""))}.`);
  }

  private list<Item>(separator: string, readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.take(separator)) items.push(readItem());
    return items;
  }

  private expression(level = 0): Value {
    const operators = INFIX_LEVELS[level];
    if (!operators) return this.operand();
    const takeOperator = (): Implementation | undefined => operators.find(([symbol]) => this.take(symbol))?.[1];
    let value = this.expression(level + 1);
    for (let apply = takeOperator(); apply; apply = takeOperator()) value = apply(value, this.expression(level + 1));
    return value;
  }

  /** A sign binds more tightly than any operator, so -2^2 is 4. */
  private operand(): Value {
    let negations = 0;
    for (;;) {
      if (this.take("-")) negations++;
      else if (!this.take("+")) break;
    }
    let value = this.primary();
    while (negations-- > 0) value = negate(value);
    while (this.take("%")) value = percent(value);
    return value;
  }

  private primary(): Value {
    if (this.take("{")) return this.array();
    if (this.take("(")) {
      const value = this.expression();
      this.close(")");
      return value;
    }
    const name = this.next?.calls;
    if (name === undefined) return this.constant();
    this.position += 2;
    const args = this.next?.text === ")" ? [] : this.list(",", () => this.argument());
    this.close(")");
    return this.call(name, args);
  }

  private argument(): Value {
    return this.next?.text === "," || this.next?.text === ")" ? null : this.expression();
  }

  private constant(): Scalar {
    const constant = this.terms[this.position++]?.constant;
    if (constant === undefined) throw unreadable();
    return constant;
  }

  private array(): Matrix {
    const rows = this.list(";", () => this.list(",", () => this.element()));
    this.close("}");
    if (rows.some((row) => row.length !== widthOf(rows))) {
      throw new FormulaRefusal('The rows of an array differ in length. Fill the short ones with "".');
    }
    return rows;
  }

  private element(): Scalar {
    const isNegative = this.take("-");
    if (!isNegative && !this.take("+")) return this.constant();
    const magnitude = this.constant();
    if (typeof magnitude !== "number") throw unreadable();
    return isNegative ? 0 - magnitude : magnitude;
  }
}
