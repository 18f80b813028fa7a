import type { Sample } from "@binfmt/registry-api/verify";
import type { Refusal } from "../refusal.ts";
import type { Findings } from "../store/findings.ts";

export interface Job {
  name: string;
  version: string;
  definition: string;
  samples: Sample[];
}

export type Verdict =
  | { kind: "accepted"; findings: Findings }
  | ({ kind: "refused" } & Pick<Refusal, "code" | "message" | "diagnostics">)
  | { kind: "out-of-memory" }
  | { kind: "crashed"; message: string };

/** From the sandbox: once when it can take a job, then after each one. */
export type Reply = { kind: "ready" } | (Verdict & { reusable: boolean });
