import type { Content } from "../model";
import { reference } from "../references";
import type { Condition } from "./conditions";
import type { InputCells } from "./inputs";
import { type Case, type Figure, figureAt, verdictAt } from "./lines";
import type { Input, Point } from "./trials";

export const NO_FIGURE = "–";
const INPUT_NAMES = {
  torque: "nominal torque",
  speed: "speed",
  driverShaft: "driver shaft",
  drivenShaft: "driven shaft",
};
const SIGNS = { "<": "<", "<=": "≤", ">": ">", ">=": "≥" };

const literal = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 15 }).format;

/** Writes cases as Excel 2010 formulas, with their results at the given inputs. */
export class Formulas {
  readonly fault: string;
  private readonly cells: Readonly<Record<Input | "requiredTorque", string>>;

  /** A figure that is the torque times `factor` refers to the cell of the required torque. */
  constructor(
    readonly given: Point,
    { speed, driverShaft, drivenShaft, fault }: InputCells,
    torques: { readonly torque: string; readonly requiredTorque: string },
    private readonly factor: number,
  ) {
    this.fault = reference(fault);
    this.cells = {
      ...torques,
      speed: reference(speed),
      driverShaft: reference(driverShaft),
      drivenShaft: reference(drivenShaft),
    };
  }

  figure(figure: Figure): Content {
    if (typeof figure !== "object") return figure === "" ? NO_FIGURE : figure;
    const { input, base, slope } = figure;
    const isRequiredTorque = input === "torque" && Math.abs(slope / this.factor - 1) < 1e-11;
    const product = slope === 1 ? this.cells[input] : `${this.cells[input]}*${literal(slope)}`;
    const term = isRequiredTorque ? this.cells.requiredTorque : product;
    return { formula: `=${base === 0 ? "" : `${literal(base)}+`}${term}`, result: figureAt(figure, this.given) };
  }

  /** `required` and `allowed` are the cells of the two figures. As in the add-in, a billionth is forgiven. */
  verdict(each: Case, required: string, allowed: string): Content {
    const verdict = `"${each.verdict || NO_FIGURE}"`;
    const margin = `${each.comparison === "<=" ? "+" : "-"}ABS(${allowed})/10^9`;
    const judged = each.comparison ? `IF(${required}${each.comparison}${allowed}${margin},${verdict},"fail")` : verdict;
    return {
      formula: `=IF(${this.fault}="",${judged},"${NO_FIGURE}")`,
      result: verdictAt(each, this.given) || NO_FIGURE,
    };
  }

  test(conditions: readonly Condition[]): string {
    const tests = conditions.map(({ input, operator, value }) => this.cells[input] + operator + literal(value));
    return tests.length > 1 ? `AND(${tests.join()})` : tests.join();
  }
}

/** The conditions in words, with figures rounded for reading. */
export function describeConditions(conditions: readonly Condition[]): string {
  const inputs = [...new Set(conditions.map(({ input }) => input))];
  const ranges = inputs.map((input) => {
    const bounds = conditions.filter((condition) => condition.input === input);
    const values = bounds.map(({ value }) => Number(value.toPrecision(5)));
    const isOneValue = bounds.length === 2 && values[0] === values[1];
    const sides = bounds.map(({ operator }, index) => `${SIGNS[operator]} ${values[index]}`);
    return `${INPUT_NAMES[input]} ${isOneValue ? `= ${values[0]}` : sides.join(" and ")}`;
  });
  return ranges.join(", ") || "otherwise";
}
