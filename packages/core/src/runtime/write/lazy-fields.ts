import { Fault } from "../errors.ts";
import { force, type Lazy } from "../lazy.ts";
import type { WriteSpace } from "./space.ts";
import type { Writing } from "./writing.ts";

/** Writes the lazy fields declared since `first`. With `attempt`, one that needs a later field waits. */
export function writeLazies(writing: Writing, space: WriteSpace, first: number, attempt: boolean): void {
  for (let i = first; i < writing.lazies.length; i++) {
    const lazy = writing.lazies[i];
    if (!attempt) force(lazy);
    else if (lazy.state === "waiting") forceOrUndo(writing, space, lazy);
  }
}

function forceOrUndo(writing: Writing, { anchor }: WriteSpace, lazy: Lazy): void {
  const { opened, doubt, failedExpressions, tracer, forced } = writing;
  const lists = [anchor.targets, anchor.followers, writing.late, writing.lazies, writing.doubts, writing.abandoned];
  const lengths = lists.map((list) => list.length);
  const [node, firstForced] = [tracer?.node, forced.length];
  const tooEarly = () => writing.failedExpressions > failedExpressions;
  try {
    force(lazy);
    if (!tooEarly()) return;
  } catch (error) {
    if (!tooEarly() && !(error instanceof Fault && error.code === "expression")) throw error;
  }
  for (const [index, list] of lists.entries()) list.length = lengths[index];
  for (const undone of forced.splice(firstForced)) undone.state = "waiting";
  Object.assign(writing, { opened, doubt, failedExpressions });
  if (tracer && node) tracer.node = node;
}
