import { invalid, quote } from "../../base/errors";
import { isBlank, nameKey } from "../../reading/quantities/cells";
import {
  type Block,
  type Column,
  doubledColumn,
  type HeadedColumn,
  isBareNumber,
  type PassedColumn,
  type Row,
  sampleOf,
  unitOfHeading,
} from "../../reading/tables/headed-range";
import { descriptionColumns, isServiceFactor } from "./description-columns";
import { isKnownSymbol, isNumbering, type ListConcern, QUANTITY, SHAFT } from "./list-concerns";
import { type ColumnName, isValueOf, namesMachine, OPTION_NAMES, type OptionName } from "./list-layout";
import { subjectOf } from "./subject";

export type ListColumn = Column<ColumnName>;

/** A filled column that is not used, and in which a row's cell may yet matter. */
export interface Suspect extends HeadedColumn {
  readonly concern: ListConcern;
  /** What its heading names, if anything. */
  readonly reading?: ListColumn | undefined;
}

/** The part that each column of one block plays, where the header alone does not settle it. */
export interface ListColumns {
  readonly block: Block<ColumnName>;
  /** The used columns by name, without those that are foreign. */
  readonly named: Partial<Record<ColumnName, readonly ListColumn[]>>;
  readonly tag: HeadedColumn | undefined;
  /** One for each unit or driver, as where a list has both kW and HP. */
  readonly power: readonly ListColumn[];
  /** The other columns of powers, which serve a row that has none in those. */
  readonly lesserPower: readonly ListColumn[];
  /** Whether a heading such as Engine HP names a driver. */
  readonly namesDriver: boolean;
  /** The columns that describe the machine, the likeliest first. */
  readonly descriptions: readonly HeadedColumn[];
  /** Whether the first of those has a heading that leaves no doubt. */
  readonly isDescriptionPlain: boolean;
  /** The kind of machine that the whole list is of, as in a pump schedule. */
  readonly subject: string | undefined;
  /** Duty and standby columns that hold counts. */
  readonly counts: readonly ListColumn[];
  readonly options: readonly Column<OptionName>[];
  /** Headed like an option but holding none of its values, as a machine's Type or a purchase Order. */
  readonly foreign: readonly ListColumn[];
  readonly suspects: readonly Suspect[];
}

const MOST_UNITS_ON_DUTY = 50;
const COMMON_HEADINGS = ["type", "order", "key", "rank", "family", "drivenby", "element", "housing", "pumpflange"];
const TEXT_ONLY: ListConcern = { stakes: [], reads: "words" };
const OTHER_POWER: ListConcern = { stakes: [], meaning: "Power" };
const MORE_UNITS: ListConcern = { ...QUANTITY, adds: true };
const SECOND_SPEED: ListConcern = { stakes: [], meaning: "Speed" };

/** The driver that a heading such as Engine HP names. */
export function driverOf({ heading }: HeadedColumn): "engine" | "turbine" | undefined {
  if (/engine(?!er)|diesel/i.test(heading)) return "engine";
  return /turbine/i.test(heading) && !/pump/i.test(heading) ? "turbine" : undefined;
}

/** Two plain headings for one thing are refused, unless their units or their drivers tell them apart. */
function refuseTwins(columns: readonly ListColumn[]): void {
  columns.forEach((column, index) => {
    const twin = columns
      .slice(0, index)
      .find(
        (other) => (!other.unit || !column.unit || other.unit === column.unit) && driverOf(other) === driverOf(column),
      );
    if (twin && column.vagueness <= 0) throw doubledColumn("table", twin, column);
  });
}

const isAbsorbed = ({ heading }: Pick<HeadedColumn, "heading">): boolean => /bhp/i.test(heading);

/** Beside a plainer heading, W is a width, MW a molecular weight, CV a valve's figure, and BHP what the machine absorbs. */
function isDoubtfulPower({ heading, namedBy }: ListColumn): boolean {
  if (namedBy === "choice") return false;
  const isUnitAlone = unitOfHeading(heading, ["power", "torque"]) !== undefined;
  return isAbsorbed({ heading }) || (isUnitAlone && !/^(kw|hp)$/i.test(heading.replace(/\W/g, "")));
}

function isForeign({ rows }: Block<ColumnName>, { heading, index, name, namedBy }: ListColumn): boolean {
  if (namedBy !== "heading" || !COMMON_HEADINGS.includes(nameKey(heading))) return false;
  const cells = [...new Set(rows.map(({ cells }) => cells[index]))].filter((cell) => !isBlank(cell));
  return !cells.some((cell) => isValueOf(name as OptionName, cell));
}

function holdsCounts({ rows }: Block<ColumnName>, { index, looseness, namedBy }: ListColumn): boolean {
  const isCount = (cell: unknown): boolean => Number.isInteger(Number(cell)) && Number(cell) <= MOST_UNITS_ON_DUTY;
  const sample = sampleOf(rows, index);
  return namedBy === "choice" || (looseness === 0 && 2 * sample.filter(isCount).length > sample.length);
}

/** Without a Standby beside it, Duty holds service factors unless it has only ones beside named machines. */
function holdsDutyFactors(
  { rows }: Block<ColumnName>,
  { heading, index, namedBy }: ListColumn,
  hasMachines: boolean,
): boolean {
  const sample = sampleOf(rows, index);
  const isFactors =
    sample.filter(isBareNumber).every(isServiceFactor) && (!hasMachines || sample.some((cell) => Number(cell) > 1));
  return nameKey(heading) === "duty" && namedBy !== "choice" && isFactors;
}

/** A list with no Tag may go by Name, or by the number of its rows. */
function tagColumn({ columns, passed }: Block<ColumnName>): HeadedColumn | undefined {
  return (
    columns.find(({ name }) => name === "Tag") ??
    [...columns, ...passed].find(({ heading }) => nameKey(heading) === "name") ??
    columns.find(({ name }) => name === "Number")
  );
}

/** Refuses a header that could be read in two ways. */
export function checkColumns({ named, power }: ListColumns): void {
  const [shaft] = named.Shaft ?? [];
  if (shaft && !(named["Driver shaft"] && named["Driven shaft"])) {
    throw invalid(
      "table",
      `: the column ${quote(shaft.heading)} could be either shaft.`,
      "Name it Driver shaft or Driven shaft, in its heading or in the option columns.",
    );
  }
  for (const columns of [power, named.Speed, named.Application, named.type]) refuseTwins(columns ?? []);
}

export function settleColumns(
  block: Block<ColumnName>,
  hasApplicationOption: boolean,
  titles: readonly Row[] = [],
): ListColumns {
  const foreign = block.columns.filter((column) => isForeign(block, column));
  const named: Partial<Record<ColumnName, ListColumn[]>> = {};
  for (const column of block.columns) if (!foreign.includes(column)) (named[column.name] ??= []).push(column);
  const used = (name: ColumnName): ListColumn[] => named[name] ?? [];
  const plainPower = used("Power").filter((column) => !isDoubtfulPower(column));
  const otherPower = block.passed.flatMap(({ reason, reading }) =>
    reason === "outranked" && reading?.name === "Power" ? reading : [],
  );
  const isDescriptionPlain = used("Application").some(({ vagueness }) => vagueness <= 0);
  const hasMachines = descriptionColumns(block, []).some(({ index }) => sampleOf(block.rows, index).some(namesMachine));
  const counted = used("Duty").filter((column) => holdsCounts(block, column));
  const mayHaveFactors = !isDescriptionPlain && !hasApplicationOption && !named.Standby;
  const factors = counted.filter((column) => mayHaveFactors && holdsDutyFactors(block, column, hasMachines));
  const duties = counted.filter((column) => !factors.includes(column));
  const jobs = used("Duty").filter((column) => !duties.includes(column));
  const standby = used("Standby").filter((column) => holdsCounts(block, column));
  const descriptions = [...descriptionColumns(block, jobs), ...foreign.filter(({ name }) => name === "type")];
  const mayCount = used("Number").filter(({ index }) => {
    const sample = sampleOf(block.rows, index);
    const isSmall = sample.every((cell) => parseFloat(String(cell)) <= MOST_UNITS_ON_DUTY);
    const mayNameRows = !named.Tag && new Set(sample).size === sample.length && !/[+(]/.test(sample.join(""));
    return !named.Quantity && isSmall && !isNumbering(sample) && !mayNameRows;
  });

  return {
    block,
    named,
    tag: tagColumn(block),
    power: plainPower.length > 0 ? plainPower : used("Power"),
    lesserPower: [...otherPower.sort((a, b) => a.vagueness - b.vagueness), ...used("Total power")].filter(
      (column) => !isDoubtfulPower(column) || isAbsorbed(column),
    ),
    namesDriver: block.columns.some(driverOf),
    descriptions,
    isDescriptionPlain,
    subject: subjectOf(block, titles),
    counts: duties.length > 0 ? [...duties, ...standby] : [],
    options: OPTION_NAMES.flatMap(used) as Column<OptionName>[],
    foreign,
    suspects: [
      ...block.passed.filter((column) => !isKnownSymbol(column, block)).flatMap(suspectOf),
      ...suspecting([...used("Total power"), ...used("Power").filter(isAbsorbed)], OTHER_POWER),
      ...suspecting([...used("Speed").slice(1), ...used("Driven speed").slice(1)], SECOND_SPEED),
      ...suspecting(used("Shaft"), SHAFT),
      ...suspecting([...foreign, ...jobs], TEXT_ONLY),
      ...suspecting([...mayCount, ...(hasMachines ? factors : [])], QUANTITY),
      ...suspecting(duties.length > 0 ? [] : standby, MORE_UNITS),
    ],
  };
}

const suspecting = (columns: readonly HeadedColumn[], concern: ListConcern): Suspect[] =>
  columns.map((column) => Object.assign({}, column, { concern }));

function suspectOf(column: PassedColumn<ColumnName>): Suspect[] {
  const concern = column.concern as ListConcern | undefined;
  return concern && (concern.stakes.length > 0 || concern.reads) ? suspecting([column], concern) : [];
}
