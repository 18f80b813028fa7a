/** Checked `on` rules. Their expressions work on plain values. */
import type { Typed, Variable } from "./typed.ts";

export interface CheckedRule {
  /** The paths that it watches within its struct. With `items`, only which items the array has counts. */
  triggers: { path: string[]; items: boolean }[];
  steps: CheckedStep[];
}

export type CheckedStep =
  /** The keys lead from `holder` to what is set. */
  | { kind: "assign"; holder: Typed; keys: Typed[]; value: Typed }
  | { kind: "let"; variable: Variable; value: Typed }
  | { kind: "if"; condition: Typed; steps: CheckedStep[]; otherwise: CheckedStep[] }
  | { kind: "for"; variable: Variable; list: Typed; steps: CheckedStep[] }
  | { kind: "refuse" | "warn"; message: Typed };

/** `follows index`: the array as the draft has it, and as it was read. */
export interface IndexReference {
  field: string;
  listName: string;
  list: Typed;
  earlier: Typed;
  otherwise?: Typed;
}
