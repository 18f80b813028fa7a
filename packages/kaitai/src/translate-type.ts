/** The type of one item of an attribute: what it is, and how its bytes are framed. */
import { type Arm, type CodecCall, didYouMean, type Expression, type Extent, type Type } from "@binfmt/core/language";
import { bytes, integer, sparse } from "./model.ts";
import { opaqueType } from "./opaque.ts";
import { type Primitive, primitiveOf } from "./primitives.ts";
import { contentsOf } from "./sizes.ts";
import { type Attribute, setting } from "./spec.ts";
import { type Site, translate, translateParsed } from "./translate-expression.ts";
import { endianOf, orderNamed } from "./translation.ts";
import { asText, entriesOf, isTrue, keysOf, type Tree } from "./yaml-tree.ts";

const REST: Extent = { kind: "rest" };

export function itemType(attribute: Attribute, site: Site): Type {
  const { keys, location } = attribute;
  const { library } = site.translation;
  if (keys.contents)
    return { kind: "bytes", extent: { kind: "count", count: integer(contentsOf(keys.contents).length) }, location };
  const name = keys.type && !("entries" in keys.type) ? library.call(keys.type).name : undefined;
  const encoding = name === "str" || name === "strz" ? encodingOf(attribute, site) : undefined;
  const { size, marker, pad } = framingOf(attribute, site, name === "strz" ? unitOf(encoding) : 0);
  const via = [
    // Padding that is the terminator too is cut off with it.
    ...(size && pad !== undefined && marker?.hex !== hexOf(pad) ? [codec("trim", integer(pad))] : []),
    ...(size && marker
      ? [codec("cut", marker.stop, ...(marker.kind === "through" ? [{ kind: "boolean", value: true } as const] : []))]
      : []),
    ...(keys.process ? [processOf(keys.process, site)] : []),
  ];
  const terminated: Extent | undefined =
    marker && sparse({ kind: marker.kind, stop: marker.stop, orEnd: marker.orEnd });
  const extent = size ?? terminated;
  const isSequence = !keys.type || name === "str" || name === "strz";
  if (!extent && (isSequence || keys.process))
    library.problems.add("invalid", "This needs `size`, `size-eos` or `terminator`.", location);
  if (isSequence) {
    const sequence = (within: Extent, padding?: number): Type =>
      keys.type
        ? sparse({ kind: "string", extent: within, encoding, pad: padding, location })
        : { kind: "bytes", extent: within, location };
    if (!via.length)
      return name === "strz" && terminated?.kind === "until" && !marker?.orEnd && !keys.terminator
        ? sparse({ kind: "stringz", encoding, location })
        : sequence(extent ?? REST);
    if (via.length === 1 && via[0].name === "trim" && keys.type && unitOf(encoding) === 1)
      return sequence(extent ?? REST, pad);
    if (keys.process || !marker || (via.length > 1 && unitOf(encoding) === 1))
      return sparse({ kind: "framed", type: sequence(REST), size: extent, via, location });
    const plain = name === "strz" && marker.kind !== "through" && !keys.terminator;
    const inner = plain
      ? sparse({ kind: "stringz", encoding, location })
      : sequence({ kind: marker.kind === "through" ? "through" : "until", stop: marker.stop, orEnd: true });
    return sparse({ kind: "framed", type: inner, size, via: via.slice(0, -1), location });
  }
  const inside = { ...site, elsewhere: site.elsewhere || extent !== undefined };
  const tree = keys.type as Tree;
  const type =
    "entries" in tree ? switchType(tree, attribute, inside, extent !== undefined) : singleType(tree, attribute, inside);
  return extent ? sparse({ kind: "framed", type, size: extent, isolated: !via.length, via, location }) : type;
}

interface Marker {
  kind: "until" | "before" | "through";
  stop: Expression;
  hex: string;
  orEnd: boolean;
}

function framingOf({ keys }: Attribute, site: Site, zeros: number): { size?: Extent; marker?: Marker; pad?: number } {
  const byte = (tree: Tree) => {
    const value = site.translation.library.expression(tree);
    if (value.kind === "integer" && value.value < 256n) return Number(value.value);
    return site.translation.library.problems.add("invalid", "Expected a byte, from 0 to 255.", tree.location) ?? 0;
  };
  const terminator = keys.terminator
    ? ("items" in keys.terminator ? keys.terminator.items : [keys.terminator]).map(byte)
    : new Array(zeros).fill(0);
  const kind = isTrue(keys.include) ? "through" : isTrue(keys.consume, true) ? "until" : "before";
  return {
    size: keys.size
      ? { kind: "count", count: translate(keys.size, site) }
      : isTrue(keys["size-eos"])
        ? REST
        : undefined,
    marker: terminator.length
      ? { kind, stop: bytes(terminator), hex: terminator.map(hexOf).join(""), orEnd: !isTrue(keys["eos-error"], true) }
      : undefined,
    pad: keys["pad-right"] && byte(keys["pad-right"]),
  };
}

function hexOf(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}

function codec(name: string, ...given: Expression[]): CodecCall {
  return sparse({ name, arguments: given });
}

function processOf(tree: Tree, site: Site): CodecCall {
  const { name, arguments: written } = site.translation.library.call(tree);
  const given = written.map((argument) => translateParsed(argument, site, tree.location));
  const amount: Expression[] =
    name === "ror" && given[0] ? [{ kind: "unary", operator: "-", operand: given[0] }, ...given.slice(1)] : given;
  return {
    ...(name === "rol" || name === "ror" ? codec("rotate", ...amount) : codec(name, ...given)),
    location: tree.location,
  };
}

function encodingOf({ keys, owner, location }: Attribute, site: Site): string | undefined {
  const tree = keys.encoding ?? setting(owner, "encoding");
  if (!tree)
    return site.translation.library.problems.add(
      "invalid",
      "A string needs an `encoding`, here or in `meta`.",
      location,
    );
  const label = asText(tree).text.toLowerCase();
  return /^utf-?8$/.test(label) ? undefined : label;
}

function unitOf(encoding = ""): number {
  return /^utf-?16/.test(encoding) ? 2 : /^utf-?32/.test(encoding) ? 4 : 1;
}

function switchType(tree: Tree, attribute: Attribute, site: Site, framed: boolean): Type {
  const { problems } = site.translation.library;
  const keys = keysOf(tree, ["switch-on", "cases"], problems);
  if (!keys["switch-on"]) problems.add("invalid", "This needs `switch-on`.", tree.location);
  const arms: Arm[] = [];
  let fallback: Arm = { type: framed ? { kind: "bytes", extent: REST } : { kind: "nothing" } };
  let previous: string | undefined;
  for (const [key, value] of entriesOf(keys.cases, problems)) {
    const same = asText(value).text === previous && key.text !== "_";
    if (key.text === "_") fallback = { type: singleType(value, attribute, site), location: key.location };
    else if (same) arms[arms.length - 1].cases?.push({ value: translate(key, site) });
    else
      arms.push({
        cases: [{ value: translate(key, site) }],
        type: singleType(value, attribute, site),
        location: key.location,
      });
    previous = key.text === "_" ? undefined : asText(value).text;
  }
  const selector = keys["switch-on"] ? translate(keys["switch-on"], site) : integer(0);
  return { kind: "switch", selector, arms: [...arms, fallback], location: tree.location };
}

function singleType(tree: Tree, attribute: Attribute, site: Site): Type {
  const { keys, owner } = attribute;
  const { location } = tree;
  const { library } = site.translation;
  const { name, arguments: written } = library.call(tree);
  const primitive = primitiveOf(name);
  if (primitive) return primitiveType(primitive, attribute, site, tree);
  const framed = keys.size || isTrue(keys["size-eos"]) || keys.terminator;
  if (name === "strz" || (name === "str" && framed)) {
    const encoding = encodingOf(attribute, site);
    return name === "str"
      ? sparse({ kind: "string", extent: REST, encoding, location })
      : sparse({ kind: "stringz", encoding, location });
  }
  const given = written.map((argument) => translateParsed(argument, site, location));
  const type = library.findType(name.split("::"), owner);
  if (!type) return opaqueType(name, given, site.translation) ?? unknownType(name, attribute, site, tree);
  const parent = keys.parent && asText(keys.parent).text !== "false" ? translate(keys.parent, site) : undefined;
  return sparse({ kind: "named", name: library.nameOf(type), arguments: given, parent, location });
}

function unknownType(name: string, { owner }: Attribute, { translation: { library } }: Site, { location }: Tree): Type {
  const names = [
    ...library.types.map(({ path }) => path[path.length - 1]),
    "str",
    "strz",
    "u1",
    "u2",
    "u4",
    "u8",
    "s1",
    "s2",
    "s4",
    "s8",
  ];
  const message = owner.file.allowsOpaque
    ? `\`${name}\` is an opaque type. Supply it through the \`types\` option of \`importKsy\`, or add it to \`imports\`.`
    : `There is no type \`${name}\`.${didYouMean(name, names)}`;
  library.problems.add("unknown-name", message, location);
  return { kind: "nothing" };
}

function primitiveType(
  { kind, bits, signed, suffix }: Primitive,
  { keys, owner }: Attribute,
  { translation }: Site,
  { location }: Tree,
): Type {
  if (kind === "bits" && bits === 1 && !keys.enum) return { kind: "bit", location };
  const order = orderNamed(suffix) ?? endianOf(owner);
  if (kind !== "bits" && bits > 8 && !order) {
    translation.library.problems.add(
      "no-byte-order",
      "This needs `le` or `be` after it, or `endian` in `meta`.",
      location,
    );
  }
  const endian = bits > 8 && order !== "calculated" && order !== translation.endian && order ? { endian: order } : {};
  if (kind === "float") return { kind, bytes: bits === 32 ? 4 : 8, ...endian, location };
  const stored =
    kind === "bits" ? { kind, width: bits, signed, location } : { kind, bytes: bits / 8, signed, ...endian, location };
  return (keys.enum && translation.enums.use(keys.enum, owner, stored)) || stored;
}
