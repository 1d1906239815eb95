import type { Margin, Setup } from "./model";

/** Excel takes 255 characters in a header or a footer, codes included. */
const MOST_CHARACTERS = 110;
const FONT = '&"Arial,Regular"&8 ';

/** An ampersand starts a code, so one in the text is doubled. */
function plain(text: string): string {
  const line = text.replace(/\s+/g, " ");
  const escaped = line.replaceAll("&", "&&");
  if (escaped.length <= MOST_CHARACTERS - FONT.length) return FONT + escaped;
  return plain(`${[...line].slice(0, Math.min([...line].length - 2, MOST_CHARACTERS)).join("")}…`);
}

/** The header and the footer in Excel's codes, which a file and the add-in's API share. */
export function marginCodes({ header, footer }: Setup): { header: Margin; footer: Margin } {
  return {
    header: { left: plain(header?.left ?? ""), right: plain(header?.right ?? "") },
    footer: { left: plain(footer), right: `${FONT}Page &P of &N` },
  };
}

/** In inches. */
export const PAGE_MARGINS = { left: 0.5, right: 0.5, top: 0.7, bottom: 0.7, header: 0.35, footer: 0.35 };
