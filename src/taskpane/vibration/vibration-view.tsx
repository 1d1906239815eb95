import type { ViewProps } from "../shell/view-props";
import type { JSX } from "preact";
import { EmptyState } from "../controls/empty-state";
import { MessageBar } from "../controls/message-bar";
import { CampbellDiagram } from "./charts/campbell-diagram";
import { ModeShapes } from "./charts/mode-shapes";
import { TorqueCurve } from "./charts/torque-curve";
import { TorqueHistory } from "./charts/torque-history";
import { CouplingSummary } from "./coupling-summary";
import { InputForm } from "./input-form";
import { exampleInputs } from "./inputs";
import type { Study } from "./study";
import { useInputs } from "./use-inputs";
import { refusalText, remedyText } from "./wording";

/** What to give next, for the charts that are still missing. */
function nextStep({ isOpen, modes, campbell, torque, analysis }: Study): string | undefined {
  if (isOpen && !modes)
    return "Name the coupling for the ?, or give the excitation, both speeds and the power to have one chosen.";
  if (!campbell) return "Give both speeds, and an excitation or its orders, to see the critical speeds.";
  if (!torque) return "Give an excitation to see the vibratory torque.";
  return isOpen && !analysis ? "Give the power to have the coupling checked." : undefined;
}

function announcement({ refusal, analysis, modes }: Study): string {
  if (refusal) return refusalText(refusal);
  if (analysis) return `${analysis.coupling.designation}: ${analysis.verdict}.`;
  return modes ? "The charts are drawn." : "";
}

export function VibrationView({ isActive }: ViewProps): JSX.Element {
  const state = useInputs(isActive);
  const { inputs, study, isStale } = state;
  const { isOpen, refusal, analysis, torque, transient, campbell, modes } = study;
  const step = isOpen === undefined || refusal ? undefined : nextStep(study);
  const isExample = modes && inputs.excitation?.value === exampleInputs().excitation?.value;
  return (
    <div class="vibration">
      <InputForm state={state} />
      <section class="study stack loose" aria-label="Analysis" aria-busy={isStale}>
        {isOpen === undefined && !refusal && (
          <EmptyState title="See how a drive train vibrates">
            <p>Give a model for its mode shapes. Add speeds and an excitation for critical speeds and torques.</p>
          </EmptyState>
        )}
        {refusal && <MessageBar intent="warning">{remedyText(refusal)}</MessageBar>}
        {step && <MessageBar intent="info">{step}</MessageBar>}
        {isExample && (
          <p class="caption">
            The example is a six-cylinder generator set. Its figures, the harmonic torques included, are made up.
          </p>
        )}
        {analysis && <CouplingSummary analysis={analysis} study={study} />}
        {transient && <TorqueHistory chart={transient} />}
        {torque && <TorqueCurve chart={torque} />}
        {campbell && <CampbellDiagram chart={campbell} />}
        {modes && <ModeShapes chart={modes} />}
      </section>
      <p class="visually-hidden" role="status">
        {announcement(study)}
      </p>
    </div>
  );
}
