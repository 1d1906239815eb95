import type { OnProgress } from "../../workbook/workbook";
import type { Inputs } from "../job";
import { type Estimate, estimate } from "./estimate";

/** Short enough for typing and scrolling to go on in between. */
const SLICE_MS = 30;
const OUTDATED = new Error("Later inputs have come.");

/** Works on the latest inputs, a slice at a time. */
export class Estimator {
  private last: { readonly inputs: Inputs; readonly result: Promise<Estimate> } | undefined;

  constructor(private readonly onProgress: OnProgress) {}

  /** Where later inputs come before it is done, it gives their estimate. */
  of(inputs: Inputs): Promise<Estimate> {
    if (this.last?.inputs === inputs) return this.last.result;
    let sliceEnd = performance.now() + SLICE_MS;
    const pause = async (done: number, total: number): Promise<void> => {
      this.onProgress({ step: "Sizing the drives", done, total });
      await new Promise((resolve) => setTimeout(resolve));
      if (this.last?.inputs !== inputs) throw OUTDATED;
      sliceEnd = performance.now() + SLICE_MS;
    };
    const result = estimate(inputs, (done, total) => (performance.now() < sliceEnd ? undefined : pause(done, total)));
    const latest = result.catch((error: unknown) => (error === OUTDATED && this.last?.result) || Promise.reject(error));
    this.last = { inputs, result: latest };
    return latest;
  }
}
