// An arithmetic coder. The answers are one long number in base 64. Each answer narrows the range in which that number
// lies, a yes to the lower part and a no to the upper, so that a likely answer costs a small part of a digit.
import { CHANCE_BITS, type Coder } from "./questions";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BASE = 64;
/** A narrower range takes on one more digit. It then stays within 30 bits, which engines are quickest with. */
const NARROWEST = 1 << 24;

export class Writer implements Coder {
  /** The bottom of the range. A digit may pass the base until the end, when it is carried. */
  private readonly digits: number[] = [];
  private range = 1;

  code(chance: number, answer: boolean): boolean {
    for (; this.range < NARROWEST; this.range *= BASE) this.digits.push(0);
    const yes = (this.range >> CHANCE_BITS) * chance;
    if (!answer) this.digits.push((this.digits.pop() as number) + yes);
    this.range = answer ? yes : this.range - yes;
    return answer;
  }

  toString(): string {
    let carry = 0;
    const lastFirst = [...this.digits].reverse().map((digit) => {
      const sum = digit + carry;
      carry = Math.floor(sum / BASE);
      return DIGITS[sum % BASE];
    });
    return lastFirst.reverse().join("");
  }
}

export class Reader implements Coder {
  /** How far the number lies above the bottom of the range. */
  private offset = 0;
  private range = 1;
  private at = 0;

  constructor(private readonly digits: string) {}

  code(chance: number): boolean {
    for (; this.range < NARROWEST; this.range *= BASE) {
      this.offset = this.offset * BASE + DIGITS.indexOf(this.digits.charAt(this.at++));
    }
    const yes = (this.range >> CHANCE_BITS) * chance;
    const answer = this.offset < yes;
    if (!answer) this.offset -= yes;
    this.range = answer ? yes : this.range - yes;
    return answer;
  }
}
