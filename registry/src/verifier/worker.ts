/** The thread that runs the verifier's tasks. */
import { parentPort } from "node:worker_threads";
import { DefinitionError } from "@binfmt/core";
import { Refusal } from "../refusal.ts";
import type { Job, Verdict } from "./messages.ts";
import { tasks } from "./tasks.ts";

const MAX_DIAGNOSTICS = 50;

function judge({ task, input }: Job): Verdict {
  try {
    return { kind: "accepted", output: tasks[task](input as never) };
  } catch (error) {
    if (error instanceof Refusal) return { kind: "refused", code: error.code, message: error.message };
    if (!(error instanceof DefinitionError)) throw error;
    const diagnostics = error.diagnostics.slice(0, MAX_DIAGNOSTICS);
    const { message } = new DefinitionError(diagnostics);
    return { kind: "refused", code: "invalid-definition", message, details: { diagnostics } };
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(judge(job)));
parentPort?.postMessage({ kind: "ready" });
