/** The functions of the expression language. */

import { ENCODING_NAMES, resolveEncoding } from "../../model/encoding-names.ts";
import type { Expression } from "../../model/expression.ts";
import type { Feature, FieldBinding } from "../../program/program.ts";
import { type Builtin, constant, contains, isScope, type Typed, type TypedOf } from "../../program/typed.ts";
import {
  BOOL,
  BYTES,
  extremes,
  FLOAT,
  INT,
  integer,
  merge,
  NOTHING,
  SIZE,
  SPACE,
  STRING,
  structsOf,
  type ValueType,
} from "../../program/value-type.ts";
import { didYouMean } from "../../runtime/suggest.ts";
import { CHECKSUM_SIGNATURES } from "./check-checksums.ts";
import { checkCustomCall } from "./check-custom.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { checkFilter, checkJoin, checkMap, checkSplit } from "./check-lists.ts";
import { mayBe, unify } from "./check-operators.ts";
import { checkList } from "./check-paths.ts";
import { BROKEN, coerce, excerpt, present, tryCoerce } from "./coerce.ts";

interface Call {
  expressions: ExpressionChecker;
  sources: Expression[];
  place: Surroundings;
}

/** The fewest and most arguments, and how to check them. */
type Signature = [number, number, (call: Call) => Typed];

const INDEX = integer(-1n, SIZE.max);

export const FUNCTIONS = new Map<string, Signature>(
  Object.entries<Signature>({
    sizeof: [1, 1, (call) => sizeOfType(call) ?? builtin("sizeof", [span(call, call.sources[0])], SIZE)],
    offsetof: [1, 1, (call) => builtin("offsetof", [span(uses(call, "space"), call.sources[0])], SIZE)],
    raw: [
      1,
      2,
      (call) =>
        builtin(
          "raw",
          call.sources.map((source) => span(call, source)),
          BYTES,
        ),
    ],
    zeroed: [2, 3, zeroed],
    spaceof: [1, 1, (call) => builtin("spaceof", [structOf(uses(call, "space"), call.sources[0])], SPACE)],
    ...CHECKSUM_SIGNATURES,
    sum: [1, 2, sum],
    min: [1, 64, (call) => extreme("min", call)],
    max: [1, 64, (call) => extreme("max", call)],
    abs: [1, 1, abs],
    find: [2, 2, (call) => search("find", call)],
    findLast: [2, 2, (call) => search("findLast", call)],
    findIndex: [2, 2, (call) => search("findIndex", call)],
    count: [2, 2, (call) => search("count", call)],
    filter: [2, 2, (call) => scanning(checkFilter, call)],
    map: [2, 2, (call) => scanning(checkMap, call)],
    distinct: [2, 2, (call) => builtin("distinct", [scanning(checkMap, call)], SIZE)],
    join: [1, 2, ({ expressions, sources, place }) => checkJoin(expressions, sources, place)],
    split: [2, 2, ({ expressions, sources, place }) => checkSplit(expressions, sources, place)],
    upper: plain("upper", [STRING], STRING),
    lower: plain("lower", [STRING], STRING),
    has: [1, 1, ({ expressions, sources, place }) => builtin("has", [expressions.object(sources[0], place)], BOOL)],
    fixed: [1, 1, (call) => sameType("fixed", [argument(call, 0, INT)])],
    fail: plain("fail", [STRING], NOTHING),
    peek: [0, 1, (call) => builtin("peek", [argument(uses(call, "lookahead"), 0, INT, 0n)], integer(-1n, 255n))],
    atEnd: [0, 0, (call) => builtin("atEnd", rest(uses(call, "lookahead"), INT), BOOL)],
    ahead: plain("ahead", [INT], BYTES, "lookahead"),
    bytesAt: plain("bytesAt", [INT, INT], BYTES, "lookahead", "space"),
    lastOffsetOf: plain("lastOffsetOf", [BYTES, INT], INDEX, "lookahead", "space"),
    uintle: plain("uintle", [BYTES], integer(0n, undefined)),
    uintbe: plain("uintbe", [BYTES], integer(0n, undefined)),
    int: [1, 2, toInteger],
    float: [1, 1, (call) => argument(call, 0, FLOAT)],
    str: [1, 1, (call) => builtin("str", [argument(call, 0)], STRING)],
    text: [1, 2, (call) => builtin("text", [argument(call, 0, BYTES), encoding(call)], STRING)],
    bytes: [
      1,
      2,
      (call) =>
        call.sources[1]
          ? builtin("encodeText", [argument(call, 0, STRING), encoding(call)], BYTES)
          : argument(call, 0, BYTES),
    ],
    zeros: plain("zeros", [INT], BYTES),
    slice: [2, 3, (call) => sameType("slice", [sequence(call, true), ...rest(call, INT)])],
    reverse: [1, 1, (call) => sameType("reverse", [sequence(call)])],
    indexOf: [2, 2, indexOf],
  }),
);

export function checkCall(
  expressions: ExpressionChecker,
  source: Extract<Expression, { kind: "call" }>,
  place: Surroundings,
): Typed {
  const { name, arguments: sources } = source;
  if (expressions.checker.hasFunction(name)) return checkCustomCall(expressions, source, place);
  const signature = FUNCTIONS.get(name);
  if (!signature) {
    const hint = didYouMean(name, FUNCTIONS.keys()) || " Supply it with `registerFunction`.";
    expressions.checker.report("unknown-name", `There is no function \`${name}\`.${hint}`, source);
    return BROKEN;
  }
  const [fewest, most, check] = signature;
  if (sources.length >= fewest && sources.length <= most) return check({ expressions, sources, place });
  const wanted = fewest === most ? `${most} argument${most === 1 ? "" : "s"}` : `${fewest} to ${most} arguments`;
  expressions.checker.report("wrong-type", `\`${name}\` takes ${wanted}, not ${sources.length}.`, source);
  return BROKEN;
}

function builtin(name: Builtin, values: Typed[], type: ValueType): Typed {
  return { kind: "call", name, arguments: values, type };
}

function sameType(name: Builtin, values: Typed[]): Typed {
  return builtin(name, values, values[0].type);
}

function plain(name: Builtin, parameters: ValueType[], result: ValueType, ...features: Feature[]): Signature {
  const check = (call: Call) => parameters.map((type, index) => argument(uses(call, ...features), index, type));
  return [parameters.length, parameters.length, (call) => builtin(name, check(call), result)];
}

function uses(call: Call, ...features: Feature[]): Call {
  for (const feature of features) call.expressions.checker.uses.add(feature);
  return call;
}

function argument({ expressions, sources, place }: Call, index: number, type?: ValueType, omitted?: bigint): Typed {
  const source = sources[index];
  if (!source && omitted !== undefined) return constant(omitted);
  return type ? expressions.as(type, source, place) : present(expressions.value(source, place), source);
}

function rest(call: Call, type: ValueType): Typed[] {
  return call.sources.slice(1).map((_, index) => argument(call, index + 1, type));
}

function numeric({ expressions }: Call, value: Typed, source: Expression): Typed {
  return coerce(expressions.checker, value, mayBe(value, "float") ? FLOAT : INT, source);
}

function sequence(call: Call, orArray = false): Typed {
  const value = argument(call, 0);
  // Outside a rule, an array of integers counts as bytes, as it always has.
  if (orArray && value.type.kind === "array" && (call.place.rule || !tryCoerce(value, BYTES))) return value;
  return coerce(call.expressions.checker, value, mayBe(value, "string") ? STRING : BYTES, call.sources[0]);
}

/** Three parts, so that a checksum need not copy them: what lies before the field, zeros, and what lies after. */
function zeroed(call: Call): Typed {
  const [field, ...range] = call.sources.map((source) => span(call, source));
  const given = [builtin("raw", range, BYTES), range[0], field];
  const parts = [0n, 1n, 2n].map((part) => builtin("zeroedPart", [...given, constant(part)], BYTES));
  return parts.reduce((joined, part) => builtin("concat", [joined, part], BYTES));
}

function indexOf(call: Call): Typed {
  const whole = sequence(call);
  return builtin("indexOf", [whole, ...rest(call, whole.type)], INDEX);
}

function abs(call: Call): Typed {
  const value = numeric(call, argument(call, 0), call.sources[0]);
  if (value.type.kind !== "int") return builtin("abs", [value], FLOAT);
  const { min, max, big } = value.type;
  const largest = min === undefined || max === undefined ? undefined : extremes([-min, max])[1];
  return builtin("abs", [value], integer(0n, largest, big));
}

function extreme(name: "min" | "max", call: Call): Typed {
  const { expressions, sources, place } = call;
  if (sources.length > 1) {
    const values = unify(sources.map((source, index) => numeric(call, argument(call, index), source)));
    return builtin(name, values, merge(values.map((value) => value.type)));
  }
  const [list, item] = checkList(expressions, sources[0], place);
  if (!["int", "float", "string", "bytes", "any"].includes(item.kind)) {
    expressions.checker.report("wrong-type", `The items of \`${excerpt(sources[0])}\` have no order.`, sources[0]);
  }
  return builtin(name, [list], item);
}

function sum(call: Call): Typed {
  const { expressions, sources, place } = call;
  const [list, it] = checkList(expressions, sources[0], place);
  if (sources.length === 1 && list.type.kind === "bytes") return builtin("sum", [list], SIZE);
  const source = sources[1] ?? { kind: "context", name: "it", location: sources[0].location };
  const body = numeric(call, expressions.value(source, { ...place, it }), source);
  noteIndex(uses(call, "revisits"), body, source);
  return { kind: "scan", name: "sum", list, body, type: body.type.kind === "int" ? INT : FLOAT };
}

function noteIndex({ expressions, place }: Call, body: Typed, at: Expression): void {
  if (!place.inArray && contains(body, (part) => part.kind === "context" && part.name === "index"))
    expressions.checker.searchIndexes.push({ struct: place.struct, at });
}

function search(name: TypedOf<"scan">["name"], call: Call): Typed {
  const { expressions, sources, place } = uses(call, "revisits");
  const [list, it] = checkList(expressions, sources[0], place);
  const body = expressions.as(BOOL, sources[1], { ...place, it });
  noteIndex(call, body, sources[1]);
  const gives = name === "count" ? SIZE : name === "findIndex" ? INDEX : it;
  return { kind: "scan", name, list, body, type: gives, optional: gives === it };
}

function scanning(check: typeof checkMap, call: Call): Typed {
  const scan = check(call.expressions, call.sources, call.place) as TypedOf<"scan">;
  if (!call.place.rule) noteIndex(uses(call, "revisits"), scan.body, call.sources[1]);
  return scan;
}

function toInteger(call: Call): Typed {
  const value = argument(call, 0);
  const { checker } = call.expressions;
  if (call.sources.length > 1 || value.type.kind === "string") {
    return builtin("parseInt", [coerce(checker, value, STRING, call.sources[0]), argument(call, 1, INT, 10n)], INT);
  }
  const number = numeric(call, value, call.sources[0]);
  return number.type.kind === "float" ? builtin("truncate", [number], INT) : number;
}

/** The name in the second argument. */
function encoding(call: Call): Typed {
  const [, label = { kind: "string", value: "utf-8" }] = call.sources;
  const { checker } = uses(call, "text").expressions;
  if (label.kind !== "string") checker.report("wrong-type", "The encoding must be a string in quotes.", label);
  else if (!resolveEncoding(label.value)) {
    const hint = didYouMean(label.value, ENCODING_NAMES);
    checker.report("unknown-name", `There is no encoding \`${label.value}\`.${hint}`, label);
  }
  return constant(label.kind === "string" ? label.value : "");
}

function sizeOfType({ expressions, sources: [source], place }: Call): Typed | undefined {
  if (source.kind !== "name" || place.struct.bindings.has(source.name)) return undefined;
  if (!expressions.declarations.find(source.name)) return undefined;
  // The placeholder is no constant, so nothing is folded before it is replaced.
  const result = builtin("fixed", [constant(0n)], SIZE);
  expressions.sizeQueries.push({ result, node: () => expressions.nodeNamed(source.name, place), source });
  return result;
}

function structOf({ expressions, place }: Call, source: Expression): Typed {
  const object = expressions.object(source, place);
  const structs = structsOf(object.type);
  if (!structs.length && object.type.kind !== "any") {
    expressions.checker.report("wrong-type", `\`${excerpt(source)}\` is not a field or a struct.`, source);
  }
  for (const struct of object.type.kind === "any" ? expressions.declarations.structs : structs) {
    struct.observed = true;
    struct.registered ||= !isScope(object);
  }
  return present(object, source);
}

function span(call: Call, source: Expression): Typed {
  const { expressions, place } = call;
  const type: ValueType = { kind: "span" };
  const fieldsNamed = (object: Typed, name: string) =>
    structsOf(object.type).flatMap((struct) => [struct.bindings.get(name)].filter((each) => each?.kind === "field"));
  const through = (object: Typed, name: string, fields: FieldBinding[]): Typed => {
    for (const field of fields) {
      field.spanned = field.remote = field.owner.observed = true;
      field.owner.registered ||= !isScope(object);
    }
    return { kind: "span", object, name, fields, type };
  };
  if (source.kind === "name") {
    const binding = expressions.lookUp(source, place);
    if (!binding) return BROKEN;
    if (binding.kind === "field") {
      if (place.lazy || binding.lazy) return through(expressions.self(place), binding.name, [binding]);
      binding.spanned = true;
      return { kind: "span", name: binding.name, fields: [binding], type };
    }
  }
  const isEnumMember = (object: Expression) => object.kind === "name" && !place.struct.bindings.has(object.name);
  if (source.kind === "member" && !isEnumMember(source.object)) {
    const object = expressions.object(source.object, place);
    const fields = fieldsNamed(object, source.name);
    if (fields.length) return through(present(object, source.object), source.name, fields);
  }
  const object = structOf(call, source);
  for (const struct of structsOf(object.type)) struct.spanned = true;
  return { kind: "span", object, fields: [], type };
}
