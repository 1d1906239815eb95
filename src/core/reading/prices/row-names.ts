/** How a row of a price list names what it prices, where that is spread over several cells. */

export interface NameCells {
  readonly items: readonly string[];
  readonly parts: readonly string[];
  readonly designations: readonly string[];
  /** The cell under Bore, with its unit. */
  readonly bore: string | undefined;
  /** The text in the columns that are not used, and in the headings above the row. */
  readonly others: readonly string[];
}

export interface Name {
  readonly name: string;
  /** designation: it stands under that heading. piece: the row says that it prices less than a coupling. */
  readonly role: "designation" | "piece" | "open";
}

const KIND = /\b(hub|half|spider|insert|element|cushion|sleeve|spacer)s?\b/i;
const MATERIAL =
  /\b(nbr|sox|buna([ -]?n)?|nitrile|(poly)?urethane|hytrel|bronze|zytel|silicone|stainless( steel)?|alumini?um|\d\d ?(sh(ore)? ?)?[ad]|(htr|nr) ?\d\d)\b/i;
const QUALIFIERS = new RegExp(`${KIND.source}|${MATERIAL.source}`, "gi");
const WHOLE = /\b(complete|assembly|assy)\b|\bset$|\b(coupling|cplg) (with|w\/|c\/w)/i;
const HUB = /\b(hub|half)\b/i;

const isQualifier = (text: string): boolean => /^\W*$/.test(text.replace(QUALIFIERS, ""));

/** The words that tell a part's kind or material. */
export const qualifiersIn = (text: string): string => text.match(QUALIFIERS)?.join(" ") ?? "";

/** The part that a title such as "Jaw coupling spiders" or "Hub prices 2026" is about. Empty for any other text. */
export function subjectOf(title: string): string {
  const rest = title.replace(/\b(prices?|list|jaw|couplings?|lovejoy|spare|replacement|only|l[ -]type|20\d\d)\b/gi, "");
  return isQualifier(rest) && !/\b(hubs?|spiders?)\W+(hub|spider)/i.test(rest) ? qualifiersIn(rest) : "";
}

/** Whether a description leaves room for the row to price a whole coupling. */
const allowsWhole = (text: string): boolean =>
  WHOLE.test(text) ||
  /\b(coupling|cplg)\b\W*$/i.test(text.replace(QUALIFIERS, "")) ||
  !/\p{L}{3}/u.test(text.replace(QUALIFIERS, ""));

export function namesOf({ items, parts, designations, bore, others }: NameCells): Name[] {
  const telling = [...designations, ...parts, ...others.filter(isQualifier)];
  const wordOf = (pattern: RegExp): string | undefined => telling.map((text) => pattern.exec(text)?.[0]).find(Boolean);
  const kind = telling.some((text) => WHOLE.test(text)) ? undefined : wordOf(KIND)?.replace(/s$/i, "");
  const material = wordOf(MATERIAL);

  /** Beside "spider" and "Hytrel", L190 is that spider. A hub's description may well name the spiders that it takes. */
  const completed = (name: string): string => {
    if (!/\p{L}/u.test(name)) return name;
    const isHub = HUB.test(KIND.test(name) ? name : (kind ?? ""));
    const needsMaterial = !MATERIAL.test(name) && (!isHub || /^(stain|alum)/i.test(material ?? ""));
    const needsBore = isHub && bore && !/\bbore\b/i.test(name);
    return [name, needsMaterial && material, !KIND.test(name) && kind, needsBore && `${bore} bore`]
      .filter(Boolean)
      .join(" ");
  };
  const named = (name: string, role: Name["role"]): Name => {
    const isPiece = kind !== undefined || !parts.every((part) => name.includes(part) || allowsWhole(part));
    return { name: completed(name), role: isPiece ? "piece" : role };
  };

  const joined = designations.flatMap((size) =>
    parts.flatMap((part) => (part.includes(size) ? [] : `${size} ${part}`)),
  );
  return [
    ...items.map((item) => ({
      ...named(item, "open"),
      name: /^\p{L}{0,5}\W?\d{1,3}\b[^-]*$/u.test(item) ? completed(item) : item,
    })),
    ...[...parts, ...joined].map((part) => named(part, "open")),
    ...designations.map((designation) => named(designation, "designation")),
  ];
}
