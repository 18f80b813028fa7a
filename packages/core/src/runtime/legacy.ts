/** What only the modules that were compiled by the first release need. */
import type { Parts } from "./create-format.ts";
import type { Schema } from "./schema.ts";
import { type Engine, encodeWith } from "./write/checked.ts";

interface StoredDefinition {
  declarations: { name: string; members?: { name?: string; lazy?: boolean }[] }[];
}

/** Their schema does not say which fields are lazy. */
export function upgradeSchema(schema: Schema, definition: object): Schema {
  for (const { name, members = [] } of (definition as StoredDefinition).declarations) {
    const type = schema.types.find((each) => each.name === name);
    for (const field of type?.kind === "struct" ? type.fields : [])
      if (members.some((member) => member.lazy && member.name === field.name)) field.lazy = true;
  }
  return schema;
}

/** Their `encode` knows no option but `limits`. */
export function upgradeEncode(encode: Parts["encode"], engine: Engine): Parts["encode"] {
  return (value, options) =>
    options?.check || options?.onWarning ? encodeWith(engine, value, options) : encode(value, options);
}
