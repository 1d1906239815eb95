import { later } from "../../catalog/notes";
import { CHEMICAL } from "../../model/topics";
import { chemicalResistance } from "./tables";
import { type Check, joinNotes, makeCheck, type Rule, withDoubt } from "../../model/check";
import { isOil } from "../../rules/chemicals";
import type { LfCoupling } from "./couplings";

/** Each row of the chart, and the whole names that mean it. */
const SUBSTANCES: Readonly<Record<string, RegExp>> = {
  "Automatic Transmissions": /^(atf|automatic transmissions?( fluids?| oil)?|transmission fluid)$/,
  "Fluid Type A & F": /^(automatic transmissions? )?fluid type (a|f|a (&|and) f)$/,
  "Hydraulic Fluid": /^hydraulic (fluids?|oils?)$/,
  "Phosphate Ester": /^phosphate esters?$/,
  Gasoline: /^(gasoline|petrol)$/,
  "Nujol, JP4 Kerosene": /^(nujol|(nujol, )?(jp-?4 )?kerosene|jp-?4)$/,
  "Halocarbons, Freon": /^(halocarbons?|(halocarbons, )?freon)$/,
  Trichlorethylene: /^trichloro?ethylene$/,
  "Carbon Tetrachloride": /^carbon tetrachloride$/,
  "Sulfuric Acid (20%)": /^sul(f|ph)uric acid$/,
  "Hydrochloric Acid (20%)": /^hydrochloric acid$/,
  "Potassium or Sodium Hydroxide (20%)": /^((potassium|sodium|potassium or sodium) hydroxide|caustic (soda|potash))$/,
  "Ethylene Glycol": /^((ethylene )?glycol|anti-?freeze)$/,
  Steam: /^steam$/,
  "Liquid Ammonia": /^(liquid )?ammonia$/,
};
const CONCENTRATION = /\(?(\d+(?:\.\d+)?) ?%\)?/;
const RATED_CONCENTRATION = 20;
const EFFECTS = { A: "Little or no effect.", B: "Moderate effect: ask the maker.", C: "Severe effect." };

/** What keeps a good grade from being a pass. */
function reservation(row: string, chemical: string): string | undefined {
  if (row === "Ethylene Glycol") return "Antifreeze additives may attack it severely.";
  const percent = Number(CONCENTRATION.exec(chemical)?.[1] ?? Infinity);
  const isUnrated = row.includes("%") && percent > RATED_CONCENTRATION;
  return isUnrated ? `The chart rates a ${RATED_CONCENTRATION} % solution only.` : undefined;
}

export function chemicalRule(chemical: string | undefined): Rule<LfCoupling> {
  if (chemical === undefined) return () => undefined;
  const substance = chemical.replace(CONCENTRATION, "").trim();
  const listed = Object.keys(SUBSTANCES).find((id) => SUBSTANCES[id]?.test(substance));
  const row = chemicalResistance.find(listed ?? (isOil(substance) ? "Lube Oil" : ""));
  const doubt = row && reservation(row.id, chemical);
  const common = makeCheck(CHEMICAL, {
    required: chemical,
    source: chemicalResistance.source,
    verdict: "pass",
    note: "",
  });
  return ({ material }) => {
    // Of two grades, the last is the worse.
    const printed = material === "HTR" ? undefined : row?.text(material === "Hytrel" ? "hytrel" : "zytel").at(-1);
    const grade = printed as keyof typeof EFFECTS | undefined;
    if (!grade) {
      const note = later(
        () => `The chart does not rate ${material === "HTR" ? "rubber" : "this substance"}: ask the maker.`,
      );
      return { ...common, verdict: "verify", note, reason: "unjudged" };
    }
    const verdict = ({ A: "pass", B: "verify", C: "fail" } as const)[grade];
    const check: Check = {
      ...common,
      allowed: `grade ${grade}`,
      verdict,
      note: later(() => `${row?.id}: ${EFFECTS[grade]}`),
    };
    if (verdict === "fail") return { ...check, allowed: undefined };
    if (verdict === "pass") return doubt ? withDoubt(check, doubt) : check;
    return { ...check, reason: "advice", note: joinNotes(check.note, doubt ?? "") };
  };
}
