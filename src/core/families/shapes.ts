/** Apart from the families, since no worksheet function draws a picture. */
import type { ShapeOf } from "../model/shape";
import { cjShape } from "./cj/shape";
import { gearShape } from "./gear/shape";
import { gsShape } from "./gs/shape";
import { lfShape } from "./lf/shape";
import { lkShape } from "./lk/shape";
import { lmShape } from "./lm/shape";
import { lorezShape } from "./lorez/shape";

const SHAPES: Readonly<Record<string, ShapeOf<never>>> = {
  cj: cjShape,
  gear: gearShape,
  gs: gsShape,
  lf: lfShape,
  lk: lkShape,
  lm: lmShape,
  lorez: lorezShape,
};

export const shapeOf: ShapeOf = (coupling, setting, choice) =>
  SHAPES[coupling.family]?.(coupling as never, setting, choice);
