/** What generated code says of a format's `on` rules, references and requirements. */

import type { Budget } from "../limits.ts";
import type { Step } from "../path.ts";
import type { Reader } from "../read/decode.ts";
import type { Fields } from "../values/objects.ts";
import type { Writer } from "../write/encode.ts";
import type { RuleScope } from "./rule-scope.ts";

export interface Relations {
  rules?: () => Rules;
  spellers?: () => Spellers;
  hasRequirements?: boolean;
  /** It has `follows offset`. */
  hasReferences?: boolean;
}

/** By site: writers of single `follows offset` numbers. */
export type Spellers = ReadonlyMap<number, Writer>;

/** By the struct's name. */
export type Rules = ReadonlyMap<string, { rules: Rule[]; references: IndexFollower[] }>;

type Run = (scope: RuleScope, budget: Budget) => void;

export interface Rule {
  triggers: Trigger[];
  run: Run;
}

export interface Trigger {
  path: string[];
  /** Only which items the array has counts. */
  items: boolean;
}

export interface IndexFollower {
  /** The name of the field that holds the array. */
  list: string;
  run: Run;
}

/** The functions of a struct that stands alone. */
export interface Standalone {
  name: string;
  read: Reader;
  trace: Reader;
  careful: Writer;
}

/** A struct of the draft, what it was, and where it stands. */
export interface Frame {
  name: string;
  value: Fields;
  old: unknown;
  parent: Frame | undefined;
  /** In the nearest array. */
  index: number;
  steps(): Step[];
}
