// The runtime's modules are small. The libraries behind them load on first use: see lazy/README.md.
import { DefinitionError, diagnostic } from "../model/definition-error.ts";
import type { Program } from "../program/program.ts";
import * as compression from "../runtime/codecs/compression.ts";
import { findPackaged, howToGet } from "../runtime/codecs/packaged.ts";
import * as encodings from "../runtime/text/encodings.ts";
import type { OptionalModule } from "./unit.ts";

export function loadCompression(): typeof compression {
  return compression;
}

export function loadEncodings(): typeof encodings {
  return encodings;
}

export function loadOptional(module: OptionalModule, name: string): unknown {
  if (module === "package") return findPackaged(name);
  return Reflect.get(module === "compression" ? loadCompression() : loadEncodings(), name);
}

/** Refuses at once, since the code that needs one may be generated much later. */
export function requirePackaged({ packaged }: Program): void {
  const missing = [...packaged].filter(([name]) => !findPackaged(name));
  if (missing.length) throw new DefinitionError(missing.map(([name, at]) => diagnostic("import", howToGet(name), at)));
}
