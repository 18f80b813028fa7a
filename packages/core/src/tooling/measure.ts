import { type FieldLayout, fieldLayouts } from "../analysis/describe.ts";
import { Measures } from "../analysis/measure.ts";
import { checkProgram, withinStack } from "../checker/check.ts";
import type { Definition, Location } from "../model/definition.ts";
import { DefinitionError, type Diagnostic } from "../model/definition-error.ts";

export interface StructSizes {
  bitLength?: number;
  /** Without those that take no room in it. */
  fields: FieldLayout[];
}

export interface Measured {
  diagnostics: readonly Diagnostic[];
  /** Of the struct that is declared there: one for each use of a generic, and none after an error. */
  sizesAt(location: Location): StructSizes[];
}

/** Checks a definition once, for both its errors and its sizes. */
export function measure(definition: Definition): Measured {
  try {
    const program = checkProgram(definition);
    let measures: Measures | undefined;
    const sizesAt = ({ file, line, column }: Location) =>
      program.structs
        .filter(({ declaration: { location: at } }) => at?.file === file && at?.line === line && at.column === column)
        .map((struct) => {
          measures ??= new Measures(program);
          return { bitLength: measures.bits(struct), fields: fieldLayouts(struct, measures) };
        });
    return { diagnostics: [], sizesAt: (location) => withinStack(() => sizesAt(location)) };
  } catch (error) {
    if (error instanceof DefinitionError) return { diagnostics: error.diagnostics, sizesAt: () => [] };
    throw error;
  }
}
