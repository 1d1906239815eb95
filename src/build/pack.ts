// Gzip finds what repeats within 32 kB, so data compresses better with like next to like: a table by its columns, and a
// list of objects by its fields. Each function here writes an expression that calls those of unpack.ts.
import { transpose } from "./unpack";

type Fields = Readonly<Record<string, unknown>>;

function hasFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && Object.keys(value).length > 0;
}

function isRectangle(value: unknown): value is unknown[][] {
  const width = Array.isArray(value) && Array.isArray(value[0]) ? value[0].length : 0;
  return width > 0 && (value as unknown[]).every((row) => Array.isArray(row) && row.length === width);
}

function byColumns(value: unknown): string {
  return isRectangle(value) ? `transpose(${JSON.stringify(transpose(value))})` : JSON.stringify(value);
}

function byFields(objects: readonly Fields[]): string {
  const fields = [...new Set(objects.flatMap(Object.keys))].map((name) => {
    const values = objects.map((object) => (Object.hasOwn(object, name) ? byColumns(object[name]) : ""));
    return `${JSON.stringify(name)}:[${values.join(",")}]`;
  });
  return `records({${fields.join(",")}})`;
}

/** An expression that gives `value` back, but for the order of the fields in a list's objects. */
export function packed(value: unknown): string {
  return Array.isArray(value) && value.every(hasFields) ? byFields(value) : byColumns(value);
}
