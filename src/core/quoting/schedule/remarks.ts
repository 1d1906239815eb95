import { describe } from "../../reading/descriptions/describe";
import { isBareNumber, isFilled, type Row } from "../../reading/tables/headed-range";
import type { ListColumns } from "./list-columns";
import { isNumbering } from "./list-concerns";
import { namesMachine } from "./list-layout";

const LABEL =
  /^\W*((grand |sub[- ]?)?totals?|sum(me)?|notes?|remarks?|legend|(prepared|checked|approved) by)\b|\b(sub-?)?totals?(\s*\(.*\))?:?$/i;
/** Has a digit and no word: P-101 or 007, but not "Area 100". */
const TAG_LIKE = /^(?=.*\d)(?!.*\p{Ll}{3})(?!.*\p{L}{4}\s).{1,24}$/u;
/** Over a group of rows: "Pumps", "Mill area", "2. Conveyors:". */
const GROUP_TITLE = /^[\d.\s]*\p{L}+[^s]s$|:$|\b(area|section|system|plant|building|station|house|equipment)\b/iu;
const LEAST_NUMBERED_COLUMNS = 4;

const isLabel = (cell: unknown): boolean => typeof cell === "string" && LABEL.test(cell.trim());

/** A tank or a panel with no power, in a list of all the equipment. */
function isUnratedFixture(
  cells: readonly unknown[],
  { named, power, lesserPower, descriptions }: ListColumns,
): boolean {
  const ofDrive = [power, lesserPower, named.Frame, named["Driver shaft"], named["Driven shaft"]].flat();
  const texts = descriptions.map(({ index }) => cells[index]).filter((cell) => typeof cell === "string");
  return (
    !ofDrive.some((column) => column && isFilled(cells[column.index])) &&
    !texts.some(namesMachine) &&
    texts.some((text) => describe(text, { inList: true }).found === "no rotating machine")
  );
}

/** Whether a row is a heading, a note or a total. In doubt it is a drive, since an unsized drive marks the quote as incomplete. */
export function isRemark({ cells }: Row, columns: ListColumns): boolean {
  const { block, named, descriptions, tag } = columns;
  const description = cells[descriptions[0]?.index ?? -1];
  const speeds = named.Speed ?? named.Poles ?? named["Driven speed"] ?? [];
  const hasSpeed = speeds.some(({ index }) => isFilled(cells[index]));
  if (hasSpeed && typeof description === "string" && isFilled(description) && !/\d/.test(description[0] ?? ""))
    return isLabel(description) && !namesMachine(description);

  const written = cells.filter(isFilled);
  // Some lists number their columns under the header.
  if (
    written.length >= LEAST_NUMBERED_COLUMNS &&
    Number(written[0]) === 1 &&
    written.every(isBareNumber) &&
    isNumbering(written)
  )
    return true;
  if (hasSpeed && isFilled(description)) return false;
  const hasTag = TAG_LIKE.test(String(cells[tag?.index ?? -1] || ""));
  const isLabeled = isLabel(written.find((cell) => typeof cell === "string")) || isLabel(description);
  if (isLabeled && !(hasTag && namesMachine(description))) return true;
  if (!hasSpeed && isUnratedFixture(cells, columns)) return true;
  const used = block.columns.map(({ index }) => cells[index]).filter(isFilled);
  if (used.length > 1) return false;
  if (namesMachine(description)) return written.length === 1 && GROUP_TITLE.test(String(description).trim());
  return used.length === 0 || !TAG_LIKE.test(String(used[0]).trim());
}
