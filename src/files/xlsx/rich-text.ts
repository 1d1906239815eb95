import { isOn, type Tag, tagsOf, unescape } from "./xml";

/** A stretch of a cell's text. It is struck through as its cell is, unless it has a font of its own. */
export interface Run {
  readonly text: string;
  readonly isStruck: boolean | undefined;
}

/** _x000D_ is how a workbook spells a character that XML cannot hold. */
export function textOf({ textBefore }: Tag): string {
  return unescape(textBefore).replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Takes the tags up to the end of the element `name`, and gives its text. */
export function readRuns(tags: Iterator<Tag, void>, name: string): Run[] {
  const runs: Run[] = [];
  let isStruck: boolean | undefined;
  let isPhonetic = false;
  for (let tag = tags.next().value; tag && tag.name !== name; tag = tags.next().value) {
    if (tag.name === "rPh") isPhonetic = !tag.isEnd;
    else if (tag.name === "r") isStruck = undefined;
    else if (tag.name === "rPr" && !tag.isEnd) isStruck = false;
    else if (tag.name === "strike" && !tag.isEnd) isStruck = isOn(tag);
    else if (tag.name === "t" && tag.isEnd && !isPhonetic) runs.push({ text: textOf(tag), isStruck });
  }
  return runs;
}

export function readSharedStrings(xml: string): Run[][] {
  const strings: Run[][] = [];
  const tags = tagsOf(xml);
  for (const { name } of tags) if (name === "si") strings.push(readRuns(tags, name));
  return strings;
}

/** Where a part of the text is struck through, as an old rating beside the new one, the rest is the cell's text. */
export function standingText(runs: readonly Run[], isCellStruck: boolean): { value: string; isStruck: boolean } {
  const join = (some: readonly Run[]): string => some.map(({ text }) => text).join("");
  const standing = join(runs.filter(({ isStruck = isCellStruck }) => !isStruck));
  return standing.trim() === "" ? { value: join(runs), isStruck: true } : { value: standing, isStruck: false };
}
