import { type CompileDefinitionOptions, compileDefinition } from "./compiler/compile.ts";
import { type ParseOptions, parse } from "./language/parse.ts";
import type { Definition } from "./model/definition.ts";
import type { Format } from "./runtime/format.ts";

export interface CompileOptions extends Omit<ParseOptions, "limits">, CompileDefinitionOptions {}

/**
 * Turns a definition, as .binfmt or reader-rules text or as a model, into a `Format`. Its values are `unknown`
 * unless you name their type; `binfmt compile` and the builder work the types out.
 */
export function compile<Value = unknown, In = Value>(
  source: string | Uint8Array | Definition,
  options: CompileOptions = {},
): Format<Value, In> {
  const isText = typeof source === "string" || source instanceof Uint8Array;
  if (!isText && !Array.isArray(source?.declarations)) throw new TypeError("Expected the text of a definition.");
  return compileDefinition(isText ? parse(source, options) : source, options) as Format<Value, In>;
}
