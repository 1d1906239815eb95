import { attempt, CouplingError } from "../../base/errors";
import { formatNumber } from "../../base/format";
import { LIST_OPTIONS } from "../../model/list-options";
import { labelOf } from "../../reading/tables/headed-range";
import type { ListRow } from "./list-row";
import type { Rating } from "./rating";
import { SAME_SPEED, type Speeds, speedsUnder } from "./speeds";

/** Where a row's coupling sits, if the row has a gearbox. */
export interface Gearing {
  /** The coupling's speed over the row's. */
  readonly speedFactor: number;
  /** Undefined where neither the row nor the formula says. */
  readonly side: "input" | "output" | undefined;
  /** Whether the row has a ratio or a second speed. */
  readonly isGeared: boolean;
}

const NO_SIDE = "a gearbox has no side";
const GIVE_SIDE = "Give the option side, input or output, or a Side column.";

function drivenSpeeds(row: ListRow): Speeds | undefined {
  const speeds = attempt(() => speedsUnder(row, "Driven speed"));
  if (!(speeds instanceof CouplingError)) return speeds;
  row.doubt("size", "a driven speed is not read", `The driven ${speeds.message}`, row.filled("Driven speed"));
  return undefined;
}

export function readGearing(row: ListRow, { speed, topSpeed, speedColumn }: Rating): Gearing {
  const [ratioColumn, sideColumn] = [row.filled("ratio"), row.filled("side")];
  const { list } = row.defaults;
  const side = sideColumn ? LIST_OPTIONS.side.read(row.written(sideColumn), sideColumn.heading, "SI") : list.side;
  const stated = ratioColumn ? LIST_OPTIONS.ratio.read(row.written(ratioColumn), ratioColumn.heading) : list.ratio;
  const isAtOutput = speedColumn?.name === "Driven speed";
  const driven = isAtOutput ? undefined : drivenSpeeds(row);
  const drivenSpeed = driven && Math.min(...driven.values);
  const differs = drivenSpeed && (drivenSpeed < SAME_SPEED * speed || SAME_SPEED * drivenSpeed > topSpeed);
  const implied = differs ? speed / drivenSpeed : undefined;
  // A belt may follow the gearbox, so the larger torque is assumed.
  const ratio = implied && SAME_SPEED * implied > (stated ?? 0) ? implied : (stated ?? 1);
  if (/coupling/i.test(speedColumn?.heading ?? "") && speedColumn?.name === "Speed")
    return { speedFactor: 1, side: "input", isGeared: false };

  if (ratio === 1) {
    const hasGearing = row.named("ratio").length + row.named("Driven speed").length > 0;
    if (side === "output" && !stated && !driven && !isAtOutput && (sideColumn || !hasGearing))
      row.doubt("size", "an output side has no ratio", "The side is output, but the row has no ratio. Give one.");
    return { speedFactor: 1, side, isGeared: false };
  }
  const [input, output] = isAtOutput ? [ratio, 1] : [1, 1 / ratio];
  const speedFactor = side === "output" ? output : input;
  const rpm = `${formatNumber(speed * speedFactor)} rpm`;
  const sized = `Sized for the ${side ?? "input"} of a ${formatNumber(ratio)}:1 gearbox, at ${rpm}.`;
  if (side) row.note(sized);
  else if (stated || !driven?.column) row.doubt("size", NO_SIDE, `${sized} ${GIVE_SIDE}`, ratioColumn, "with ratio");
  else {
    const other = `${ratio > 1 ? "lower" : "higher"} ${labelOf(driven.column)}`;
    row.doubt("size", NO_SIDE, `Sized at ${rpm}, not at the ${other}. ${GIVE_SIDE}`, driven.column, "with ratio");
  }
  return { speedFactor, side, isGeared: true };
}
