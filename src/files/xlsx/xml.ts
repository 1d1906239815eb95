/** A start or end tag. An empty element gives both. */
export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly isEnd: boolean;
  readonly attributes: string;
  /** The text between the tag before and this one, with its entities still in it. */
  readonly textBefore: string;
}

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[^<>"']|"[^<"]*"|'[^<']*')*)>/g;
const NOT_A_TAG = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(.*?)\]\]>/gs;
const ENTITY = /&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescape(text: string): string {
  return text.replace(ENTITY, (entity, hex?: string, decimal?: string, name?: string) =>
    name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}

/** The tags of a workbook's part, in order. Throws where they do not pair up, as in a part that breaks off. */
export function* tagsOf(source: string): Generator<Tag> {
  const xml = source.replace(NOT_A_TAG, (_, data = "") => data.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  const open: string[] = [];
  let position = 0;
  for (const { 0: whole, 1: slash, 2: name = "", 3: attributes = "", index } of xml.matchAll(TAG)) {
    if (slash && open.pop() !== name) throw new Error(`</${name}> ends nothing`);
    yield { name, isEnd: slash === "/", attributes, textBefore: slash ? xml.slice(position, index) : "" };
    position = index + whole.length;
    if (attributes.endsWith("/")) yield { name, isEnd: true, attributes: "", textBefore: "" };
    else if (!slash) open.push(name);
  }
  if (open.length > 0 || position === 0) throw new Error("The part breaks off");
}

/** A reader of one attribute, under any namespace prefix. */
export function attribute(name: string): (tag: Tag) => string | undefined {
  const pattern = new RegExp(`\\s(?:[\\w.-]+:)?${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return ({ attributes }) => {
    const match = pattern.exec(attributes);
    return match ? unescape(match[1] ?? match[2] ?? "") : undefined;
  };
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

const valueOf = attribute("val");

/** Whether an element such as `<strike/>` is on, as it is unless its value says otherwise. */
export const isOn = (tag: Tag): boolean => isTrue(valueOf(tag) ?? "1");
