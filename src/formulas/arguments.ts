import type { FunctionMetadata, ParameterMetadata } from "../functions/boundary/metadata";

function parameterLabel({ name, optional, repeating }: ParameterMetadata): string {
  if (repeating) return `[${name}…]`;
  return optional ? `[${name}]` : name;
}

/** As Excel's tip shows it: COUPLING.TORQUE(power, speed, [units]). */
export function signature({ id, parameters }: FunctionMetadata): string {
  return `${id}(${parameters.map(parameterLabel).join(", ")})`;
}

/** Why Excel would not accept a call with `count` arguments, if it would not. */
export function argumentCountProblem(metadata: FunctionMetadata, count: number): string | undefined {
  const { parameters } = metadata;
  const missing = parameters.slice(count).find(({ optional, repeating }) => !optional && !repeating);
  if (missing) return `Too few arguments: ${missing.name} is missing from ${signature(metadata)}.`;
  if (count <= parameters.length || parameters.at(-1)?.repeating) return undefined;
  return `Too many arguments: ${count} were given to ${signature(metadata)}.`;
}

/** The value of an array with one cell; anything else as it is. */
export function single<Value>(value: Value): Value {
  return Array.isArray(value) && value.length === 1 && value[0].length === 1 ? value[0][0] : value;
}

function shape(value: unknown, { dimensionality }: ParameterMetadata): unknown {
  if (dimensionality !== "matrix") return single(value);
  return Array.isArray(value) ? value : [[value]];
}

/** A call's values, undefined where one is omitted, in the form in which Excel hands them to a custom function. */
export function excelArguments({ parameters }: FunctionMetadata, values: readonly unknown[]): unknown[] {
  return parameters.map((parameter, index) => {
    if (parameter.repeating) return values.slice(index).map((value) => shape(value ?? null, parameter));
    return values[index] === undefined ? null : shape(values[index], parameter);
  });
}
