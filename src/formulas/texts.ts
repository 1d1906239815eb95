import { format } from "numfmt";
import { CellError, type Scalar, toNumber, toText, type Value } from "./values";

export function join(...args: Value[]): string {
  return args.flat(2).map(toText).join("");
}

export function trim(text: Scalar): string {
  return toText(text).split(" ").filter(Boolean).join(" ");
}

export function middle(text: Scalar, start: Scalar, count: Scalar): Scalar {
  const [from, length] = [Math.trunc(toNumber(start)) - 1, toNumber(count)];
  return from >= 0 && length >= 0 ? toText(text).slice(from, from + length) : new CellError("#VALUE!");
}

export function left(text: Scalar, count: Scalar = 1): Scalar {
  return middle(text, 1, count);
}

export function right(text: Scalar, count: Scalar = 1): Scalar {
  const start = toText(text).length - Math.trunc(toNumber(count)) + 1;
  return middle(text, Math.max(1, start), count);
}

export function formatted(value: Scalar, pattern: Scalar): Scalar {
  const [number, code] = [toNumber(value), toText(pattern)];
  if (code === "") return "";
  try {
    return format(code, Number.isNaN(number) ? value : number, { dateSpanLarge: false, dateErrorThrows: true });
  } catch {
    return new CellError(
      "#VALUE!",
      'TEXT cannot show this value in that format. Add a unit after it: TEXT(7.5,"0.0")&" hp".',
    );
  }
}
