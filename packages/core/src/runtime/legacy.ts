/** What only the modules that were compiled by earlier releases need. */
import { makingPlain } from "./builtins.ts";
import type { Parts } from "./create-format.ts";
import { checkFlagNames } from "./numbers/names.ts";
import type { Schema } from "./schema.ts";
import { type Engine, encodeWith } from "./write/checked.ts";

interface StoredDefinition {
  declarations: { name: string; members?: { name?: string; lazy?: boolean }[] }[];
}

/** The first release's schema does not say which fields are lazy. */
export function upgradeSchema(schema: Schema, definition: object): Schema {
  for (const { name, members = [] } of (definition as StoredDefinition).declarations) {
    const type = schema.types.find((each) => each.name === name);
    for (const field of type?.kind === "struct" ? type.fields : [])
      if (members.some((member) => member.lazy && member.name === field.name)) field.lazy = true;
  }
  return schema;
}

/** Its `encode` knows no option but `limits`. */
export function upgradeEncode(encode: Parts["encode"], engine: Engine): Parts["encode"] {
  return (value, options) =>
    options?.check || options?.onWarning ? encodeWith(engine, value, options) : encode(value, options);
}

export function checkFlags(names: ReadonlySet<string>, value: unknown, type: string): void {
  checkFlagNames([...names], value, type);
}

export function plainConstructor(): unknown {
  return makingPlain(function Plain() {});
}
