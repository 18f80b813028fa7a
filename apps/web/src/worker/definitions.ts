import { compile, DecodeError, DefinitionError, type Format } from "@binfmt/core";
import {
  confirmationOf,
  type Definition,
  type Diagnostic,
  layout,
  parse,
  type StructLayout,
} from "@binfmt/core/language";
import { importKsy, looksLikeKsy } from "@binfmt/kaitai";
import type { Candidate, Notation } from "../protocol.ts";

const modelOf = (source: string): Definition => (looksLikeKsy(source) ? importKsy(source) : parse(source));

let latest: { source: string; format: Format } | undefined;

/** A definition is checked and then used, so the last one is kept. */
export function formatOf(source: string): Format {
  if (latest?.source !== source) latest = { source, format: compile(modelOf(source)) };
  return latest.format;
}

export function diagnose(source: string): { notation: Notation; diagnostics: readonly Diagnostic[] } {
  const notation = looksLikeKsy(source) ? "ksy" : "binfmt";
  try {
    formatOf(source);
    return { notation, diagnostics: [] };
  } catch (error) {
    if (error instanceof DefinitionError) return { notation, diagnostics: error.diagnostics };
    throw error;
  }
}

export const layoutOf = (source: string): StructLayout[] => layout(modelOf(source));

/** Whether the file is of this format. One whose definition is broken is passed over. */
export function reads({ source, evidence }: Candidate, bytes: Uint8Array): boolean {
  const { options, excuses } = confirmationOf(evidence);
  try {
    formatOf(source).decode(bytes, options);
    return true;
  } catch (error) {
    return error instanceof DecodeError && excuses(error);
  }
}
