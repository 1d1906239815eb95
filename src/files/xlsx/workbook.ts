import { FileError, type Sheet } from "../sheet";
import { type Parts, unpack } from "./archive";
import { readSharedStrings } from "./rich-text";
import { readStyles } from "./styles";
import { readWorksheet } from "./worksheet";
import { attribute, isTrue, type Tag, tagsOf } from "./xml";

interface Relation {
  readonly id: string | undefined;
  /** The last word of its type, such as worksheet. */
  readonly kind: string | undefined;
  readonly path: string;
}

const [idOf, typeOf, targetOf] = [attribute("Id"), attribute("Type"), attribute("Target")];
const [nameOf, stateOf, relationOf] = [attribute("name"), attribute("state"), attribute("id")];
const date1904Of = attribute("date1904");

function partAt(parts: Parts, path: string): string {
  const xml = parts.get(path);
  if (xml === undefined) throw new Error(`${path} is missing`);
  return xml;
}

const elements = (xml: string, wanted: string): Tag[] =>
  [...tagsOf(xml)].filter(({ name, isEnd }) => name === wanted && !isEnd);

function relationsOf(parts: Parts, path: string): Relation[] {
  return elements(partAt(parts, path.replace(/[^/]+$/, "_rels/$&.rels")), "Relationship").map((tag) => {
    const { pathname } = new URL((targetOf(tag) ?? "").replaceAll("\\", "/"), `file:///${path}`);
    return { id: idOf(tag), kind: typeOf(tag)?.split("/").at(-1), path: decodeURI(pathname.slice(1)).toLowerCase() };
  });
}

function readWorkbook(parts: Parts, file: string): Sheet[] {
  const path = [...parts.keys()].find((name) => /(^|\/)workbook\d*\.xml$/.test(name));
  if (!path) throw new FileError(`${file} is not an .xlsx workbook. Save it from Excel as .xlsx or .csv.`);
  const [workbook, relations] = [partAt(parts, path), relationsOf(parts, path)];
  const pathOf = (wanted: string): string | undefined => relations.find(({ kind }) => kind === wanted)?.path;
  const [stringsPath, stylesPath] = [pathOf("sharedStrings"), pathOf("styles")];
  const date1904 = elements(workbook, "workbookPr").some((tag) => isTrue(date1904Of(tag)));
  const book = {
    file,
    // Some writers name this part and then leave it out, where no cell needs it.
    strings: readSharedStrings(parts.get(stringsPath ?? "") || "<sst/>"),
    styles: readStyles(stylesPath ? partAt(parts, stylesPath) : "<styleSheet/>", date1904),
  };
  return elements(workbook, "sheet").flatMap((tag) => {
    const relation = relations.find(({ id }) => id === relationOf(tag));
    if (relation?.kind !== "worksheet") return [];
    const isHidden = (stateOf(tag) ?? "visible") !== "visible";
    return { name: nameOf(tag) ?? "", isHidden, ...readWorksheet(partAt(parts, relation.path), book) };
  });
}

/** A workbook's worksheets. A formula gives the result that was saved with it. */
export function xlsxSheets(bytes: Uint8Array, file: string): Sheet[] {
  try {
    return readWorkbook(unpack(bytes, file), file);
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    throw new FileError(`${file} is damaged or incomplete. Open it in Excel and save it again.`, { cause });
  }
}
