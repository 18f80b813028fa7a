import type { Call, Reply, Service } from "./worker/worker.ts";

/** What a call rejects with when the worker is stopped under it. */
export class Stopped extends Error {}

/** The page's handle on a worker, which starts with the first call and can be stopped at any time. */
export class Engine {
  private worker: Worker | undefined;
  private readonly pending = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  private lastId = 0;

  call<Method extends keyof Service>(
    method: Method,
    ...args: Parameters<Service[Method]>
  ): Promise<Awaited<ReturnType<Service[Method]>>> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.pending.set(id, { resolve, reject });
      this.worker ??= this.start();
      this.worker.postMessage({ id, method, args } satisfies Call);
    });
  }

  stop(reason: Error = new Stopped("Stopped.")): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => this.stop(new Error("The reader could not be started. Reload the page to try again."));
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      const call = this.pending.get(reply.id);
      this.pending.delete(reply.id);
      if ("error" in reply) call?.reject(new Error(reply.error));
      else call?.resolve(reply.value as never);
    };
    return worker;
  }
}
