import { attempt, CouplingError } from "../../base/errors";
import { sentences } from "../../base/text";
import { defaultUnit, type Kind, type UnitSystem } from "../../base/units";
import { OPTIONS } from "../../model/options";
import type { Grid } from "../../reading/quantities/cells";
import type { Option } from "../../reading/quantities/options";
import type { HeadedColumn, PassedColumn } from "../../reading/tables/headed-range";
import { readDefaults, readOptionsOf } from "./defaults";
import { type ListColumn, type ListColumns, settleColumns } from "./list-columns";
import { type ColumnName, LIST_LAYOUT } from "./list-layout";
import { Schedule } from "./schedule";

/** How one column of an equipment list is read. */
export interface ColumnReading extends HeadedColumn {
  /** The row of the header that it stands under. */
  readonly headerRow: number;
  /** A meaning as the option `columns` takes it. Undefined for a column that is not used. */
  readonly meaning: string | undefined;
  readonly unit: string;
  /** Whether it is not used, and a row's cell in it could change a size or a total. */
  readonly mayMatter: boolean;
  readonly note: string;
}

type Reading = Pick<ColumnReading, "meaning" | "note"> & Partial<Pick<ColumnReading, "unit" | "mayMatter">>;

// prettier-ignore
const KINDS: Partial<Record<ColumnName, Kind>> = {
  Power: "power", "Total power": "power", Speed: "speed", "Driven speed": "speed", "Driver shaft": "length", "Driven shaft": "length",
};
const NOTES: Partial<Record<ColumnName, string>> = {
  "Total power": "The power of all the units together. It is held against the quantity.",
  "Driven speed": "Where it differs from the driver's, the option side says which the coupling has.",
  Poles: "It gives the speed of a row that has none, with the option frequency.",
  "Service factor": "Not applied, since it is often the motor's. A row is verify where it is above the factor used.",
  Frame: "It gives the driver shaft of a row that has none.",
};
const SOURCES = { heading: "", values: "Told by its cells.", choice: "Set by the option columns." };
const STAKES = { size: "a size", total: "a total" };

function usedReading(column: ListColumn, columns: ListColumns, units: UnitSystem): Reading {
  const { name, namedBy, powerOfTen } = column;
  const isIdle =
    name === "Number" ||
    (name === "Power" && !columns.power.includes(column)) ||
    ((name === "Duty" || name === "Standby") && !columns.counts.includes(column));
  if (columns.foreign.includes(column)) return { meaning: undefined, note: `It holds no coupling's ${name}.` };
  if (isIdle) return { meaning: undefined, note: "Harmless." };
  const kind = KINDS[name] ?? (OPTIONS as Partial<Record<string, Option>>)[name]?.kind;
  const symbol = (column.unit ?? (kind && defaultUnit(kind, units)))?.symbol ?? "";
  const isAssumed = kind && kind !== "speed" && !column.unit;
  return {
    meaning: name,
    unit: powerOfTen ? `10^${powerOfTen} ${symbol}` : symbol,
    note: sentences(
      SOURCES[namedBy],
      NOTES[name],
      isAssumed && `The heading has no unit, so a bare number is in ${symbol}.`,
    ),
  };
}

function passedReading({ reason, reading }: PassedColumn<ColumnName>): Reading {
  if (reason === "ignored") return { meaning: undefined, note: "Left out by the option columns." };
  const isOutranked = reason === "outranked" && reading;
  return { meaning: undefined, note: isOutranked ? `Another column gives the ${reading.name}.` : "Harmless." };
}

function readingOf(column: ListColumn | PassedColumn<ColumnName>, columns: ListColumns, units: UnitSystem): Reading {
  const { index } = column;
  const place = columns.descriptions.findIndex((other) => other.index === index);
  const isTag = columns.tag?.index === index;
  if (place === 0)
    return {
      meaning: "Application",
      note: sentences("name" in column && SOURCES[column.namedBy], isTag && "It is the Tag too."),
    };
  if (isTag) return { meaning: "Tag", note: "" };
  if (place > 0) return { meaning: "Application", note: "It is used in a row where it says more about the machine." };
  const { stakes, holds, reads } = columns.suspects.find((other) => other.index === index)?.concern ?? {};
  if (stakes?.length) {
    const change = `Where a row's cell could change ${stakes.map((stake) => STAKES[stake]).join(" or ")}, the row says so.`;
    const note = `${holds ? `It may hold ${holds}.` : "Not known."} ${change} Settle it with the option columns.`;
    return { meaning: undefined, mayMatter: true, note };
  }
  if ("name" in column) return usedReading(column, columns, units);
  if (reads)
    return { meaning: undefined, note: "Harmless, unless a cell speaks of an engine, a gearbox or a condition." };
  return passedReading(column);
}

/** Every column that is used or filled, under each of the list's headers. */
export function columnReadings({ blocks, units }: Pick<Schedule, "blocks" | "units">): ColumnReading[] {
  return blocks.flatMap((columns) =>
    [...columns.block.columns, ...columns.block.passed]
      .sort((a, b) => a.index - b.index)
      .map((column) => {
        const { heading, parts, index } = column;
        const headerRow = columns.block.header.number;
        return { heading, parts, index, headerRow, unit: "", mayMatter: false, ...readingOf(column, columns, units) };
      }),
  );
}

/** The columns of a list that cannot be sized as it stands, which is when a user most needs to see them. */
export function refusedList(
  range: unknown,
  unitsCell: unknown,
  optionCells: unknown,
): Pick<Schedule, "blocks" | "units"> {
  const { list, units } = readDefaults(unitsCell, optionCells);
  const { blocks } = LIST_LAYOUT.read(range, { ...readOptionsOf(list), mayLack: true });
  return { blocks: blocks.map((block) => settleColumns(block, list.application !== undefined)), units };
}

/** A row for each column; then, where a schedule would refuse the list, a row that says why. */
export function columnsTable(range: unknown, unitsCell: unknown, optionCells: unknown): Grid {
  const schedule = attempt(() => new Schedule(range, unitsCell, optionCells));
  const isRefused = schedule instanceof CouplingError;
  const list = isRefused ? refusedList(range, unitsCell, optionCells) : schedule;
  return [
    ["Column", "Heading", "Read as", "Unit", "Note"],
    ...columnReadings(list).map(({ index, heading, meaning, unit, mayMatter, note, headerRow }) => [
      index + 1,
      heading,
      meaning ?? (mayMatter ? "passed over" : "ignored"),
      unit,
      sentences(list.blocks.length > 1 && `Under the header in row ${headerRow}.`, note),
    ]),
    ...(isRefused ? [["", "", "refused", "", schedule.message]] : []),
  ];
}
