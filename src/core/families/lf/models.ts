import { later } from "../../catalog/notes";
import { models, weights } from "./tables";
import type { Options } from "../../model/options";
import { unavailable } from "../../base/errors";
import type { Vocabulary } from "../../reading/quantities/cells";
import { type Check, makeCheck, type Topic } from "../../model/check";
import { once } from "../../base/once";
import type { Choice } from "../../model/family";
import type { LfCoupling } from "./couplings";

const MODEL: Topic = { id: "model", name: "Model" };

export interface Model {
  readonly name: string;
  /** The model with standard screws. */
  readonly base: string;
  readonly isSStyle: boolean;
  readonly isFloating: boolean;
  readonly fitsFlywheel: boolean;
}

const NAMES = ["0", "0/S", "1", "1/S", "2", "2/S", "3", "3/S", "4", "6", "6/S", "6B"];

/** The print writes Model 0 with a letter O too, and /S without its slash. */
export const MODEL_NAMES: Vocabulary = Object.fromEntries(
  NAMES.map((name) => {
    const forms = [name, name.replace("0", "O")].flatMap((form) => [form, form.replace("/", "")]);
    return [name, forms.flatMap((form) => [form, `Model ${form}`])];
  }),
);

const modelsByName = once(
  (): ReadonlyMap<string, Model> =>
    new Map(
      NAMES.map((name) => {
        const base = name.replace("/S", "");
        const fitsFlywheel = base === "3" || base === "4";
        return [name, { name, base, isSStyle: base !== name, isFloating: base.startsWith("6"), fitsFlywheel }];
      }),
    ),
);

/** The model that `type` names; else Model 2, or Model 3 with a flywheel or its housing. */
export function modelOf({ type }: Choice, { flywheel, housing }: Options = {}): Model {
  return modelsByName().get(type ?? ((flywheel ?? housing) === undefined ? "2" : "3")) as Model;
}

/** A floating shaft that leaves a flywheel has the plate of Model 3 in place of its first hub. */
export function hasPlate({ fitsFlywheel, isFloating }: Model, { flywheel }: Options): boolean {
  return fitsFlywheel || (isFloating && flywheel !== undefined);
}

/** Why the catalog does not offer the coupling in this model, if it does not. */
export function whyNotOffered({ size, material }: LfCoupling, model: Model): string | undefined {
  if (model.base === "4" && !weights.find(`${size} ${material} 4`))
    return "Model 4 is made as LF30, LF50 and LF140 Hytrel only.";
  if (model.base === "6B" && material !== "HTR") return "Model 6B is made in rubber only.";
  if (material === "Hytrel" && (model.isSStyle || model.isFloating))
    return "Hytrel is not made with S-style screws or a floating shaft.";
  return undefined;
}

export function requireOffered(coupling: LfCoupling, model: Model): void {
  const reason = whyNotOffered(coupling, model);
  if (reason) throw unavailable("type", `${model.name} does not go with ${coupling.designation}.`, reason);
}

export function modelCheck(coupling: LfCoupling, model: Model): Check {
  const reason = whyNotOffered(coupling, model);
  const note = reason ?? later(() => `${models.row(model.name).text("use")}.`);
  return makeCheck(MODEL, { required: model.name, verdict: reason ? "fail" : "pass", note, source: models.source });
}
