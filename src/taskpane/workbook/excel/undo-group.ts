import { supports } from "./about";

export type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** An Excel.run that stays open. Excel makes one undo step of all that goes through its context. */
class UndoGroup {
  private readonly context: Promise<Excel.RequestContext>;
  private run: Promise<unknown> = Promise.resolve();
  private release = (): void => undefined;
  private lastBatch: Promise<unknown> = Promise.resolve();
  private isOpen = true;

  constructor() {
    const released = new Promise<void>((resolve) => (this.release = resolve));
    this.context = new Promise((provide, fail) => {
      this.run = Excel.run({ mergeUndoGroup: true }, (context) => (provide(context), released)).catch(fail);
    });
  }

  /** Batches share the context, so they take turns: one's sync must not send half of another. */
  add<Result>(batch: Batch<Result>): Promise<Result> {
    const result = this.lastBatch.then(() => (this.isOpen ? this.attempt(batch) : Excel.run(batch)));
    this.lastBatch = result.catch(() => undefined);
    return result;
  }

  close(): Promise<void> {
    return this.lastBatch.then(() => this.end());
  }

  /** Excel refuses in a group what it cannot undo. That is then done outside it. */
  private async attempt<Result>(batch: Batch<Result>): Promise<Result> {
    try {
      return await batch(await this.context);
    } catch (error) {
      if (Object(error).code !== "UndoNotSupported") throw error;
      await this.end();
      return Excel.run(batch);
    }
  }

  private async end(): Promise<void> {
    this.isOpen = false;
    this.release();
    await this.run;
  }
}

let group: UndoGroup | undefined;
let depth = 0;

export async function startUndoStep(): Promise<void> {
  if (depth++ === 0 && supports("undo")) group = new UndoGroup();
}

export async function endUndoStep(): Promise<void> {
  if (--depth > 0) return;
  const ending = group;
  group = undefined;
  await ending?.close();
}

/** Runs a batch as part of the undo step that has been started, if any. The batch must end with a sync. */
export function runInUndoStep<Result>(batch: Batch<Result>): Promise<Result> {
  return group ? group.add(batch) : Excel.run(batch);
}
