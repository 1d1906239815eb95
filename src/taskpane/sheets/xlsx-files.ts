/** Reads and writes .xlsx files in a worker, since a long one takes seconds. */
import { CATALOG_VERSION } from "../../core/catalog/version";
import type { Document } from "../../documents/model";
import type { Sheet } from "../../files/sheet";
import type { PlainSheet, XlsxJob } from "./xlsx-jobs";

type Reply = { readonly result: unknown } | { readonly failure: string };

function askWorker(job: XlsxJob): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(`xlsx-worker.js?${CATALOG_VERSION}`);
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => (worker.terminate(), resolve(data));
    worker.onerror = (event): void => (event.preventDefault(), worker.terminate(), reject(event));
    worker.postMessage(job);
  });
}

/** A page that was opened from a disk may start no worker, and does the job itself. */
async function run(job: XlsxJob): Promise<unknown> {
  const reply = await askWorker(job).catch(() => undefined);
  if (!reply) return (await import(/* webpackChunkName: "xlsx" */ "./xlsx-jobs.js")).runJob(job);
  if ("failure" in reply) throw new Error(reply.failure);
  return reply.result;
}

export const writeXlsx = (write: Document): Promise<Blob> => run({ write }) as Promise<Blob>;

export async function readXlsx(read: Uint8Array, name: string): Promise<Sheet[]> {
  const sheets = (await run({ read, name })) as PlainSheet[];
  return sheets.map((sheet) => ({ ...sheet, rows: () => sheet.rows }));
}
