// The figures of a column resemble each other more than those of a row, so a table compresses better by columns.
import { transpose } from "./transpose";

function isRectangle(rows: readonly unknown[]): rows is unknown[][] {
  const [first] = rows;
  const width = Array.isArray(first) ? first.length : 0;
  return width > 0 && rows.every((row) => Array.isArray(row) && row.length === width);
}

/** An expression that gives `value` back, where `transpose` is in scope. */
export function packedCode(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value))
    return isRectangle(value) ? `transpose(${JSON.stringify(transpose(value))})` : JSON.stringify(value);
  const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${packedCode(field)}`);
  return `{${fields.join(",")}}`;
}

/** A webpack loader: turns a JSON file into a module that has the same value as its default export. */
export default function packJson(source: string): string {
  return `import { transpose } from ${JSON.stringify(require.resolve("./transpose"))};
export default ${packedCode(JSON.parse(source))};`;
}
