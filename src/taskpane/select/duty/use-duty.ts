import { useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../core/base/errors";
import type { UnitSystem } from "../../../core/base/units";
import { type Entry, isStated } from "../../forms/entry";
import { linkRefresher, shiftLinks } from "../../forms/links";
import { useFollowing } from "../../forms/use-following";
import { formatAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/workbook";
import { useDutyRequests } from "./duty-request";
import type { FieldName, Form } from "./fields";
import { findDutyCall, loadDuty } from "./load-formula";
import { switchUnits, type UnitChange } from "./switch-units";

/** Something that happened to the duty, other than by typing in it. `before` is the duty to go back to. */
export type Notice = { readonly before: Form | undefined } & (
  | {
      readonly kind: "loaded";
      readonly address: string;
      readonly coupling?: string | undefined;
      readonly remark?: string;
    }
  | { readonly kind: "unloadable"; readonly address: string; readonly reason: string }
  | ({ readonly kind: "units" } & UnitChange)
);

interface State {
  readonly form: Form;
  readonly notice?: Notice | undefined;
}

export interface DutyState extends State {
  setEntry(name: FieldName, entry: Entry): void;
  setForm(form: Form): void;
  setUnits(units: UnitSystem): void;
  /** Reads the linked cells again, and returns the form with their present values and places. */
  refresh(workbook: Workbook): Promise<Form>;
}

const NO_DUTY = "It has no formula that selects or checks a coupling. Pick such a cell, or enter the duty here.";
const UNITS_KEY = "coupling-selector.units";

/** The last choice of units is remembered, where the browser allows storage. */
function rememberedUnits(choice?: UnitSystem): UnitSystem {
  try {
    if (choice) localStorage.setItem(UNITS_KEY, choice);
    return localStorage.getItem(UNITS_KEY) === "US" ? "US" : "SI";
  } catch {
    return "SI";
  }
}

/** The user's own duty, if loading another would lose one. */
function ownDuty({ form, notice }: State): Form | undefined {
  if (notice && notice.kind !== "units") return notice.before;
  return Object.entries(form).some(([name, entry]) => name !== "units" && isStated(entry)) ? form : undefined;
}

/** The duty in the form. While the view shows, it follows linked cells and loads the selected formula. */
export function useDuty(isActive: boolean): DutyState {
  const [state, setState] = useState<State>(() => ({ form: { units: { value: rememberedUnits() } } }));
  // Work that waits for Excel must build on what has been typed meanwhile.
  const current = useRef(state);

  const actions = useMemo(() => {
    const update = (change: (state: State) => State): void => setState((current.current = change(current.current)));
    return {
      update,
      setEntry: (name: FieldName, entry: Entry) => update(({ form }) => ({ form: { ...form, [name]: entry } })),
      setForm: (form: Form) => update(() => ({ form })),
      setUnits(units: UnitSystem) {
        rememberedUnits(units);
        update(({ form: before }) => {
          const change = switchUnits(before, units);
          const isNews = change.kept.length + change.changed.length > 0;
          return { form: change.form, notice: isNews ? { kind: "units", before, ...change } : undefined };
        });
      },
      refresh: linkRefresher(
        () => current.current.form,
        (changes) => update((old) => ({ ...old, form: { ...old.form, ...changes } })),
      ),
    };
  }, []);

  useDutyRequests(({ form, source: address, remark }) =>
    actions.update((old) => ({ form, notice: { kind: "loaded", address, remark, before: ownDuty(old) } })),
  );

  useFollowing(isActive, {
    onShift: (shift) => actions.update((old) => ({ ...old, form: shiftLinks(old.form, shift) })),
    onChange: actions.refresh,
    async onSelect(book, { place, formula }, isStale, isAsked) {
      const call = findDutyCall(formula);
      const nothing = isAsked ? NO_DUTY : undefined;
      const loaded = call ? await loadDuty(book, place, call).catch(messageOf) : nothing;
      if (isStale()) return;
      const address = formatAddress(place);
      actions.update((old) => {
        const before = ownDuty(old);
        if (typeof loaded === "string")
          return { ...old, notice: { kind: "unloadable", address, reason: loaded, before } };
        if (!loaded) return old;
        return { form: loaded.form, notice: { kind: "loaded", address, coupling: loaded.coupling, before } };
      });
    },
  });

  return { ...state, ...actions };
}
