/** The types, enums and attributes of one .ksy file. */
import type { BitOrder, Location } from "@binfmt/core/language";
import type { Problems } from "./problems.ts";
import { asText, docOf, entriesOf, isTrue, itemsOf, keysOf, type Text, type Tree } from "./yaml-tree.ts";

const TYPE_KEYS = ["meta", "doc", "doc-ref", "to-string", "params", "seq", "instances", "types", "enums"] as const;
const META_KEYS =
  "id title application file-extension xref tags license ks-version ks-debug ks-opaque-types ks-zero-copy-substream imports encoding endian bit-endian".split(
    " ",
  );
const ATTRIBUTE_KEYS = [
  "id",
  "doc",
  "doc-ref",
  "type",
  "enum",
  "contents",
  "valid",
  "if",
  "repeat",
  "repeat-expr",
  "repeat-until",
  "size",
  "size-eos",
  "process",
  "encoding",
  "terminator",
  "include",
  "consume",
  "eos-error",
  "pad-right",
  "parent",
  "pos",
  "io",
  "value",
] as const;

export interface Attribute {
  role: "param" | "seq" | "instance";
  name: string;
  owner: TypeSpec;
  keys: Partial<Record<(typeof ATTRIBUTE_KEYS)[number], Tree>>;
  location: Location;
}

export interface EnumSpec {
  path: string[];
  entries: [Text, Tree][];
  location: Location;
}

export interface TypeSpec {
  /** From the file's id. */
  path: string[];
  outer?: TypeSpec;
  file: FileSpec;
  meta: Partial<Record<string, Tree>>;
  doc?: string;
  location: Location;
  attributes: Map<string, Attribute>;
  types: Map<string, TypeSpec>;
  enums: Map<string, EnumSpec>;
}

export interface FileSpec {
  name: string | undefined;
  imports: Text[];
  allowsOpaque: boolean;
}

export function readSpec(tree: Tree, name: string | undefined, problems: Problems): TypeSpec {
  const file: FileSpec = { name, imports: [], allowsOpaque: false };
  const top = readType(tree, undefined, undefined, file, problems);
  if (!top.meta.id) problems.add("invalid", "A .ksy file needs `meta: { id: … }`.", tree.location);
  file.imports = itemsOf(top.meta.imports).map(asText);
  file.allowsOpaque = isTrue(top.meta["ks-opaque-types"]);
  return top;
}

function readType(
  tree: Tree,
  name: string | undefined,
  outer: TypeSpec | undefined,
  file: FileSpec,
  problems: Problems,
): TypeSpec {
  const keys = keysOf(tree, TYPE_KEYS, problems);
  const meta = keysOf(keys.meta, META_KEYS, problems);
  const path = [...(outer?.path ?? []), name ?? (meta.id ? asText(meta.id).text : "root")];
  const type: TypeSpec = {
    path,
    outer,
    file,
    meta,
    ...docOf(keys),
    location: tree.location,
    attributes: new Map(),
    types: new Map(),
    enums: new Map(),
  };
  const add = (role: Attribute["role"], body: Tree, fallback: Text) => {
    const attribute = keysOf(body, ATTRIBUTE_KEYS, problems);
    const { text, location } = role !== "instance" && attribute.id ? asText(attribute.id) : fallback;
    if (type.attributes.has(text)) problems.add("duplicate-name", `\`${text}\` is declared twice.`, location);
    else type.attributes.set(text, { role, name: text, owner: type, keys: attribute, location });
  };
  for (const [role, list] of [["param", keys.params] as const, ["seq", keys.seq] as const]) {
    for (const [index, body] of itemsOf(list).entries())
      add(role, body, { text: `_unnamed${index}`, location: body.location });
  }
  for (const [id, body] of entriesOf(keys.instances, problems)) add("instance", body, id);
  for (const [id, body] of entriesOf(keys.types, problems))
    type.types.set(id.text, readType(body, id.text, type, file, problems));
  for (const [id, body] of entriesOf(keys.enums, problems)) {
    type.enums.set(id.text, { path: [...path, id.text], entries: entriesOf(body, problems), location: id.location });
  }
  return type;
}

export function topOf(type: TypeSpec): TypeSpec {
  return type.outer ? topOf(type.outer) : type;
}

export function typesWithin(type: TypeSpec): TypeSpec[] {
  return [type, ...[...type.types.values()].flatMap(typesWithin)];
}

/** A setting of `meta`, which nested types inherit. */
export function setting(type: TypeSpec, key: "endian" | "bit-endian" | "encoding"): Tree | undefined {
  return type.meta[key] ?? (type.outer && setting(type.outer, key));
}

export function bitOrderOf(type: TypeSpec, suffix: string | undefined): BitOrder {
  const inherited = setting(type, "bit-endian");
  return (suffix ?? (inherited && asText(inherited).text)) === "le" ? "lsb" : "msb";
}

/** The type names that an attribute may have: one, or those of a switch's cases. */
export function typeTextsOf({ keys: { type } }: Attribute): Text[] {
  if (!type || !("entries" in type)) return type ? [asText(type)] : [];
  const cases = type.entries.find(([key]) => key.text === "cases")?.[1];
  return cases && "entries" in cases ? cases.entries.map(([, value]) => asText(value)) : [];
}
