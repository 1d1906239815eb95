import type { Shape } from "../../model/shape";
import { bodyWidth, type LorezCoupling } from "./couplings";

export function lorezShape(coupling: LorezCoupling): Shape {
  const { value: length } = bodyWidth(coupling);
  return {
    middle: [{ part: "metal", diameter: coupling.dimensions.number("bodyDiameter"), length }],
    length,
    note: "The body alone: the catalog does not say what the hubs add to its length.",
  };
}
