import { builtInFormat, type NumberFormat, numberFormat } from "./number-formats";
import { attribute, isOn, tagsOf } from "./xml";

export interface Style {
  readonly format: NumberFormat;
  readonly isStruck: boolean;
}

export interface Styles {
  /** By the number that a cell gives. */
  readonly ofCells: readonly Style[];
  /** The numbers of the conditional formats that strike a cell through. */
  readonly striking: ReadonlySet<number>;
}

export const PLAIN: Style = { format: (value) => value, isStruck: false };

const [formatIdOf, formatCodeOf, fontIdOf] = [attribute("numFmtId"), attribute("formatCode"), attribute("fontId")];
const LISTS = new Set(["numFmts", "fonts", "cellXfs", "dxfs"]);

export function readStyles(xml: string, date1904: boolean): Styles {
  const codes = new Map<number, string>();
  const struck = { fonts: new Set<number>(), dxfs: new Set<number>() };
  const cellFormats: { formatId: number; fontId: number }[] = [];
  let [list, index] = ["", -1];
  for (const tag of tagsOf(xml)) {
    const { name, isEnd } = tag;
    if (LISTS.has(name)) [list, index] = [isEnd ? "" : name, -1];
    else if (isEnd) continue;
    else if (list === "numFmts") codes.set(Number(formatIdOf(tag)), formatCodeOf(tag) ?? "");
    else if (list === "cellXfs" && name === "xf")
      cellFormats.push({ formatId: Number(formatIdOf(tag) ?? 0), fontId: Number(fontIdOf(tag) ?? 0) });
    else if (list === `${name}s`) index++;
    else if ((list === "fonts" || list === "dxfs") && name === "strike" && isOn(tag)) struck[list].add(index);
  }
  const ofCells = cellFormats.map(({ formatId, fontId }) => ({
    format: numberFormat(codes.get(formatId) ?? builtInFormat(formatId), date1904),
    isStruck: struck.fonts.has(fontId),
  }));
  return { ofCells, striking: struck.dxfs };
}
