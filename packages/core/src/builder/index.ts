import { classes } from "./classes.ts";
import { composites } from "./composites.ts";
import { scalars } from "./scalars.ts";
import { statements } from "./statements.ts";

/** Describes formats in TypeScript. It makes the same model as the .binfmt language, with the types inferred. */
export const b: typeof scalars & typeof composites & typeof statements & typeof classes = {
  ...scalars,
  ...composites,
  ...statements,
  ...classes,
};

// What the inferred types mention must be nameable by a user's own declarations.
export type { BoundClass, BoundInstance, ClassOptions, Comparable, Copyable } from "./classes.ts";
export type { Gap } from "./composites.ts";
export type {
  Choice,
  Computed,
  Expr,
  Extent,
  Field,
  Infer,
  Input,
  Member,
  Part,
  Plain,
  Stop,
  Struct,
  StructOptions,
  Traits,
  Type,
} from "./types.ts";
