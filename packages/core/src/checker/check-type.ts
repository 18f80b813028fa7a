/** Checks a type and turns it into a node. */

import { isScalarType, scalarKindOf } from "../kinds/scalars.ts";
import type { BitOrder, Endian, Located, ScalarType, Type } from "../model/definition.ts";
import { ENCODING_NAMES, resolveEncoding } from "../model/encoding-names.ts";
import type { Expression } from "../model/expression.ts";
import { isOptional } from "../program/bindings.ts";
import type { Arm, CheckedExtent, Encoding, Node, NodeBody, Quantity, Struct } from "../program/program.ts";
import type { Typed } from "../program/typed.ts";
import { constantInteger } from "../program/typed.ts";
import {
  ANY,
  BOOL,
  BYTES,
  describeType,
  INT,
  isSafe,
  mappedType,
  SPACE,
  structsOf,
  type ValueType,
  within,
} from "../program/value-type.ts";
import type { PackedArrayName } from "../runtime/schema.ts";
import { didYouMean } from "../runtime/suggest.ts";
import { checkCodec } from "./check-codec.ts";
import { checkExtent } from "./check-extent.ts";
import { checkRecoding } from "./check-recoding.ts";
import type { ExpressionChecker, Surroundings } from "./expressions/check-expression.ts";
import { coerce, convert, enumMember, excerpt, present, tryCoerce } from "./expressions/coerce.ts";

export interface TypeContext {
  expressions: ExpressionChecker;
  place: Surroundings;
  /** The defaults of the file in which the type is written. */
  endian?: Endian;
  bitOrder?: BitOrder;
  /** From an `encoding` statement. */
  encoding?: string;
  /** Whether the caller supplies a codec of that name. */
  hasCodec(name: string): boolean;
  /** It stands directly under a `size`. */
  sized?: boolean;
}

type Of<Kind> = Extract<Type, { kind: Kind }>;

export function checkType(source: Type, context: TypeContext): Node {
  const { checker } = context.expressions;
  return checker.nested(source, () => checker.site({ ...bodyOf(source, context), id: 0, source }));
}

function bodyOf(source: Type, context: TypeContext): NodeBody {
  const { expressions, place } = context;
  const { checker } = expressions;
  if (isScalarType(source)) return checkScalar(source, context);
  const inner = (type: Type) => checkType(type, context);
  switch (source.kind) {
    case "array":
      return checkArray(source, context);
    case "switch":
      return checkSwitch(source, context);
    case "oneof": {
      checker.uses.add("revisits");
      if (!source.alternatives.length) checker.report("invalid", "A `oneof` needs an alternative.", source);
      const names = new Set<string>();
      const tagged = source.alternatives[0]?.name !== "_";
      const alternatives = source.alternatives.map((alternative) => {
        if (tagged === (alternative.name === "_")) {
          checker.report("invalid", "Either all alternatives are named `_`, or none is.", alternative);
        } else if (tagged) checker.claimName(alternative.name, names, alternative);
        names.add(alternative.name);
        return { name: alternative.name, doc: alternative.doc, type: inner(alternative.type) };
      });
      return { kind: "oneof", tagged, alternatives };
    }
    case "implied": {
      const valueType = expressions.declarations.valueType(source);
      const value = expressions.as(valueType, source.value, place);
      const unbounded = isSafe(valueType) && !isSafe(value.type);
      return { kind: "implied", value: unbounded ? convert(convert(value, ANY), valueType) : value, valueType };
    }
    case "unclaimed":
      checker.uses.add("unclaimed").add("pointers").add("space");
      return { kind: "unclaimed" };
    case "nothing":
      return { kind: "nothing" };
    case "named":
      return checkNamed(source, context);
    case "framed":
      return checkFramed(source, context);
    case "bitRegion": {
      checker.uses.add("bits").add("revisits");
      const extent = checkExtent({ kind: "count", count: source.size }, context, "bytes", checkType) as Extract<
        CheckedExtent,
        { kind: "count" }
      >;
      return {
        kind: "bitRegion",
        size: extent.count,
        fallback: context.bitOrder ?? "msb",
        type: checkType(source.type, { ...context, sized: true }),
      };
    }
    case "pointer": {
      checker.uses.add("pointers").add("space").add("revisits");
      const at = { value: expressions.as(INT, source.at, place) };
      const type = checkType(source.type, { ...context, sized: false });
      const aligned = source.aligned && expressions.as(INT, source.aligned, place);
      if (((aligned && constantInteger(aligned)) ?? 1n) < 1n)
        checker.report("invalid", "`aligned` takes a number from 1.", source.aligned);
      return {
        kind: "pointer",
        type,
        at,
        in: source.in && spaceOrBytes(source.in, context),
        aligned,
        reclaim: source.reclaim === true,
      };
    }
    case "checked": {
      const it = expressions.declarations.valueType(source.type);
      const check = expressions.as(BOOL, source.check, { ...place, it });
      return { kind: "checked", type: inner(source.type), check, text: excerpt(source.check), message: source.message };
    }
    case "recoded":
      return checkRecoding(source, inner(source.type), expressions, place);
    case "converted":
      checker.uses.add("functions");
      return { kind: "converted", type: inner(source.type), conversion: source.conversion };
  }
}

function spaceOrBytes(source: Expression, { expressions, place }: TypeContext): Typed {
  const given = expressions.value(source, place);
  return coerce(expressions.checker, given, given.type.kind === "bytes" ? BYTES : SPACE, source);
}

function checkScalar(source: ScalarType, context: TypeContext): NodeBody {
  const { checker } = context.expressions;
  const kind = scalarKindOf(source);
  const report = (message: string) => checker.report("invalid", message, source);
  const body = kind.check(source, {
    endian: context.endian,
    bitOrder: context.bitOrder,
    sized: context.sized === true,
    report,
    between(what, value, min, max) {
      if (Number.isInteger(value) && value >= min && value <= max) return value;
      report(`${what} must be from ${min} to ${max}, not ${value}.`);
      return min;
    },
    uses: (feature) => checker.uses.add(feature),
    extent: (extent, of) => checkExtent(extent, context, of, checkType),
    encoding: (encoding) => encodingOf({ ...source, encoding }, context),
    integer: (expression) => context.expressions.as(INT, expression, context.place),
  });
  return { ...body, traits: kind.traits(body) };
}

export function encodingOf(
  source: Located & { encoding?: string },
  { expressions: { checker }, encoding: fallback }: Pick<TypeContext, "expressions" | "encoding">,
): Encoding {
  const label = source.encoding ?? fallback ?? "utf-8";
  const encoding = resolveEncoding(label);
  checker.uses.add("text");
  if (encoding) return encoding;
  checker.report("unknown-name", `There is no encoding \`${label}\`.${didYouMean(label, ENCODING_NAMES)}`, source);
  return { name: "utf-8", unit: 1 };
}

function checkArray(source: Of<"array">, context: TypeContext): NodeBody {
  const { checker, declarations } = context.expressions;
  const itemType = declarations.valueType(source.item);
  const item = checkType(source.item, { ...context, place: { ...context.place, inArray: true }, sized: false });
  const extent = checkExtent(source.extent, context, itemType, checkType);
  const packed = source.packed ? packedName(item) : undefined;
  if (source.packed && !packed) {
    checker.report("wrong-type", "Only integers of up to 64 bits and floats can be `packed`.", source);
  }
  return { kind: "array", item, itemType, extent, packed };
}

function packedName(item: Node): PackedArrayName | undefined {
  if (item.kind === "float") return item.bytes === 8 ? "Float64Array" : "Float32Array";
  if (item.kind === "varint" && !item.wide) return "Float64Array";
  if ((item.kind !== "int" && item.kind !== "bits") || (item.kind === "bits" && item.boolean)) return undefined;
  const width = item.kind === "int" ? item.bytes * 8 : item.width;
  const sign = item.signed ? "Int" : "Uint";
  if (width <= 32) return `${sign}${width <= 8 ? 8 : width <= 16 ? 16 : 32}Array`;
  return width <= 53 ? "Float64Array" : width <= 64 ? `Big${sign}64Array` : undefined;
}

function checkSwitch(source: Of<"switch">, context: TypeContext): NodeBody {
  const { expressions, place } = context;
  const { checker } = expressions;
  const given = present(expressions.value(source.selector, place), source.selector);
  const numbering = given.type.kind === "enum" ? given.type.numbering : undefined;
  const caseOf = (expression: Expression): Typed => {
    const bare =
      expression.kind === "name" && !place.struct.bindings.has(expression.name) ? expression.name : undefined;
    const name = expression.kind === "string" ? expression.value : bare;
    if (numbering && name !== undefined) return enumMember(checker, numbering, name, expression);
    const typed = expressions.value(expression, place);
    return numbering && typed.type.kind === "enum" ? coerce(checker, typed, given.type, expression) : typed;
  };
  const written = source.arms.map(({ cases }) => cases?.map(({ value, to }) => [value, to].map((e) => e && caseOf(e))));
  const vague = given.type.kind === "any" || given.type.kind === "union";
  const wanted = selectorType(vague ? (written[0]?.[0]?.[0]?.type ?? INT) : given.type);
  if (!wanted) checker.report("wrong-type", `Cannot switch on ${describeType(given.type)}.`, source.selector);
  const selector = wanted ? coerce(checker, given, wanted, source.selector) : given;

  const arms = source.arms.map((arm, a): Arm => {
    if (!arm.cases && a < source.arms.length - 1) checker.report("invalid", "`_` must be the last arm.", arm);
    const cases = arm.cases?.map(({ value, to }, c) => {
      const [low, high] = (written[a] as (Typed | undefined)[][])[c];
      const as = (typed: Typed | undefined, at: Expression) => coerce(checker, typed as Typed, wanted ?? INT, at);
      if (to && wanted !== INT) checker.report("wrong-type", "Only integers make a range.", to);
      return { value: as(low, value), to: to && as(high, to) };
    });
    return { cases, type: checkType(arm.type, context) };
  });
  if (!arms.length) checker.report("invalid", "A `switch` needs an arm.", source);
  return { kind: "switch", selector, arms };
}

function selectorType(type: ValueType): ValueType | undefined {
  if (type.kind === "map") return selectorType(mappedType(type.mapping));
  if (["int", "enum", "flags", "any"].includes(type.kind)) return INT;
  return ["string", "bytes", "bool", "float"].includes(type.kind) ? type : undefined;
}

function checkNamed(source: Of<"named">, context: TypeContext): NodeBody {
  const { checker, declarations } = context.expressions;
  const declaration = declarations.find(source.name);
  if (!declaration) return { kind: "nothing" };
  const type = declarations.declaredType(declaration);
  const declared =
    type.kind === "map" ? type.mapping : type.kind === "enum" || type.kind === "flags" ? type.numbering : undefined;
  const { min = 0n, max = 0n } = declared?.base ?? {};
  if (
    source.base &&
    (declaration.kind === "alias" || !declared || !within(declarations.valueType(source.base), min, max))
  ) {
    checker.report(
      "wrong-type",
      "`as` takes an enum, flags or map whose own integer type holds this one's values.",
      source,
    );
  }
  if (declaration.kind === "struct") return checkStructUse(source, structsOf(type)[0], context);
  if (source.arguments?.length || source.parent) {
    checker.report("wrong-type", `\`${source.name}\` is not a struct, so it takes no arguments.`, source);
  }
  const { definition } = checker;
  const endian = declaration.endian ?? definition.endian ?? context.endian;
  const base = source.base
    ? checkType(source.base, context)
    : checkType(declaration.type, {
        ...context,
        endian,
        bitOrder: declaration.bitOrder ?? definition.bitOrder,
      });
  if (declaration.kind === "alias") return base;
  if (type.kind === "map") return { kind: "map", mapping: type.mapping, type: base };
  return type.kind === "enum" || type.kind === "flags" ? { ...type, type: base } : base;
}

function checkStructUse(source: Of<"named">, struct: Struct, { expressions, place }: TypeContext): NodeBody {
  const { checker } = expressions;
  const given = source.arguments ?? [];
  if (given.length !== struct.parameters.length) {
    const names = struct.parameters.map((parameter) => parameter.name).join(", ");
    const wanted = names ? `the arguments (${names})` : "no arguments";
    checker.report("wrong-type", `\`${struct.name}\` takes ${wanted}, but is given ${given.length}.`, source);
  }
  const values = struct.parameters.slice(0, given.length).map((parameter, index): Quantity => {
    const typed = expressions.value(given[index], place);
    const absent = isOptional(parameter) && typed.optional && tryCoerce(typed, parameter.type) === typed;
    const argument = { value: absent ? typed : coerce(checker, typed, parameter.type, given[index]) };
    parameter.arguments.push(argument);
    return argument;
  });
  const parent = source.parent && expressions.object(source.parent, place);
  if (parent && parent.type.kind !== "any" && !structsOf(parent.type).length) {
    checker.report("wrong-type", "A `parent` must be a struct.", source.parent);
  }
  for (const each of parent ? structsOf(parent.type) : []) each.registered = each.reached = true;
  return { kind: "struct", struct, arguments: values, parent };
}

function checkFramed(source: Of<"framed">, context: TypeContext): NodeBody {
  const { checker } = context.expressions;
  const size = source.size && checkExtent(source.size, context, "bytes", checkType);
  const via = (source.via ?? []).map((call) => checkCodec(call, context));
  if (source.isolated && !size) checker.report("invalid", "`isolated` needs a `size`.", source);
  const type = checkType(source.type, { ...context, sized: size !== undefined || via.length > 0 });
  const startsWithOrigin = type.kind === "struct" && type.struct.declaration.members[0]?.kind === "origin";
  return { kind: "framed", type, size, isolated: source.isolated === true || startsWithOrigin, via };
}
