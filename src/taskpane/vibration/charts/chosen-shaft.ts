import { least } from "../../../core/base/lists";
import type { ShaftCurve } from "../../../core/torsional";

/** The shaft that was picked; or else the place marked ?, a coupling, or the one with the highest `load`. */
export function chosenShaft<Shaft extends Pick<ShaftCurve, "name" | "isOpen" | "coupling">>(
  shafts: readonly Shaft[],
  picked: string | undefined,
  load: (shaft: Shaft) => number,
): Shaft | undefined {
  return (
    shafts.find(({ name }) => name === picked) ??
    shafts.find(({ isOpen }) => isOpen) ??
    shafts.find(({ coupling }) => coupling) ??
    least(shafts, (shaft) => -load(shaft))
  );
}
