import type { JSX } from "preact";
import { isWithin } from "../../core/base/numbers";

/** The figure stands beside it in words, so a screen reader skips the bar. */
export function UtilizationBar({ fraction }: { fraction: number }): JSX.Element {
  return (
    <span class={isWithin(fraction, 1) ? "bar block" : "bar block exceeded"} aria-hidden="true">
      <span style={{ width: `${Math.min(1, fraction) * 100}%` }} />
    </span>
  );
}

/** Rounded up, so that a limit that is exceeded never shows as 100%. */
export function percentText(fraction: number): string {
  return fraction > 0 && fraction < 0.01 ? "<1%" : `${Math.ceil(fraction * 100 - 1e-6)}%`;
}
