/**
 * The process around the worker. A thread's own limit covers only its heap, not its buffers, and an overrun can
 * abort the whole process. So this one is expendable, and its idle main thread watches the total.
 */
import { Worker } from "node:worker_threads";
import type { Job, Reply, Verdict } from "./messages.ts";

const megabytes = Number(process.argv[2]);
const worker = new Worker(new URL("worker.js", import.meta.url), {
  resourceLimits: { maxOldGenerationSizeMb: megabytes },
});
let atRest = 0;
let watch: NodeJS.Timeout | undefined;

const megabytesUsed = () => (process.memoryUsage.rss() - atRest) / 2 ** 20;
const reply = (message: Reply) => process.send?.(message);

function finish(verdict: Verdict): void {
  clearInterval(watch);
  const healthy = verdict.kind === "accepted" || verdict.kind === "refused";
  reply({ ...verdict, reusable: healthy && megabytesUsed() < megabytes / 4 });
}

process.on("message", (job: Job) => {
  watch = setInterval(() => megabytesUsed() > megabytes && finish({ kind: "out-of-memory" }), 10);
  worker.postMessage(job);
});
worker.on("message", (message: Verdict | { kind: "ready" }) => {
  if (message.kind !== "ready") return finish(message);
  atRest = process.memoryUsage.rss();
  reply(message);
});
worker.on("error", ({ code, stack, message }: NodeJS.ErrnoException) =>
  finish(
    code === "ERR_WORKER_OUT_OF_MEMORY" ? { kind: "out-of-memory" } : { kind: "crashed", message: stack ?? message },
  ),
);

// It lives exactly as long as the service needs it: through a graceful shutdown, and not after a sudden one.
process.on("SIGINT", () => {}).on("SIGTERM", () => {});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
