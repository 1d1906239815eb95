import { BUNDLED } from "../../src/core/families/registry";
import { findDesignation, readDesignation } from "../../src/core/selection/designations";

export const findCoupling = (text: string) => findDesignation(BUNDLED, text);
export const couplingNamed = (text: string, element?: string) => readDesignation(BUNDLED, text, element);
