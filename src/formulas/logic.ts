import { CellError, elementwise, type Implementation, isError, onAll, type Scalar, type Value } from "./values";

function branch<Branch>(test: Scalar, ifTrue: Branch | null, ifFalse: Branch | null): Branch | Scalar {
  if (isError(test)) return test;
  if (typeof test === "string") return new CellError("#VALUE!");
  return (test ? ifTrue : ifFalse) ?? 0;
}

/** IF. With a single test, the branch that it takes keeps its own shape. */
export function choose(test: Value, ifTrue: Value, ifFalse: Value = false): Value {
  return Array.isArray(test) ? elementwise(branch)(test, ifTrue, ifFalse) : branch(test, ifTrue, ifFalse);
}

export function not(test: Scalar): Scalar {
  return branch(test, false, true);
}

export function isUnavailable(value: Scalar): boolean {
  return isError(value) && value.code === "#N/A";
}

export function replacing(isReplaced: (value: Scalar) => boolean): Implementation {
  return elementwise((value, replacement) => (isReplaced(value) ? replacement : value) ?? 0);
}

function truthsOf(value: Scalar): boolean[] {
  if (value === "TRUE" || value === "FALSE") return [value === "TRUE"];
  return typeof value === "string" || value === null ? [] : [Boolean(value)];
}

/** AND and OR, which pass over text. */
export function connective(quantifier: "every" | "some"): Implementation {
  return onAll((...args) => {
    const truths = args.flat(2).flatMap(truthsOf);
    return truths.length > 0 ? truths[quantifier](Boolean) : new CellError("#VALUE!");
  });
}
