import type { Margin, Setup } from "./model";

/** Excel takes 255 characters in a header or a footer, both sides and their codes included. */
const MOST_CHARACTERS = 100;
const PLAIN = '&"Arial,Regular"&8 ';
const TITLE = '&"Arial,Bold"&11 ';

/** An ampersand starts a code, so one in the text is doubled. */
function coded(text: string): string {
  const characters = [...text.replace(/\s+/g, " ")].map((character) => (character === "&" ? "&&" : character));
  if (characters.join("").length <= MOST_CHARACTERS) return characters.join("");
  let length = 0;
  return `${characters.filter((character) => (length += character.length) < MOST_CHARACTERS).join("")}…`;
}

/** The header and the footer in Excel's codes, which a file and the add-in's API share. */
export function marginCodes({ header, footer }: Setup): { header: Margin; footer: Margin } {
  return {
    header: { left: TITLE + coded(header?.left ?? ""), right: PLAIN + coded(header?.right ?? "") },
    footer: { left: PLAIN + coded(footer), right: `${PLAIN}Page &P of &N` },
  };
}

/** In inches. */
export const PAGE_MARGINS = { left: 0.5, right: 0.5, top: 0.7, bottom: 0.7, header: 0.35, footer: 0.35 };
