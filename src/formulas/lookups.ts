import { asMatrix, CellError, isError, type Matrix, type Scalar, type Value, widthOf } from "./values";

export function transpose(array: Value): Matrix {
  const matrix = asMatrix(array);
  return Array.from({ length: widthOf(matrix) }, (_, column) => matrix.map((row) => row[column] ?? null));
}

/** Position 0 is the whole row or column. */
export function index(array: Value, ...positions: Value[]): Value {
  const matrix = asMatrix(array);
  const [first = 0, second] = positions.map((position) => Math.trunc(Number(position)));
  const [row, column = 0] = matrix.length === 1 && second === undefined ? [1, first] : [first, second];
  if (!(row >= 0 && column >= 0)) return new CellError("#VALUE!");
  if (row > matrix.length || column > widthOf(matrix)) return new CellError("#REF!");
  const pick = <T>(list: T[], position: number): T[] => (position === 0 ? list : list.slice(position - 1, position));
  return pick(matrix, row).map((cells) => pick(cells, column));
}

function folded(value: Scalar): string | number {
  return typeof value === "string" ? value.toLowerCase() : Number(value);
}

/** Order 0 finds an equal value; 1 and -1 the last one not past it, in a rising or falling list. */
function position(wanted: Value, list: readonly Scalar[], order: number): Scalar {
  if (Array.isArray(wanted) || (order === 0 && /[*?]/.test(String(wanted)))) {
    return new CellError("#VALUE!", "Outside Excel, a lookup takes one value, without wildcards.");
  }
  const key = folded(wanted);
  const entries = list.flatMap((value, at) => (typeof value === typeof wanted ? [{ value: folded(value), at }] : []));
  const isPast = (a: string | number, b: string | number): boolean => (order > 0 ? a > b : a < b);
  if (order !== 0 && entries.some(({ value }, at) => isPast(entries[at - 1]?.value ?? value, value))) {
    return new CellError("#N/A", "The list is not sorted. For an exact match, end the lookup's arguments with 0.");
  }
  const found =
    order === 0 ? entries.find(({ value }) => value === key) : entries.filter(({ value }) => !isPast(value, key)).pop();
  return found ? found.at + 1 : new CellError("#N/A");
}

export function match(wanted: Value, array: Value, order: Value = 1): Scalar {
  const matrix = asMatrix(array);
  if (matrix.length > 1 && widthOf(matrix) > 1) return new CellError("#N/A", "MATCH needs one row or one column.");
  return position(wanted, matrix.flat(), Number(order));
}

export function verticalLookup(wanted: Value, array: Value, column: Value, approximate: Value = true): Value {
  if (!(Number(column) >= 1)) return new CellError("#VALUE!");
  const row = position(wanted, transpose(array)[0] ?? [], Number(approximate) ? 1 : 0);
  return isError(row) ? row : index(array, row, column);
}

export function horizontalLookup(wanted: Value, array: Value, row: Value, approximate?: Value): Value {
  return verticalLookup(wanted, transpose(array), row, approximate);
}
