import { useLayoutEffect } from "preact/hooks";
import type { Form } from "./fields";

/** A duty that another view asks Select to show. */
export interface DutyRequest {
  readonly form: Form;
  /** Follows "Loaded from". */
  readonly source: string;
  /** What the fields cannot show. */
  readonly remark: string;
}

type Listener = (request: DutyRequest) => void;

const listeners = new Set<Listener>();

export function openInSelect(request: DutyRequest): void {
  for (const listener of listeners) listener(request);
}

/** Keeps the first render's listener. */
export function useDutyRequests(listener: Listener): void {
  useLayoutEffect(() => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
}
