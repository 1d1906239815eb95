import type { ViewProps } from "../shell/view-props";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { DutyForm } from "./duty/duty-form";
import { DutyNotice } from "./duty/duty-notice";
import { size, type Sizing } from "./duty/sizing";
import { useDuty } from "./duty/use-duty";
import { nextStep, NoResult } from "./results/no-result";
import { Results } from "./results/results";
import { useNavigation } from "./results/use-navigation";

/** As in select.css. */
const ONE_COLUMN = "(max-width: 679px)";

function announcement(sizing: Sizing): string {
  if (!sizing.result) return nextStep(sizing);
  const { candidates } = sizing.result;
  const [best] = candidates;
  return best
    ? `Candidates: ${candidates.length}. First: ${best.coupling.designation}, ${best.verdict}.`
    : "Nothing fits.";
}

export function SelectView({ isActive }: ViewProps): JSX.Element {
  const duty = useDuty(isActive);
  const sizing = useMemo(() => size(duty.form), [duty.form]);
  const { result, readings } = sizing;
  const results = useRef<HTMLElement>(null);
  const navigation = useNavigation(results);

  const { notice } = duty;
  useLayoutEffect(() => {
    if (notice?.kind === "loaded") navigation.reset(notice.coupling || undefined);
  }, [notice]);

  const isDeep = navigation.opened !== undefined || navigation.isComparing === true;
  // Where the form gives way to a page of details, it must not vanish under the user's hands as they correct it.
  useLayoutEffect(() => {
    if (!result && isDeep && matchMedia(ONE_COLUMN).matches) navigation.reset();
  }, [result, isDeep]);

  return (
    <div class={result && isDeep ? "select deep" : "select"}>
      <DutyForm duty={duty} sizing={sizing} />
      <section ref={results} class="results stack" aria-label="Results">
        {result && isDeep && (
          <div class="deep-notice notice">
            <DutyNotice duty={duty} />
          </div>
        )}
        {result ? (
          <Results duty={duty} readings={readings} result={result} navigation={navigation} />
        ) : (
          <NoResult duty={duty} sizing={sizing} />
        )}
      </section>
      <p class="visually-hidden" role="status">
        {announcement(sizing)}
      </p>
    </div>
  );
}
