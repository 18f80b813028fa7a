import { parsePath } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";

export type Steps = readonly (string | number)[];

/** The steps of a path that the user typed. */
export function stepsOf(path: string): Steps {
  try {
    return parsePath(path);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
