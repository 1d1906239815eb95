import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../core/base/errors";
import { ConfirmDialog, type Question } from "../controls/confirm-dialog";
import { type Intent, MessageBar } from "../controls/message-bar";
import { ProgressBar } from "../controls/progress-bar";
import type { OnProgress, Progress } from "../workbook/workbook";

export interface Task {
  readonly onProgress: OnProgress;
  /** Asks in a dialog. Escape and Cancel give false. */
  confirm(question: Question): Promise<boolean>;
}

export interface Tasks {
  readonly isBusy: boolean;
  /** Runs one piece of work at a time. Shows its progress, then the text that it returns, if any, or its failure. */
  run(label: string, work: (task: Task) => Promise<unknown>): Promise<void>;
  /** Shows a failure of something that the user did not start. */
  fail(error: unknown): void;
}

interface Status {
  readonly progress?: Progress;
  readonly outcome?: { readonly intent: Intent; readonly text: string };
}

/** A failure stays until it is dismissed or other work starts. */
const SUCCESS_SHOWN_MS = 12_000;

const TasksContext = createContext<Tasks>(undefined as never);

export function TaskProvider({ children }: { children: ComponentChildren }): JSX.Element {
  const [{ progress, outcome }, setStatus] = useState<Status>({});
  const [asking, setAsking] = useState<{ question: Question; answer: (isYes: boolean) => void }>();
  const isRunning = useRef(false);

  const actions = useMemo((): Omit<Tasks, "isBusy"> => {
    const failure = (error: unknown): Status => ({ outcome: { intent: "error", text: messageOf(error) } });
    const task: Task = {
      onProgress: (next) => setStatus({ progress: next }),
      confirm: (question) =>
        new Promise<boolean>((answer) => setAsking({ question, answer })).finally(() => setAsking(undefined)),
    };
    return {
      fail: (error) => setStatus((status) => ({ ...status, ...failure(error) })),
      async run(label, work) {
        if (isRunning.current) return;
        isRunning.current = true;
        task.onProgress({ step: label, done: 0, total: 0 });
        try {
          const text = await work(task);
          setStatus(typeof text === "string" ? { outcome: { intent: "success", text } } : {});
        } catch (error) {
          setStatus(failure(error));
        } finally {
          isRunning.current = false;
        }
      },
    };
  }, []);
  const isBusy = progress !== undefined;
  const tasks = useMemo(() => ({ ...actions, isBusy }), [actions, isBusy]);

  useEffect(() => {
    if (outcome?.intent !== "success") return undefined;
    const timer = setTimeout(() => setStatus((status) => (status.outcome === outcome ? {} : status)), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  const message = outcome && (
    <MessageBar intent={outcome.intent} onDismiss={() => setStatus(({ progress }) => ({ progress }))}>
      {outcome.text}
    </MessageBar>
  );
  return (
    <TasksContext.Provider value={tasks}>
      {children}
      <footer class="status">
        <div role="status">
          {progress && !asking && <ProgressBar {...progress} />}
          {outcome?.intent === "success" && message}
        </div>
        <div role="alert">{outcome?.intent === "error" && message}</div>
      </footer>
      {asking && <ConfirmDialog {...asking.question} onAnswer={asking.answer} />}
    </TasksContext.Provider>
  );
}

export function useTasks(): Tasks {
  return useContext(TasksContext);
}
