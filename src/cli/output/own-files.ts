import { strFromU8, unzipSync } from "fflate";
import { APPLICATION, PROPERTIES_PART } from "../../documents/xlsx/signature";

/** No result is this large, packed or not. */
export const LARGEST_RESULT = 100 * 2 ** 20;

/** The header rows that results have, with their cells joined by commas. */
const HEADERS = [
  /^Tag,Coupling,Verdict,Service factor,Required torque \((N·m|in·lb)\),Rated torque \(\1\),Notes(,Description,Read as,Quantity,Power[^,]*,Speed[^,]*,Driver shaft[^,]*,Driven shaft[^,]*)?$/,
  /^Quantity,Part,Item number,Unit price,Amount,Drives,Notes$/,
  /^Column,Heading,Read as,Unit,Note$/,
];
const RELEASED_COLUMNS = 7;
const RELEASED_SHEETS = ["Schedule", "Quote", "Schedule,Quote"];

const isOurHeader = (header: string): boolean => HEADERS.some((pattern) => pattern.test(header));

const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, part = ""]) => part);

function isOwnCsv(bytes: Buffer): boolean {
  const [header = ""] = bytes.toString("utf8", 0, 1000).split(/\r?\n/);
  return isOurHeader(header.replace(/^\ufeff/, "").replaceAll(";", ","));
}

/** Version 1.0 left no mark, so its workbooks are known by the library that wrote them, their sheets and their header. */
function isReleasedWorkbook(part: (name: string) => string): boolean {
  const sheets = captures(part("xl/workbook.xml"), /<sheet name="([^"]*)"/g);
  const header = captures(part("xl/sharedStrings.xml").slice(0, 2000), /<t>([^<]*)<\/t>/g).slice(0, RELEASED_COLUMNS);
  const isPlainTable = (xml: string): boolean => xml.includes('<dimension ref="A1:G') && !/<f[ >]/.test(xml);
  return (
    RELEASED_SHEETS.includes(sheets.join()) &&
    isOurHeader(header.join()) &&
    sheets.every((_, index) => isPlainTable(part(`xl/worksheets/sheet${index + 1}.xml`)))
  );
}

/** A spreadsheet that saves a workbook puts its own name in it, so one with someone's changes is not ours. */
function isOwnWorkbook(bytes: Buffer): boolean {
  const part = (wanted: string): string => {
    try {
      const parts = unzipSync(bytes, { filter: (file) => file.name === wanted && file.originalSize < LARGEST_RESULT });
      return strFromU8(parts[wanted] ?? new Uint8Array());
    } catch {
      return "";
    }
  };
  const [application] = captures(part(PROPERTIES_PART), /<Application>([^<]*)</g);
  return application === APPLICATION || (application === "SheetJS" && isReleasedWorkbook(part));
}

/** Whether a file's content is a result of this command. */
export function isOwnResult(bytes: Buffer): boolean {
  return isOwnCsv(bytes) || isOwnWorkbook(bytes);
}
