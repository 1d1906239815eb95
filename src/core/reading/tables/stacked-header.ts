import { takePowerOfTen } from "./heading-units";
import { isFilled, type Row } from "./rows";

const partOf = (cell: unknown): string =>
  isFilled(cell) && typeof cell !== "object" ? String(cell).replace(/\s+/g, " ").trim() : "";

/**
 * Each column's heading, as its texts from the top row down. A merged cell arrives as a value followed by blanks, so a
 * text with a heading under it also stands over the blanks to its right, for as long as they have headings under them.
 */
export function stackedHeadings(rows: readonly Row[], width: number): string[][] {
  const grid = rows.map(({ cells }) => Array.from({ length: width }, (_, index) => partOf(cells[index])));
  const headings: string[][] = Array.from({ length: width }, () => []);
  grid.forEach((texts, level) => {
    let group = "";
    texts.forEach((text, index) => {
      const hasBelow = grid.slice(level + 1).some((lower) => lower[index]);
      const startsAbove = grid.slice(0, level).some((upper) => upper[index]);
      if (text || startsAbove || !hasBelow) group = "";
      const [part, parts] = [text || group, headings[index] as string[]];
      if (part && part !== parts.at(-1)) parts.push(part);
      if (text && hasBelow && takePowerOfTen(text).rest !== "") group = text;
    });
  });
  return headings;
}
