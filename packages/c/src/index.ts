import type { Definition } from "@binfmt/core/language";
import { abiNamed } from "./abi.ts";
import { chosenType, namedRecords, soleType } from "./choose-type.ts";
import { readDeclarations } from "./parser/declarations.ts";
import { Scope } from "./parser/scope.ts";
import { type IncludeOptions, textOf } from "./preprocessor/includes.ts";
import { defines, predefined } from "./preprocessor/predefined.ts";
import { Preprocessor } from "./preprocessor/preprocess.ts";
import { problem } from "./problem.ts";
import { translate } from "./translate/translate.ts";

export { abiName } from "./abi.ts";

export interface HeaderOptions extends IncludeOptions {
  /** The name that diagnostics give, and that `#include "…"` is relative to. */
  file?: string;
  /** Whose sizes, alignment and byte order to use. The default is `x86-64`. */
  abi?: string;
  /** Macros and their text, as a compiler's `-D` gives them. */
  defines?: Record<string, string | number>;
}

export interface Header {
  /** The structs and unions that the header itself defines, or else those of its includes. */
  readonly types: readonly string[];
  /** The model of `entry`, `struct entry` or `entry[]`. It may be left out if one struct holds all the others. */
  definition(type?: string): Definition;
}

/** One type of a C header as binfmt's model, for `compile`, `print` or `emitModule`. */
export function importHeader(source: string | Uint8Array, options: HeaderOptions & { type?: string } = {}): Definition {
  return parseHeader(source, options).definition(options.type);
}

/** Reads a C header once, for any number of its types. */
export function parseHeader(source: string | Uint8Array, options: HeaderOptions = {}): Header {
  const { file } = options;
  const abi = abiNamed(options.abi);
  const [preprocessor, scope] = [new Preprocessor(abi, options), new Scope(abi)];
  const sources = [
    { file: "<built in>", text: predefined(abi) },
    { file: "<defines>", text: defines(options.defines ?? {}) },
    { file, text: textOf(source) },
  ];
  withinDepth(() => {
    for (const each of sources) readDeclarations(preprocessor.run(each), scope);
  });
  const all = namedRecords(scope);
  const own = new Map([...all].filter(([{ location }]) => location?.file === file));
  const records = own.size ? own : all;
  const types = [...records.values()];
  const definition = (name = soleType(records, scope, file)) =>
    withinDepth(() => {
      const type = chosenType(preprocessor.run({ text: name }), types, scope);
      return translate(type, name, scope);
    });
  return { types, definition };
}

function withinDepth<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError ? problem("The header nests too deeply.", {}, "limit") : error;
  }
}
