import type { CouplingError } from "../../core/base/errors";
import { withLabels } from "../forms/field-spec";
import { type InputName, INPUTS, isInputName, MAIN } from "./inputs";

/** The input that a refusal blames. */
export function blamedInput(refusal: CouplingError | undefined): InputName | undefined {
  const name = refusal?.argument ?? "";
  return isInputName(name) && name !== "units" ? name : undefined;
}

export function refusalText({ message }: CouplingError): string {
  return withLabels(message, INPUTS);
}

/** A refusal that stands at a field in plain sight is not repeated. */
export function remedyText(refusal: CouplingError): string {
  const name = blamedInput(refusal);
  return name && MAIN.includes(name) ? `Correct ${INPUTS[name].label} to go on.` : refusalText(refusal);
}
