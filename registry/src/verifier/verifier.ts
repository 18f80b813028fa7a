import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import { Refusal } from "../refusal.ts";
import type { Input, Job, Output, Reply, Task } from "./messages.ts";

export interface VerifierLimits {
  verifySeconds: number;
  verifyMegabytes: number;
}

const START_SECONDS = 60;
const IDLE_SECONDS = 30;
/** Bounds the publications that wait for a sandbox. Each counts as at least a megabyte. */
const MAX_WAITING_BYTES = 256 * 2 ** 20;

type Outcome = Reply | { kind: "timed-out" };

function sizeOf(part: unknown): number {
  if (typeof part === "string" || part instanceof Uint8Array) return part.length;
  return Object.values(part ?? {}).reduce((sum: number, inner) => sum + sizeOf(inner), 0);
}

function nextReply(sandbox: ChildProcess, seconds: number): Promise<Outcome> {
  return new Promise((resolve) => {
    const settle = (outcome: Outcome) => {
      clearTimeout(timer);
      sandbox.off("message", settle).off("exit", onExit).off("error", onError);
      resolve(outcome);
    };
    const onError = ({ message }: Error) => settle({ kind: "crashed", message, reusable: false });
    // V8 aborts, and the kernel kills, when memory runs out faster than the sandbox can notice.
    const onExit = (code: number | null, signal: string | null) =>
      signal ? settle({ kind: "out-of-memory", reusable: false }) : onError(new Error(`it exited with ${code}`));
    const timer = setTimeout(settle, seconds * 1000, { kind: "timed-out" });
    sandbox.on("message", settle).on("exit", onExit).on("error", onError);
  });
}

/** Compiles definitions and runs their samples in other processes, which are capped in time and memory. */
export class Verifier {
  readonly #inTurn = pLimit(Math.min(4, availableParallelism()));
  /** Sandboxes kept for the next job, each with the timer that retires it. */
  readonly #idle = new Map<ChildProcess, NodeJS.Timeout>();
  #waitingBytes = 0;

  constructor(private readonly limits: VerifierLimits) {}

  async run<Name extends Task>(task: Name, input: Input<Name>): Promise<Output<Name>> {
    const bytes = sizeOf(input) + 2 ** 20;
    if (this.#waitingBytes > MAX_WAITING_BYTES) {
      throw new Refusal("unavailable", "too many publications are waiting: try again in a minute");
    }
    this.#waitingBytes += bytes;
    try {
      return this.#outputOf(await this.#inTurn(() => this.#run({ task, input }))) as Output<Name>;
    } finally {
      this.#waitingBytes -= bytes;
    }
  }

  close(): void {
    for (const sandbox of this.#idle.keys()) this.#retire(sandbox);
  }

  async #run(job: Job): Promise<Outcome> {
    const sandbox = this.#takeIdle() ?? (await this.#start());
    sandbox.send(job);
    const outcome = await nextReply(sandbox, this.limits.verifySeconds);
    if ("reusable" in outcome && outcome.reusable) {
      const timer = setTimeout(() => this.#retire(sandbox), IDLE_SECONDS * 1000);
      this.#idle.set(sandbox, timer);
    } else this.#retire(sandbox);
    return outcome;
  }

  #takeIdle(): ChildProcess | undefined {
    const [sandbox] = this.#idle.keys();
    if (sandbox) this.#forget(sandbox);
    return sandbox;
  }

  async #start(): Promise<ChildProcess> {
    // The bundle puts sandbox.js beside this code. An empty environment keeps DATABASE_URL out of reach.
    const sandbox = fork(new URL("sandbox.js", import.meta.url), [String(this.limits.verifyMegabytes)], {
      env: {},
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    sandbox.on("error", () => this.#retire(sandbox)).on("exit", () => this.#forget(sandbox));
    const outcome = await nextReply(sandbox, START_SECONDS);
    if (outcome.kind === "ready") return sandbox;
    this.#retire(sandbox);
    throw new Error(`the verifier did not start: ${"message" in outcome ? outcome.message : outcome.kind}`);
  }

  #forget(sandbox: ChildProcess): void {
    clearTimeout(this.#idle.get(sandbox));
    this.#idle.delete(sandbox);
  }

  #retire(sandbox: ChildProcess): void {
    this.#forget(sandbox);
    sandbox.kill("SIGKILL");
  }

  #outputOf(outcome: Outcome): Output<Task> {
    const { verifySeconds, verifyMegabytes } = this.limits;
    const work = "compiling the definition and running its samples";
    switch (outcome.kind) {
      case "accepted":
        return outcome.output;
      case "refused":
        throw new Refusal(outcome.code, outcome.message, outcome.details);
      case "timed-out":
        throw new Refusal("time-limit", `${work} takes more than ${verifySeconds} s: use smaller samples`);
      case "out-of-memory":
        throw new Refusal("memory-limit", `${work} takes more than ${verifyMegabytes} MiB: use smaller samples`);
      default:
        throw new Error(`the verifier failed: ${"message" in outcome ? outcome.message : outcome.kind}`);
    }
  }
}
