/** The entry of xlsx-worker.js. */
import { messageOf } from "../../core/base/errors";
import { runJob, type XlsxJob } from "./xlsx-jobs";

onmessage = ({ data }: MessageEvent<XlsxJob>): void =>
  void runJob(data).then(
    (result) => postMessage({ result }),
    (error: unknown) => postMessage({ failure: messageOf(error) }),
  );
