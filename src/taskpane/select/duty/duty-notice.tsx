import type { JSX } from "preact";
import { Button } from "../../controls/button";
import { MessageBar } from "../../controls/message-bar";
import { listed } from "../wording";
import { FIELDS, type Form } from "./fields";
import { withUnit } from "./switch-units";
import type { DutyState } from "./use-duty";

export function DutyNotice({ duty: { form, notice, setForm } }: { duty: DutyState }): JSX.Element | null {
  if (!notice) return null;
  const { before } = notice;
  const dismiss = (): void => setForm(form);

  if (notice.kind !== "units") {
    const isLoaded = notice.kind === "loaded";
    return (
      <MessageBar intent={isLoaded ? "info" : "warning"} onDismiss={dismiss}>
        {isLoaded ? `Loaded from ${notice.address}. ` : `${notice.address} was not loaded. ${notice.reason} `}
        {isLoaded && notice.remark && `${notice.remark} `}
        {before && before !== form && (
          <Button appearance="link" onClick={() => setForm(before)}>
            Back to my duty
          </Button>
        )}
      </MessageBar>
    );
  }

  const { kept, changed } = notice;
  const reread: Form = { ...form, ...Object.fromEntries(kept.map((name) => [name, before?.[name]])) };
  return (
    <MessageBar intent={changed.length > 0 ? "warning" : "info"} onDismiss={dismiss}>
      {changed.map(
        (name) =>
          `Linked ${FIELDS[name].label} now means ${withUnit(form, name)}, not ${withUnit(before ?? {}, name)}. `,
      )}
      {kept.length > 0 && (
        <>
          Kept as {listed(kept.map((name) => withUnit(form, name)))}.{" "}
          <Button appearance="link" onClick={() => setForm(reread)}>
            Use {listed(kept.map((name) => withUnit(reread, name)))} instead
          </Button>
        </>
      )}
    </MessageBar>
  );
}
