import { formatNumber, formatQuantity } from "../../base/format";
import { sentences } from "../../base/text";
import type { UnitSystem } from "../../base/units";
import type { Check } from "../../model/check";
import type { InquiryItem } from "../../model/inquiry";
import { TEMPERATURE_FACTOR, TORSIONAL_VIBRATION } from "../../model/topics";

const QUESTIONS: Readonly<Record<string, string>> = {
  [TORSIONAL_VIBRATION.id]: "Can you run a torsional analysis of this drive?",
  [TEMPERATURE_FACTOR.id]: "Which factor holds at this temperature?",
};

/** A check's note speaks to our user. What it tells the user to do is left out for the maker. */
const INSTRUCTION =
  /(?:[:,] (?:or )?(?:ask the maker|give|get|confirm|run)|(?:^| )(?:Give|Name the|To find it))\b(?:[^.]|\.\d)*(\.?)/g;

function forMaker(note: string): string {
  return note.replace(INSTRUCTION, (instruction, stop: string) => (/^[:,]/.test(instruction) ? stop : "")).trim();
}

function question({ id, name, verdict, reason, required, allowed }: Check): string {
  const subject = name.charAt(0).toLowerCase() + name.slice(1);
  if (verdict === "fail") return "The coupling fails this check. What do you propose?";
  const lacksLimit =
    required !== undefined && allowed === undefined && (reason === "unjudged" || reason === "no figure");
  return QUESTIONS[id] ?? (lacksLimit ? `Does the coupling allow this ${subject}?` : `Can you confirm the ${subject}?`);
}

/** Each check that did not pass, with the duty's figure as its value. */
export function questionsOf(checks: readonly Check[], units: UnitSystem): InquiryItem[] {
  return checks
    .filter(({ verdict }) => verdict !== "pass")
    .map((check, index) => {
      const { name, required, allowed, kind, note } = check;
      const limit =
        typeof allowed === "number" && (kind ? formatQuantity(allowed, kind, units) : formatNumber(allowed));
      return {
        name: `Question ${index + 1}: ${name}`,
        value: required,
        kind: required === undefined ? undefined : kind,
        note: sentences(question(check), limit && `It is held against ${limit}.`, forMaker(String(note))),
      };
    });
}
