/** A Kaitai type as a struct. */
import type {
  BitOrder,
  Expression,
  Extent,
  Field,
  Let,
  Member,
  Parameter,
  StructDeclaration,
  Type,
} from "@binfmt/core/language";
import { binary, bytes, call, context, integer, joined, member, name, sparse, text } from "./model.ts";
import { annotationOf, primitiveOf } from "./primitives.ts";
import { contentsOf } from "./sizes.ts";
import { type Attribute, bitOrderOf, type TypeSpec, typeTextsOf } from "./spec.ts";
import { parameterName, type Site, translate } from "./translate-expression.ts";
import { itemType } from "./translate-type.ts";
import { orderNamed, type Translation } from "./translation.ts";
import { asText, docOf, entriesOf, isTrue, itemsOf, keysOf, type Tree } from "./yaml-tree.ts";

const IT = context("it");

export function translateStruct(type: TypeSpec, translation: Translation): StructDeclaration {
  const site: Site = { translation, type };
  const parameters: Parameter[] = [];
  const members: Member[] = [];
  const { endian } = type.meta;
  if (endian && "entries" in endian)
    members.push({ kind: "endian", order: calculatedOrder(endian, site), location: endian.location });
  else if (endian && !orderNamed(asText(endian).text))
    translation.library.problems.add("invalid", "`endian` is `le`, `be` or a switch.", endian.location);

  let bitOrder: BitOrder | undefined;
  let afterBits = false;
  for (const attribute of type.attributes.values()) {
    const { keys, role, location } = attribute;
    if (role === "param") {
      parameters.push(parameter(attribute, site));
      const value = name(parameterName(attribute, translation));
      if (!translation.inference.isHidden(attribute))
        members.push({ kind: "let", name: attribute.name, value, ...docOf(keys), location });
    } else if (keys.value) members.push(valueInstance(attribute, keys.value, site));
    else {
      const primitives = typeTextsOf(attribute).map((each) => primitiveOf(each.text));
      const bits = primitives.find((primitive) => primitive?.kind === "bits");
      const order = bits && translation.usesLowBitsFirst ? bitOrderOf(type, bits.suffix) : bitOrder;
      // Kaitai starts a user type, or bits in another order, at a whole byte.
      const realigns = bits ? order !== bitOrder : primitives.includes(undefined) && !keys.size;
      if (afterBits && realigns && role === "seq") members.push({ kind: "pad", size: integer(0) });
      if (order && order !== bitOrder) members.push({ kind: "bitorder", order });
      [bitOrder, afterBits] = [order, bits !== undefined];
      members.push(field(attribute, site), ...stepBack(attribute));
    }
  }
  return {
    ...sparse({
      kind: "struct",
      name: translation.library.nameOf(type),
      parameters,
      doc: type.doc,
      location: type.location,
    }),
    members,
  };
}

function calculatedOrder(tree: Tree, site: Site): Expression {
  const { problems } = site.translation.library;
  const keys = keysOf(tree, ["switch-on", "cases"], problems);
  const selector = translate(keys["switch-on"] ?? tree, site);
  const cases = entriesOf(keys.cases, problems);
  const order = (value: Tree) => name(orderNamed(asText(value).text) ?? asText(value).text);
  const fallback = cases.find(([key]) => key.text === "_");
  return cases
    .filter((each) => each !== fallback)
    .reduceRight<Expression>(
      (whenFalse, [key, value]) => ({
        kind: "conditional",
        condition: binary(selector, "==", translate(key, site)),
        whenTrue: order(value),
        whenFalse,
      }),
      fallback ? order(fallback[1]) : call("fail", text("the byte order cannot be decided")),
    );
}

function parameter(attribute: Attribute, { translation, type }: Site): Parameter {
  const { keys, location } = attribute;
  const { library, enums } = translation;
  const written = keys.type ? asText(keys.type).text.replace(/\s/g, "") : "bytes";
  const bare = written.replace(/(\[\])+$/, "");
  const declared = library.findType(bare.split("::"), type);
  const known = keys.enum
    ? enums.computed(keys.enum, type)
    : (annotationOf(bare) ?? (declared && library.nameOf(declared)));
  if (!known && !type.file.allowsOpaque)
    library.problems.add("unknown-name", `There is no type \`${bare}\`.`, location);
  const dimensions = (written.length - bare.length) / 2 || undefined;
  return { name: parameterName(attribute, translation), type: sparse({ name: known ?? "any", dimensions }), location };
}

function valueInstance(attribute: Attribute, tree: Tree, site: Site): Let {
  const { keys, location } = attribute;
  const { enums, inference } = site.translation;
  const operand = translate(tree, site);
  const value: Expression = keys.enum
    ? { kind: "cast", operand, type: { name: enums.computed(keys.enum, site.type) }, location }
    : operand;
  return sparse({
    kind: "let",
    name: attribute.name,
    value,
    if: keys.if && translate(keys.if, site),
    hidden: inference.isHidden(attribute),
    lazy: true,
    ...docOf(keys),
    location,
  });
}

function field(attribute: Attribute, outer: Site): Field {
  const { keys, location, role } = attribute;
  const site = { ...outer, current: attribute, elsewhere: keys.io !== undefined };
  const item = itemType(attribute, site);
  const { constant, check } = validation(attribute, site);
  const extent = repetition(attribute, site);
  const eachItem = constant ? binary(IT, "==", constant) : check;
  let type: Type = extent
    ? {
        kind: "array",
        item: eachItem ? { kind: "checked", type: item, check: eachItem, location } : item,
        extent,
        location,
      }
    : item;
  if (role === "instance") {
    const space = keys.io && translate(keys.io, outer);
    const at = keys.pos ? translate(keys.pos, outer) : space ? member(space, "position") : context("position");
    type = sparse({ kind: "pointer", type, at, in: space, location });
  }
  return sparse({
    kind: "field",
    name: attribute.name,
    type,
    ...(extent ? {} : { const: constant, check }),
    if: keys.if && translate(keys.if, outer),
    verbatim: role === "seq" && !keys.enum && hasSpellings(type),
    lazy: role === "instance",
    ...docOf(keys),
    location,
  });
}

/** Where the same value can be stored in several ways, the bytes are kept so that the file writes back as it was. */
function hasSpellings(type: Type): boolean {
  if (type.kind === "framed")
    return type.via
      ? type.via.some(({ name }) => name !== "xor" && name !== "rotate")
      : ["string", "stringz", "bytes"].includes(type.type.kind) || holdsStruct(type.type);
  return (
    (type.kind === "string" || type.kind === "bytes") &&
    (("orEnd" in type.extent && type.extent.orEnd === true) || "pad" in type)
  );
}

/** A struct may leave the end of its substream unread, or to instances. */
function holdsStruct(type: Type): boolean {
  return type.kind === "switch" ? type.arms.some((arm) => holdsStruct(arm.type)) : type.kind === "named";
}

/** A terminator that is in the value and yet not consumed. */
function stepBack({ keys, role }: Attribute): Member[] {
  const shared =
    isTrue(keys.include) && !isTrue(keys.consume, true) && !keys.size && !keys["size-eos"] && role === "seq";
  return shared ? [{ kind: "seek", offset: binary(context("position"), "-", integer(1)) }] : [];
}

function repetition({ keys, location }: Attribute, site: Site): Extent | undefined {
  const kind = keys.repeat && asText(keys.repeat).text;
  if (kind === undefined) return undefined;
  if (kind === "eos") return { kind: "rest" };
  if (kind === "expr" && keys["repeat-expr"]) return { kind: "count", count: translate(keys["repeat-expr"], site) };
  if (kind === "until" && keys["repeat-until"]) return { kind: "until", stop: translate(keys["repeat-until"], site) };
  return site.translation.library.problems.add(
    "invalid",
    "`repeat` is `eos`, `expr` with `repeat-expr`, or `until` with `repeat-until`.",
    location,
  );
}

function validation(
  { keys: { contents, valid, type } }: Attribute,
  site: Site,
): { constant?: Expression; check?: Expression } {
  if (contents) return { constant: bytes(contentsOf(contents)) };
  if (!valid) return {};
  const keys =
    "entries" in valid
      ? keysOf(valid, ["eq", "min", "max", "any-of", "in-enum", "expr"], site.translation.library.problems)
      : { eq: valid };
  const compare = (operator: "==" | ">=" | "<=", tree?: Tree) =>
    tree ? [binary(IT, operator, translate(tree, site))] : [];
  const equal = keys.eq && translate(keys.eq, site);
  if (
    equal &&
    ["integer", "string", "bytes"].includes(equal.kind) &&
    Object.keys(keys).length === 1 &&
    !(type && "entries" in type)
  )
    return { constant: equal };
  const options = itemsOf(keys["any-of"]).flatMap((option) => compare("==", option));
  const tests = [
    ...compare("==", keys.eq),
    ...compare(">=", keys.min),
    ...compare("<=", keys.max),
    ...(options.length ? [joined("||", options)] : []),
    // Only a number that has no name reads the same as text.
    ...(isTrue(keys["in-enum"]) ? [binary(call("str", IT), "!=", call("str", call("int", IT)))] : []),
    ...(keys.expr ? [translate(keys.expr, site)] : []),
  ];
  return tests.length ? { check: { ...joined("&&", tests), location: valid.location } } : {};
}
