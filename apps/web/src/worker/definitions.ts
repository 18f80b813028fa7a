import { compile, DecodeError, DefinitionError, type Format } from "@binfmt/core";
import {
  check,
  confirmationOf,
  type Definition,
  type Diagnostic,
  layout,
  type ParseOptions,
  parse,
  print,
  type StructLayout,
} from "@binfmt/core/language";
import { importKsy, looksLikeKsy } from "@binfmt/kaitai";
import type { Candidate, Notation } from "../protocol.ts";
import { draftNameOf, follow, type Sources } from "../sources.ts";
import { assist } from "./assistant.ts";
import { loadCodecsFor } from "./codecs.ts";

const modelOf = (source: string, options?: ParseOptions): Definition =>
  looksLikeKsy(source) ? importKsy(source, options) : parse(source, options);

let latest: { source: string; format: Format } | undefined;

/** A definition is checked and then used, so the last one is kept. */
export function formatOf(source: string): Format {
  if (latest?.source !== source) latest = { source, format: compile(modelOf(source)) };
  return latest.format;
}

const notationOf = (source: string): Notation => (looksLikeKsy(source) ? "ksy" : "binfmt");

/** The paths that a definition imports itself, even if it has errors. */
export function importsOf(source: string): { notation: Notation; paths: string[] } {
  const paths = new Set<string>();
  const readImport = (path: string) => {
    paths.add(path);
    throw new Error("it is only noted");
  };
  try {
    modelOf(source, { readImport });
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
  }
  return { notation: notationOf(source), paths: [...paths] };
}

export interface Diagnosis {
  notation: Notation;
  diagnostics: readonly Diagnostic[];
  /** If it compiles: one text with all its imports, which any worker can read with. */
  bundled?: string;
}

export async function diagnose(sources: Sources): Promise<Diagnosis> {
  const { root, texts, links } = sources;
  const source = texts.get(root) ?? "";
  const notation = notationOf(source);
  await loadCodecsFor([...texts.values()].join("\n"));
  try {
    const readImport = (path: string) => {
      const file = follow(sources, path);
      return { file, source: texts.get(file) ?? "" };
    };
    const model = links.size ? modelOf(source, { file: root, readImport }) : undefined;
    const errors = model ? check(model) : [];
    if (errors.length) throw new DefinitionError(errors);
    const bundled = model ? print(model) : source;
    formatOf(bundled);
    return { notation, diagnostics: [], bundled };
  } catch (error) {
    if (error instanceof DefinitionError) return { notation, diagnostics: inRoot(error.diagnostics, sources, notation) };
    throw error;
  }
}

/** An error in an imported text is shown at the import, or else at the top. */
function inRoot(diagnostics: readonly Diagnostic[], sources: Sources, notation: Notation): readonly Diagnostic[] {
  if (!sources.links.size || diagnostics.every(({ file }) => file === sources.root)) return diagnostics;
  const problems = notation === "binfmt" ? assist(sources, "problems") : [];
  if (problems.length) {
    return problems.map(({ code, message, range: { start } }) => ({
      code: code as Diagnostic["code"],
      message,
      line: start.line + 1,
      column: start.character + 1,
    }));
  }
  return diagnostics.map((each) => {
    const message = each.file ? `In ${draftNameOf(each.file)}:${each.line}: ${each.message}` : each.message;
    return each.file === sources.root ? each : { code: each.code, message, line: 1, column: 1 };
  });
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
