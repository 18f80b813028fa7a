import { emitConversion } from "./expressions/conversions.ts";
import { emitCall, emitScan } from "./expressions/functions.ts";
import { emitArithmetic, emitComparison } from "./expressions/operators.ts";
import { emitRevision } from "./rules.ts";
import { readSpelled, writeSpelled } from "./spelling.ts";

/** Types hold types, and expressions hold expressions. The code for each reaches the others through this, not by import. */
export const EMITTERS = {
  read: readSpelled,
  write: writeSpelled,
  call: emitCall,
  scan: emitScan,
  convert: emitConversion,
  revision: emitRevision,
  arithmetic: emitArithmetic,
  comparison: emitComparison,
};

export type Emitters = typeof EMITTERS;
