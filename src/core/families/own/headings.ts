/** What makers' headings mean. A wrong reading can break a machine, so a heading in doubt is given none. */
import { type Kind, type Unit, UNITS } from "../../base/units";
import { type Heading, type PassedColumn, takePowerOfTen, takeUnit } from "../../reading/tables/headed-range";

export const MEASURES = {
  "Rated torque": "torque",
  "Power per 100 rpm": "power",
  "Max torque": "torque",
  "Max speed": "speed",
  "Min bore": "length",
  "Max bore": "length",
  Stiffness: "stiffness",
  "Vibratory torque": "torque",
  "Relative damping": undefined,
  "Power loss": "power",
  Angular: "angle",
  Parallel: "length",
  Axial: "length",
  "Min temperature": "temperature",
  "Max temperature": "temperature",
  "Outside diameter": "length",
  Length: "length",
  Weight: "mass",
  Inertia: "inertia",
} as const satisfies Record<string, Kind | undefined>;

export type Measure = keyof typeof MEASURES;
export type ColumnName = Measure | "Coupling" | "Element" | "Item number" | "Maker" | "Source" | "Factors";

export const isMeasure = (name: string): name is Measure => name in MEASURES;

export const FOOTNOTES = /\s*(?:[*†‡#①-⑳❶-❿]|\(\d\)|⁽?[¹²³⁴-⁹]⁾|\s\d\))/g;
/** Such as "at 10 Hz" or "/100 rpm". */
const CONDITION = /\/?\s*\b\d[\d.,]*\s*(rpm|r\/min|rev\/min|hz|[°º] ?[cf]\b|m\/s|%)/gi;
const ELEMENT =
  /\b(\d\d ?°? ?(sh(ore)?[ -]?[ad]?|[ad])|sh(ore)? ?[ad] ?\d\d|(synthetic |natural )?rubber|(poly)?urethane|hytrel|bronze|neoprene|nitrile|buna(-n)?|silicone|nylon|viton|epdm|nbr|sox|nr|t?pur?|yellow|red|green|blue|black|white|orange|purple)\b/i;

export const TORQUE =
  /torque|drehmoment|coppia|\bcouple\b|\bpar\b|\bt(k(n|w|ol|max\d?)?|n|max)\b|\b(k|da)?n\W?m\b|\b(in|ft)\W*lb|\blb[fs]?\W*(in|ft)\b/;
const RATED = /rated|nom|\bnorm|basic|contin|nenn|dauer|\bt(kn?|n)\b/;
const SCREW = /screw|(^|\D\W)bolt|tighten|wrench|\bta\d?\b|\bnut|schraub|anz(ug|ieh)|serrag|apriete/;
const NO_LIMIT =
  /wind.?up|twist|(torsion(al)?|verdreh) ?(angle|deflect|winkel)|factor on|resonance|lube|grease|tolerance|force\b|thrust|gd2|critical/;
const PLAIN_TORQUE =
  /\b(torque|ratings?|capacity|allow\w*|perm\w*|coupling|spider|element|sleeve|technical|data|in|t|drehmoment|coppia|couple|par|[kc]?n|da|m|k?nm|danm|kgf?m?|ft|lb[fs]?|x)\b|[^a-z]/g;
const STIFFNESS = /stiff|rigidity|spring (rate|const)|steif|\bc(t|t?dyn|t?stat)\b/;
const BORE =
  /\bbore|bohrung|\bforo|alesage|shaft (dia|size)|(max|min)\w*\.? shaft\W*(mm|in)?\W*$|inside diameter range/;
const SIZE = /\bsize|gro(e?ss|ß)e|taille|grandezza|tamano/;
const OTHER_PART = /bush|screw|bolt|sae|flange|flywheel|key|hub|drill|motor|iec|nema|spacer|\bmm\b/;

/** A heading is the first of these that it matches, with no word of `never`. Without a name it is passed over. */
// prettier-ignore
const WORDINGS: readonly (readonly [words: RegExp, name?: ColumnName | undefined, never?: RegExp | undefined, vagueness?: number])[] = [
  [NO_LIMIT],
  [STIFFNESS, "Stiffness", /radial|axial|angular|lateral|bending|spacer|\bc?t?stat/],
  [STIFFNESS, "Stiffness", /radial|axial|angular|lateral|bending|spacer/, 1],
  [STIFFNESS],
  [/power loss|damping power|dissipat|verlust|\bpk[vw]/, "Power loss"],
  [/ψ|relative damping/, "Relative damping"],
  [/inertia|tragheit|\bw[rk]2|^j\b/, "Inertia", /hub|half/],
  [/inertia/],
  [/weight|\bmass\b|gewicht|\bwt\b/, "Weight"],
  [/^(?=.*\b100(?![\d.,]| ?[%°])).*(\b(kw|hp|ps|cv)\b|power)/, "Power per 100 rpm", /max|peak|torque$|\bn\W?m\b|lb/],
  [/\b(kw|hp)\b|horsepower/, undefined, /angular/],
];

/** The same, for the headings that are about no torque. */
// prettier-ignore
const OTHER_WORDINGS: typeof WORDINGS = [
  [/power|factor on/],
  [/temp/, "Min temperature", /^(?!.*\b(min|low))|max|factor|storage/],
  [/temp/, "Max temperature", /factor|storage|short|intermit|peak/],
  [/angular|winkel|\bdkw/, "Angular"],
  [/(axial|radial|lateral) (load|spring|length|clearance|gap)|(axial|radial).*\b(k?n|lbf?)\W*$/],
  [/axial|end ?float|\bdka/, "Axial", /total/],
  [/parallel|radial|offset|lateral|\bdkr/, "Parallel", /axial|\btir\b/],
  [/speed|rpm|drehzahl|vitesse|veloci|\bnk?max/, "Max speed", /min(imum)?\.? (speed|rpm)|speed min\.?$|peripher/],
  [/thr(u|ough)|bush(ing)? (size|no)|bore (length|depth)|(spider|insert|element) bore/],
  [/(pilot|rough|stock|pre).?(bore|drill)|bore.*(pilot|rough|stock)|\brsb\b|vorbohr/, "Min bore"],
  [BORE, "Min bore", /^(?!.*min)|max/],
  [BORE, "Max bore"],
  [/(outside|outer|overall) (dia|ø)|\bo\.?d\b/, "Outside diameter", /hub|flange|spacer/],
  [/(overall|total) length|\boal\b|^length\W*(mm|in|inch(es)?)?\W*$/, "Length", /less|spacer/],
  [/\b(item|part|article|product|order|stock|cat\w*)\W*(n[or]\b|number|code|#)|^(item|sku)$/, "Item number", /hub|spider|element|sleeve|cover|kit|grid/],
  [/^(maker?|manufacturer|brand)$/, "Maker"],
  [/^source$/, "Source"],
  [/^factors?$/, "Factors"],
  [/^(element|spider|insert)$/, "Element"],
  [/^(coupling|(coupling )?size)$/, "Coupling"],
  [/shore|hardness|\b(element|spider|insert|elastomer|rubber|sleeve)( (type|material|grade|quality|construction))?\W*$/, "Element", /\bmm\b|size/, 1],
  [SIZE, "Coupling", OTHER_PART, 1],
  [/^(coupling )?(model|designation|name|ref|no\b|number|code)/, "Coupling", OTHER_PART, 2],
  [/\b(type|coupling|series|frame)\b/, "Coupling", OTHER_PART, 3],
];

/** In lower case, with the symbols of DIN 740 in one piece: T KN, TK max, ∆ Ka. */
export function plainHeading(heading: string): string {
  return heading
    .replace(FOOTNOTES, " ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/r\.p\.m\.?/g, "rpm")
    .replace(/[∆δ] ?/g, " d")
    .replace(/\b(t|n|p|c)[ _](?=k|n\b|max|t?dyn|t\b)/g, "$1")
    .replace(/\b(tk|ct|nk)[ _](?=max|[nw]\b|dyn)/g, "$1")
    .replace(/[\s_]+/g, " ")
    .trim();
}

const withoutQualifiers = (text: string): string =>
  takePowerOfTen(text).rest.replace(CONDITION, "").replace(new RegExp(ELEMENT, "g"), "");

type Meaning = Pick<Heading<ColumnName>, "name" | "vagueness">;

function torqueMeaning(text: string): Meaning | undefined {
  if (SCREW.test(text) || /static|break|fail|ultimate|revers|slip|friction|clamp|start/.test(text)) return;
  if (/vibrat|fatigue|alternat|oscill|wechsel|tkw/.test(text)) return { name: "Vibratory torque", vagueness: 0 };
  const isPeak = /peak|overload|intermit|shock|momentary|transient|tkol|tk?max|spitze|sto(ss|ß)/.test(text);
  if (isPeak || (/max|massim/.test(text) && !/contin/.test(text))) return { name: "Max torque", vagueness: 0 };
  if (RATED.test(text)) return { name: "Rated torque", vagueness: 0 };
  const isPlain = withoutQualifiers(text).replace(PLAIN_TORQUE, "") === "";
  return isPlain ? { name: "Rated torque", vagueness: /rating/.test(text) || ELEMENT.test(text) ? 0 : 1 } : undefined;
}

function meaningOf(text: string): Meaning | undefined {
  const fits = ([words, , never]: (typeof WORDINGS)[number]): boolean => words.test(text) && !never?.test(text);
  const first = WORDINGS.find(fits);
  if (!first && TORQUE.test(text)) return torqueMeaning(text);
  const [, name, , vagueness = 0] = first ?? OTHER_WORDINGS.find(fits) ?? [];
  return name && { name, vagueness };
}

const EVERY_KIND = [...new Set(UNITS.map(({ kind }) => kind))];

/** The units of a text, as they are written. A lone letter is a dimension's, and the Nm of kNm/deg is only part of a unit. */
export function unitsIn(heading: string, kinds: readonly Kind[] = EVERY_KIND): { unit: Unit; unitText: string }[] {
  const text = heading.replace(CONDITION, " ").replace(/(N.?m) ?[°º]/, "$1/deg");
  const { unit, unitText, label } = takeUnit(text.replace(/^\W*(in|ins)\W*$/i, "(in)"), kinds);
  if (!unit || !unitText) return [];
  const [before = "", after = ""] = text.split(unitText);
  const isPart = /^\w/.test(unitText) && (/[a-z]$/i.test(before) || /^\s*\/\s*(rad|deg|arc|°|m\b)/i.test(after));
  const isLetter = /^[\s([]*[a-z]\W*$/i.test(unitText) && (kinds.length > 1 || !/[CFW]/.test(unitText));
  const found = [...(isPart || isLetter ? [] : [{ unit, unitText }]), ...unitsIn(label.trim(), kinds)];
  return found.sort((a, b) => text.indexOf(a.unitText) - text.indexOf(b.unitText));
}

/** A heading of these kinds may go without a unit only where it has no word that could be one. */
const SCALED_KINDS: readonly Kind[] = ["torque", "power", "stiffness", "inertia"];
const PLAIN_WORDS =
  /\b(rated|nominal|max\w*|torque|rating|vibratory|power|per|at|rpm|loss|torsional|dynamic|stiffness|inertia|tk\w*|ct?dyn)\b|[^a-z]/g;

/** The lowest header row that has a unit decides. Of two units the first is taken, and the cells must then have two figures. */
function measureOf(parts: readonly string[], kind: Kind): Partial<Heading<ColumnName>> {
  const texts = parts.map((part) => part.replace(FOOTNOTES, " "));
  const { rest, powerOfTen } = takePowerOfTen(texts.join(" "));
  const unclear = (text = ""): Partial<Heading<ColumnName>> => ({ unknownUnit: /[([].+/.exec(text)?.[0] ?? text });
  // Whether a figure has been multiplied or is to be, only the sign that suits its kind tells.
  const isOddScale = powerOfTen && powerOfTen < 0 !== (kind === "inertia");
  const hasLostScale = kind !== "power" && /[x×] ?10|000\b/i.test(rest.replace(CONDITION, ""));
  if (isOddScale || hasLostScale) return unclear(texts.filter((text) => text.includes("0")).at(-1));
  for (const part of texts.reverse()) {
    const text = takePowerOfTen(part).rest;
    const [first] = unitsIn(text, [kind]);
    if (first) return { ...first, powerOfTen };
    if (unitsIn(kind === "angle" ? text : text.replace(/\bmin\b/gi, "")).length > 0) return unclear(part);
  }
  const strangers = withoutQualifiers(plainHeading(rest)).replace(PLAIN_WORDS, "");
  return SCALED_KINDS.includes(kind) && strangers ? unclear(parts.at(-1)) : { powerOfTen };
}

export function readHeading(parts: readonly string[]): Heading<ColumnName> | undefined {
  const meaning = meaningOf(plainHeading(parts.join(" ")));
  const kind = meaning && isMeasure(meaning.name) ? MEASURES[meaning.name] : undefined;
  return meaning && { ...meaning, looseness: 0, ...(kind && measureOf(parts, kind)) };
}

/** The element that a column is about, as in "Hytrel torque", or "92 ShA" under "Rated torque". */
export function elementIn(parts: readonly string[]): string | undefined {
  for (const part of [...parts].reverse()) {
    const element = ELEMENT.exec(part)?.[0];
    if (element) return readHeading([part]) || /\(|\[/.test(part) ? element : part.replace(FOOTNOTES, "");
  }
  return undefined;
}

const OTHER_LIMIT =
  /derat|(service|safety|temp\w*|correction) factor|(critical|min\w*)\.? (speed|rpm)|^max\w*\W+(kw|hp|power)\W*(kw|hp)?\W*$/;

/** Whether a column that is not used could change a size: a limit that every duty meets, a factor, or a torque that is no screw's. */
export function couldMatter({ heading, reading, reason }: PassedColumn<ColumnName>): boolean {
  if (reason === "ignored") return false;
  if (reading) return /torque|100|speed|bore/.test(reading.name);
  const text = plainHeading(heading);
  // A small d is a bore, where a capital one is an outside diameter.
  if (OTHER_LIMIT.test(text) || /^[Øø]? ?d\d? ?(min|max)/.test(heading)) return true;
  const isOfScrew = SCREW.test(text) && !RATED.test(text) && !/transmi/.test(text);
  return TORQUE.test(text) && !isOfScrew && !WORDINGS.some(([words]) => words.test(text));
}
