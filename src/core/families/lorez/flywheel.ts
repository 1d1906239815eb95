import { MILLIMETER } from "../../base/units";
import { flywheels } from "../../catalog/tables/reference";
import { type Check, conceding, makeCheck, toVerify } from "../../model/check";
import { FLYWHEEL } from "../../model/topics";
import type { LorezCoupling } from "./couplings";
import { dimensions } from "./tables";

/**
 * The catalog names no flywheels, though the flanges of frames D to F have the diameters of SAE 14 to 21. A special flange
 * lowers the rank, as any plate made to order does, unless a stiff coupling would then lead where a soft one is needed.
 */
export function flywheelCheck(
  { dimensions: frame }: LorezCoupling,
  flywheel: string | undefined,
  needsSoft = false,
): Check | undefined {
  if (flywheel === undefined) return undefined;
  const [{ source }, required, row] = [dimensions, `SAE ${flywheel}`, flywheels.row(flywheel)];
  const body = frame.number("bodyDiameter");
  if (body >= row.number("boltCircle")) {
    const note = "The coupling's body covers the flywheel's bolt circle.";
    const check = makeCheck(FLYWHEEL, { required, verdict: "fail", note, source });
    return body > row.number("pilot") ? check : conceding(check, "It needs an adapter as well: ask the maker.");
  }
  const excess = frame.number("outsideDiameter") - row.number("pilot");
  const isStandard = Math.abs(excess) < MILLIMETER;
  const note = isStandard
    ? "The standard flange has this flywheel's pilot and bolt circle: confirm the holes with the maker."
    : "It needs a special flange, which is made on request: ask the maker.";
  const keepsRank = isStandard || (needsSoft && excess < 0);
  return { ...toVerify(FLYWHEEL, note, source, keepsRank ? "advice" : "unjudged"), required };
}
