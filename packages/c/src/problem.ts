import { DefinitionError, type DefinitionErrorCode, type Located } from "@binfmt/core/language";

/** Most are kept with the type that they spoil, and thrown only if that type is used. */
export type Problem = DefinitionError;

export function problem(message: string, { location }: Located, code: DefinitionErrorCode = "invalid"): Problem {
  return new DefinitionError([{ code, message, line: 1, column: 1, ...location }]);
}

export function isProblem(value: unknown): value is Problem {
  return value instanceof DefinitionError;
}

/** The result of `work`, or the problem that it throws. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (error) {
    if (isProblem(error)) return error;
    throw error;
  }
}

export function orThrow<T>(value: T | Problem): T {
  if (isProblem(value)) throw value;
  return value;
}
