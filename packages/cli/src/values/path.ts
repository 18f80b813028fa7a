import { type PathPart, partsOfPath } from "@binfmt/core/tooling";
import { UsageError } from "../errors.ts";

export type Steps = readonly (string | number)[];

/** The steps of a path that the user typed; `undefined` if it chooses, counts from the end or enters a file. */
export function plainSteps(path: string): Steps | undefined {
  let parts: PathPart[];
  try {
    parts = partsOfPath(path);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const steps = parts.flatMap((part) => (part.kind === "step" ? [part.step] : []));
  return steps.length === parts.length ? steps : undefined;
}
