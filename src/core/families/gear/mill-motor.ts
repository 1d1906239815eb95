import type { Row } from "../../catalog/table";
import { flammFrames } from "./tables";
import type { Shaft } from "../../model/shaft";
import type { Vocabulary } from "../../reading/quantities/cells";
import { MILLIMETER } from "../../base/units";
import { atMost, type Check, joinNotes, makeCheck, type Topic, toVerify, withDoubt } from "../../model/check";
import type { GearCoupling } from "./couplings";
import { FORMS } from "./types";

const MILL_MOTOR_HUB: Topic = { id: "millMotorHub", name: "Mill motor hub" };
const PREFIX = "AISE ";
/** A shaft is named by its nominal size, a little above the bore. */
const NOMINAL_MARGIN = 0.5 * MILLIMETER;

/** The values of the `hub` option. The FLAMM table lists every frame. */
export const AISE_FRAMES: Vocabulary = Object.fromEntries(
  flammFrames.file.rows.map(([, cell]) => {
    const numbers = [String(cell), ...String(cell).split("/")];
    return [PREFIX + cell, numbers.flatMap((number) => [number, PREFIX + number, `${PREFIX}frame ${number}`])];
  }),
);

export function isMillMotor({ form }: GearCoupling): boolean {
  return FORMS[form].hubs[0] === "mill motor";
}

export function listedFrames({ frames, size }: GearCoupling): Row[] {
  return frames?.rows.filter((row) => row.text("size") === size) ?? [];
}

export function frameName(row: Row): string {
  return PREFIX + row.text("frame");
}

/** The coupling's row for a frame, where it is listed for it. */
export function frameRow({ frames, size }: GearCoupling, frame: string | undefined): Row | undefined {
  return frame === undefined ? undefined : frames?.find(`${size} ${frame.slice(PREFIX.length)}`);
}

function taperBore(frame: string): number {
  return flammFrames.rows.find((row) => frameName(row) === frame)?.number("taperBoreMax") ?? Infinity;
}

export function isShaftOfFrame({ diameter }: Shaft, frame: string): boolean {
  return Math.abs(diameter - taperBore(frame)) <= NOMINAL_MARGIN;
}

function frameCheck(coupling: GearCoupling, frame: string): Check {
  const { frames, dimensions, ends } = coupling;
  if (!isMillMotor(coupling)) {
    const note = "An AISE frame needs type CMM, FMM, FLAMM, FLAMMFR or FAMM.";
    return makeCheck(MILL_MOTOR_HUB, { required: frame, verdict: "fail", note, source: dimensions.table.source });
  }
  if (!frames) {
    const check = atMost(
      { ...MILL_MOTOR_HUB, kind: "length" },
      taperBore(frame),
      ends.square[0][0].maxBore.inch,
      "Large end of the taper.",
    );
    return withDoubt(
      check,
      "No frames are listed for this type: have the maker confirm the hub's length and counterbore.",
    );
  }
  const listed = listedFrames(coupling).map((row) => row.text("frame"));
  const check = makeCheck(MILL_MOTOR_HUB, {
    required: frame,
    allowed: listed.join(", ") || "none",
    source: frames.source,
    verdict: "pass",
    note: "",
  });
  const row = frameRow(coupling, frame);
  if (!row) return { ...check, verdict: "fail", note: "This size is not listed for the frame." };
  const counterbore = row.text("counterbore") === "yes" ? "It needs a counterbore." : "";
  return { ...check, verdict: "pass", note: joinNotes("The taper is 1-1/4 in per foot on diameter.", counterbore) };
}

export function millMotorCheck(coupling: GearCoupling, frame: string | undefined): Check | undefined {
  if (frame !== undefined) return frameCheck(coupling, frame);
  if (!isMillMotor(coupling)) return undefined;
  const note = 'Name the frame, as in hub "AISE 608", or give the maker the taper, its length and the nut.';
  return toVerify(MILL_MOTOR_HUB, note, coupling.dimensions.table.source);
}
