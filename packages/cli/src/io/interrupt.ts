const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A signal that would end the process first aborts `work`, so that it can remove what it has half written. */
export async function cleaningUpOnSignal(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals) => controller.abort(name);
  for (const name of SIGNALS) process.once(name, abort);
  try {
    await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}
