import { remember } from "../../base/remember";
import type { Duty } from "../../model/duty";
import type { Choice } from "../../model/family";
import { assembler } from "./assembly";
import { type CjCoupling, cjSeries, cjVariant } from "./couplings";

type Runs = readonly (readonly CjCoupling[])[];

const ofType = remember((type: string): Runs =>
  cjSeries().map((sizes) => sizes.flatMap((size) => cjVariant(size, { type }) ?? [])),
);

const listed = remember((type: string) =>
  remember((hub: string | undefined): Runs => {
    const assemble = assembler({ type, ...(hub && { hub }) });
    return ofType(type).map((sizes) => sizes.filter(assemble));
  }),
);

/** The sizes that the catalog lists with the type and hub asked for. */
export function listedSeries({ type = "CJ", hub }: Choice): Runs {
  if (type === "CJ" && hub === undefined) return cjSeries();
  return listed(type)(hub);
}

/** The spacer types, in the sizes whose plain coupling is too short for the gap. */
export function spacerSeries({ options: { gap } }: Duty, choice: Choice): Runs {
  if (gap === undefined || choice.type !== undefined) return [];
  const plain = assembler({});
  const isTooShort = (size: CjCoupling): boolean => (plain(size)?.gap.value ?? 0) < gap;
  const runs = [...listedSeries({ ...choice, type: "CJDSPC" }), ...listedSeries({ ...choice, type: "CJSPC" })];
  return runs.map((run) => (run.every(isTooShort) ? run : run.filter(isTooShort)));
}
