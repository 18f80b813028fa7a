import type { Refusal } from "../refusal.ts";
import type { tasks } from "./tasks.ts";

export type Task = keyof typeof tasks;
export type Input<Name extends Task> = Parameters<(typeof tasks)[Name]>[0];
export type Output<Name extends Task> = ReturnType<(typeof tasks)[Name]>;

export interface Job {
  task: Task;
  input: Input<Task>;
}

export type Verdict =
  | { kind: "accepted"; output: Output<Task> }
  | ({ kind: "refused" } & Pick<Refusal, "code" | "message" | "details">)
  | { kind: "out-of-memory" }
  | { kind: "crashed"; message: string };

/** From the sandbox: once when it can take a job, then after each one. */
export type Reply = { kind: "ready" } | (Verdict & { reusable: boolean });
