import {
  type Declaration,
  type Definition,
  DefinitionError,
  type Metadata,
  type ReadImport,
  type StructDeclaration,
  type Type,
} from "@binfmt/core/language";
import { Library } from "./library.ts";
import { call, sparse, text } from "./model.ts";
import type { TypeSpec } from "./spec.ts";
import { translateStruct } from "./translate-struct.ts";
import { Translation } from "./translation.ts";
import { asText, itemsOf, type Tree } from "./yaml-tree.ts";

export interface KsyOptions {
  /** The name that diagnostics give, and that imports are relative to. */
  file?: string;
  /** Receives each path as the .ksy writes it: without an extension, and with a leading `/` if it is absolute. */
  readImport?: ReadImport;
  /** Opaque types by their Kaitai names, as formats or as models. */
  types?: Record<string, Definition | { readonly definition: object }>;
}

/** A Kaitai Struct definition as binfmt's model, for `compile`, `print` or `emitModule`. */
export function importKsy(source: string | Uint8Array, options: KsyOptions = {}): Definition {
  try {
    return translateLibrary(new Library(source, options.file, options.readImport), options.types ?? {});
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new DefinitionError([
      { code: "limit", message: "The definition nests too deeply.", line: 1, column: 1, file: options.file },
    ]);
  }
}

export function looksLikeKsy(source: string): boolean {
  return /^\ufeff?meta:\s/m.test(source);
}

function translateLibrary(library: Library, types: NonNullable<KsyOptions["types"]>): Definition {
  const opaque = Object.entries(types).map(([name, type]) => [name, "definition" in type ? type.definition : type]);
  const translation = new Translation(library, Object.fromEntries(opaque));
  const structs = library.types.map((type) => translateStruct(type, translation));
  const enums = library.types.flatMap((type) =>
    [...type.enums.values()].map((spec) => translation.enums.declare(spec)),
  );
  const declarations: Declaration[] = [...structs, ...enums, ...[...translation.supplied.values()].flat()];
  library.problems.throwIfAny();
  // An import under another licence keeps its notice.
  for (const top of library.tops.slice(1)) {
    const struct = structs[library.types.indexOf(top)];
    if (top.meta.license)
      struct.doc = [struct.doc, `Licence: ${asText(top.meta.license).text}`].filter(Boolean).join("\n");
  }
  return sparse({
    format: metadataOf(library.tops[0]),
    endian: translation.endian,
    root: unreadableRoot(structs[0]),
    declarations,
  });
}

/** A top-level type with parameters is for other files to import. It checks and converts, and says why it cannot be read. */
function unreadableRoot({ name, parameters = [] }: StructDeclaration): Type | undefined {
  const refusal = call("fail", text(`${name} takes parameters, so only another type can read it`));
  return parameters.length ? { kind: "named", name, arguments: parameters.map(() => refusal) } : undefined;
}

function metadataOf({ meta, path, doc }: TypeSpec): Metadata {
  const texts = (tree: Tree | undefined) => itemsOf(tree).map((item) => asText(item).text);
  const mime =
    meta.xref && "entries" in meta.xref ? meta.xref.entries.find(([key]) => key.text === "mime")?.[1] : undefined;
  const [title = doc?.split("\n\n")[0]] = texts(meta.title);
  return sparse({
    name: path[0],
    extensions: texts(meta["file-extension"]),
    mime: texts(mime),
    license: texts(meta.license)[0],
    doc: title?.trim(),
  });
}
