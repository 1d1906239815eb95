import { sheetPrefix } from "../../documents/references";
import { formatAddress, parseAddress, sameSheet } from "../workbook/address";
import { ourFunctionId } from "../workbook/formula-calls";
import { type Token, tokenize } from "../../formulas/tokens";
import type { Area, Place } from "../workbook/workbook";
import type { Template, Tracked, TrackedPart } from "./record";

export const LOST = "#REF!";

/** Collects the references of a new record, each once. */
export class Tracker {
  private readonly indexes = new Map<string, Tracked>();

  get references(): string[] {
    return [...this.indexes.keys()];
  }

  area(area: Place | Area): Tracked {
    return this.track(formatAddress(area, { absolute: true }));
  }

  /** `table` is the Excel table that the formula lies in. */
  template(formula: string, sheet: string, table: string | undefined): Template {
    const parts: (string | TrackedPart)[] = [];
    for (const token of tokenize(formula)) {
      const part = this.part(token, sheet, table);
      const last = parts.at(-1);
      if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
      else parts.push(part);
    }
    return parts;
  }

  private part(token: Token, sheet: string, table: string | undefined): string | TrackedPart {
    const { kind, prefix, body, text } = token;
    if (kind !== "text" && (prefix === LOST || body === LOST)) return LOST;
    const isTruthValue = /^(?:TRUE|FALSE)$/i.test(text);
    // Tracking a link to another workbook would make Excel look for that file.
    const isLink = /\[|\.xl[a-z]{1,2}'?!$/i.test(prefix);
    if (!["reference", "table", "name"].includes(kind) || isTruthValue || isLink) return ourFunctionId(token) ?? text;
    let owner = "";
    if (kind === "reference" && !prefix) owner = sheetPrefix(sheet);
    if (body.startsWith("[")) {
      if (!table) return text;
      owner = table;
    }
    return {
      reference: this.track(owner + prefix + body),
      ...(owner && { bare: true }),
      ...(token.isSpill && { spill: true }),
      ...(kind === "table" && /\[@|\[#This Row\]/i.test(body) && { tableRow: true }),
    };
  }

  private track(reference: string): Tracked {
    const index = this.indexes.get(reference) ?? this.indexes.size;
    this.indexes.set(reference, index);
    return index;
  }
}

/** Undefined where the cells have been deleted, or moved to another workbook. */
export function trackedArea(references: readonly string[], tracked: Tracked): Area | undefined {
  return parseAddress(references[tracked] ?? "", "");
}

function partText({ reference, bare, spill }: TrackedPart, references: readonly string[], sheet: string): string {
  const text = references[reference] ?? LOST;
  const tokens = tokenize(text);
  if (tokens.some((token) => token.prefix === LOST || token.body.includes(LOST))) return LOST;
  const [first] = tokens;
  let owner = "";
  if (bare && first?.kind === "table") owner = text.slice(0, text.indexOf("["));
  if (bare && first?.kind === "reference") {
    const area = parseAddress(`${first.prefix}A1`, sheet);
    if (area && sameSheet(area.sheet, sheet)) owner = first.prefix;
  }
  return text.slice(owner.length) + (spill ? "#" : "");
}

/** The formula as it would be now had it stayed live, for a cell on `sheet`. */
export function formulaFrom(template: Template, references: readonly string[], sheet: string): string {
  return template.map((part) => (typeof part === "string" ? part : partText(part, references, sheet))).join("");
}

/** The first cells of the spills that a formula on `sheet` refers to, as in `A1#`. */
export function spillsReadBy(formula: string, sheet: string): Place[] {
  if (!formula.includes("#")) return [];
  return tokenize(formula).flatMap((token) => (token.isSpill && parseAddress(token.prefix + token.body, sheet)) || []);
}
