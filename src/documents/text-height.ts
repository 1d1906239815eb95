import type { Content, Style } from "./model";

export const FONT = { fontFamily: "Arial", fontSize: 10 };

/** In points: the room around a cell's text, and a step of indent. */
const PADDING = 4;
const INDENT = 8;
const TALLEST_ROW = 409;
const LINE_HEIGHT = 1.2;

/** In font sizes, near to Arial's and on the generous side: text that needs more room than it gets is cut off. */
function characterWidth(character: string): number {
  if (" .,:;'!|/-()[]\"fijlrtI".includes(character)) return 0.29;
  if ("mwMW%@".includes(character) || character > "\u2e7f") return 0.95;
  return character >= "A" && character <= "Z" ? 0.71 : 0.56;
}

function lineCount(paragraph: string, room: number): number {
  let [lines, used] = [1, 0];
  for (const word of paragraph.split(" ")) {
    let width = 0;
    for (const character of word) width += characterWidth(character);
    if (used > 0 && used + width > room) [lines, used] = [lines + 1, 0];
    lines += Math.floor(width / room);
    used += (width % room) + characterWidth(" ");
  }
  return lines;
}

/** The height of a row that shows all of a text in a cell of this width. Excel does not fit a row to a joined cell. */
export function textHeight(text: string, width: number, { fontSize = FONT.fontSize, bold, indent = 0 }: Style): number {
  const room = Math.max(1, (width - PADDING - indent * INDENT) / (fontSize * (bold ? 1.07 : 1)));
  const lines = text.split("\n").reduce((sum, paragraph) => sum + lineCount(paragraph, room), 0);
  return Math.min(Math.ceil(lines * fontSize * LINE_HEIGHT) + PADDING, TALLEST_ROW);
}

/** A number never wraps. */
export function shownText(content: Content): string {
  const shown = typeof content === "object" ? content.result : content;
  return typeof shown === "string" ? shown : "";
}
