import { VOCABULARY } from "../../../core/reading/descriptions/vocabulary";
import { attempt, CouplingError } from "../../../core/base/errors";
import { NARROWING } from "../../../core/model/family";
import { BUNDLED } from "../../../core/families/registry";
import { once } from "../../../core/base/once";
import { listApplications } from "../../../core/reports/lists";
import type { Suggestion } from "../../controls/combobox";
import { matches } from "../../controls/search";
import { type FieldName, FIELDS, type Form } from "./fields";
import { catalogOf } from "./form-catalog";

/** In the vocabulary's order, which has the most common machines first. */
const usableEquipment = once(() => {
  const usable = new Set(listApplications(BUNDLED));
  return VOCABULARY.filter(({ phrase }) => usable.has(phrase));
});

function suggestApplications(text: string): Suggestion[] {
  if (text.trim() !== "" && !/\p{L}/u.test(text)) return [];
  const found = usableEquipment().flatMap(({ phrase, also }) => {
    const name = [phrase, ...also].find((each) => matches(text, each));
    return name ? { value: phrase, detail: name === phrase ? undefined : name } : [];
  });
  if (text.trim() === "") return found.sort((a, b) => a.value.localeCompare(b.value, "en"));
  return found.sort((a, b) => Number(Boolean(a.detail)) - Number(Boolean(b.detail)));
}

function choicesOf(name: FieldName, form: Form): readonly Suggestion[] {
  const narrowing = NARROWING.find((option) => option === name);
  if (!narrowing && name !== "family") return FIELDS[name].choices?.map((value) => ({ value })) ?? [];
  const chosen = attempt(() => catalogOf(narrowing ? form : { ...form, family: undefined }));
  const catalog = chosen instanceof CouplingError ? BUNDLED : chosen;
  if (!narrowing) return catalog.families.map(({ id, title }) => ({ value: id, detail: title }));
  const families = catalog.searched ?? catalog.families;
  const values = families.flatMap(({ choices }) => Object.keys(choices[narrowing] ?? {}));
  return [...new Set(values)].map((value) => ({ value }));
}

/** Undefined for a field that has no list. */
export function suggesterFor(name: FieldName, form: Form): ((text: string) => readonly Suggestion[]) | undefined {
  if (name === "application") return suggestApplications;
  if (choicesOf(name, {}).length === 0) return undefined;
  return (text) => choicesOf(name, form).filter(({ value, detail = "" }) => matches(text, `${value} ${detail}`));
}
