/** Apart from the families, since no worksheet function draws a picture. */
import type { Setting } from "../model/duty";
import type { Choice, Coupling } from "../model/family";
import type { Shape } from "../model/shape";
import { cjShape } from "./cj/shape";
import { gearShape } from "./gear/shape";
import { gsShape } from "./gs/shape";
import { lfShape } from "./lf/shape";
import { lkShape } from "./lk/shape";
import { lmShape } from "./lm/shape";
import { lorezShape } from "./lorez/shape";

type ShapeOf = (coupling: never, setting: Setting, choice: Choice) => Shape | undefined;

const SHAPES: Readonly<Record<string, ShapeOf>> = {
  cj: cjShape,
  gear: gearShape,
  gs: gsShape,
  lf: lfShape,
  lk: lkShape,
  lm: lmShape,
  lorez: lorezShape,
};

/** What a picture can show within the outside diameter and the overall length. */
export function shapeOf(coupling: Coupling, setting: Setting, choice: Choice): Shape | undefined {
  return SHAPES[coupling.family]?.(coupling as never, setting, choice);
}
