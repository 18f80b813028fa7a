/** The functions of the expression language. */
import { resolveEncoding } from "../../model/encoding-names.ts";
import type { Encoding } from "../../program/program.ts";
import { constantInteger, contains, type Typed, type TypedOf } from "../../program/typed.ts";
import { isSafe, optionsOf } from "../../program/value-type.ts";
import { Body } from "../body.ts";
import { $, type Code, js, property } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { encodingOf } from "../tables.ts";
import { emitChecksum } from "./checksums.ts";
import { emitCustomCall } from "./custom.ts";
import { emit, emitCount, emitObject, emitRemaining, emitScope, rangeAhead } from "./expression.ts";
import { emitBounded } from "./operators.ts";

/** The checker lets only a constant that names an encoding through. */
const encodingNamedBy = (argument: Typed): Encoding =>
  resolveEncoding((argument as TypedOf<"constant">).value as string) as Encoding;

export function emitCall({ name, arguments: given, type }: TypedOf<"call">, at: Cursor): Code {
  const [first, second] = given;
  const all = () => given.map((argument) => emit(argument, at));
  // One pass over a value is charged for, since a definition can repeat it for every item.
  const meter = (value: Code) => js`${$.metered}(${at.unit.context}, ${value})`;
  const scanned = () => meter(emit(first, at));
  switch (name) {
    case "sizeof":
      return js`${$.sizeOf}(${emit(first, at)})`;
    case "offsetof":
      return js`${$.offsetOf}(${emit(first, at)})`;
    case "raw": {
      const spans = [emit(first, at), emit(second ?? first, at)];
      if (at.mode === "pull") return js`(yield* T.raw(${spans}, ${at.verifying}))`;
      return js`${at.writes ? $.rawWritten : $.rawRead}(${spans})`;
    }
    case "zeroedPart":
      return js`${$.zeroedPart}(${all()})`;
    case "spaceof":
      // A writer may get to this only after a later `origin`.
      if (at.writes && first.kind === "self") return at.space;
      return js`(${property(emitScope(first, at), "$space", true)} ?? ${$.absent}("the struct"))`;
    case "reverse":
      return js`${$.reverse}(${scanned()})`;
    case "custom":
      return emitCustomCall(given, at);
    case "min":
    case "max": {
      if (!second) return js`${$.extreme}(${scanned()}, ${name === "min" ? 1 : -1})`;
      const values =
        name === "min" && given.length === 2 ? [emitBounded(first, second, at), emitBounded(second, first, at)] : all();
      if (type.kind === "float" || given.every((each) => isSafe(each.type)))
        return js`${name === "min" ? js`Math.min` : js`Math.max`}(${values})`;
      return js`${$.extreme}([${values}], ${name === "min" ? 1 : -1})`;
    }
    case "abs":
      return js`${type.kind === "float" || isSafe(type) ? js`Math.abs` : $.absolute}(${all()})`;
    case "has":
      return js`(${emitObject(first, at)} !== undefined)`;
    case "fixed":
      return emit(first, at);
    case "fail":
      return js`${$.fail}("invalid", ${all()})`;
    case "atEnd":
      return js`(${emitRemaining(at, js`0`)} <= 0 && !${at.midByte ?? at.bit})`;
    case "peek":
    case "ahead":
    case "bytesAt":
    case "lastOffsetOf":
      return emitLookahead(name, given, at);
    case "uintle":
    case "uintbe": {
      const range = rangeAhead(first, at);
      return js`${range ? $.unsignedAt : $.unsignedOf}(${range ?? all()}, ${name === "uintle"})`;
    }
    case "truncate":
      return js`${$.truncate}(${all()})`;
    case "parseInt":
      return js`${$.parseInteger}(${scanned()}, ${emit(second, at)})`;
    case "str":
      return js`${$.toText}(${all()})`;
    case "text": {
      const encoding = encodingNamedBy(second);
      const decode = encoding.name === "utf-8" ? js`${$.readUtf8}` : js`${encodingOf(encoding, at.unit)}.decode`;
      const range = at.writes ? undefined : shortRangeAhead(first, at);
      if (range) return js`${decode}(${range})`;
      return js`((it) => ${decode}(it, 0, it.length))(${at.writes ? js`${scanned()}.slice()` : scanned()})`;
    }
    case "encodeText": {
      const encoding = encodingNamedBy(second);
      return js`${encoding.name === "utf-8" ? $.utf8Bytes : js`${encodingOf(encoding, at.unit)}.encode`}(${scanned()})`;
    }
    case "zeros":
      return js`${$.zeroBytes}(${at.unit.context}, ${emitCount(first, at)})`;
    case "bytes":
      return js`${first.type.kind === "string" ? $.utf8Bytes : $.bytesOfList}(${scanned()})`;
    case "concat":
      return meter(
        type.kind === "string" ? js`${emit(first, at)} + ${emit(second, at)}` : js`${$.concatBytes}(${all()})`,
      );
    case "append":
      return js`[${given.map((each) => js`...(${meter(emit(each, at))})`)}]`;
    case "distinct":
      return js`${$.countDistinct}(${at.unit.context}, ${all()})`;
    case "slice":
      // A view of a new, short array costs far more than a copy.
      if (first.kind === "call" && first.name === "bytes" && first.arguments[0].kind === "list")
        return js`${emit(first, at)}.slice(${given.slice(1).map((each) => js`Number(${emit(each, at)})`)})`;
      if (type.kind !== "array") return js`${$.slice}(${all()})`;
      return js`${$.sliceOfArray}(${at.unit.context}, ${all()})`;
    case "join":
      return js`${type.kind === "bytes" ? $.joinBytes : $.joinText}(${at.unit.context}, ${all()})`;
    case "split":
      return js`${$.split}(${at.unit.context}, ${all()})`;
    case "upper":
    case "lower":
      return js`${$[name]}(${scanned()})`;
    case "indexOf":
      return js`${$.indexOf}(${scanned()}, ${meter(emit(second, at))})`;
    default:
      return emitChecksum(name, given, at);
  }
}

/** For a few bytes that `ahead` or `slice(ahead(n), from)` gives, which need not be charged for. */
function shortRangeAhead(typed: Typed, at: Cursor): Code[] | undefined {
  const isSlice = typed.kind === "call" && typed.name === "slice" && typed.arguments.length === 2;
  const [ahead, from] = isSlice ? [typed.arguments[0], constantInteger(typed.arguments[1])] : [typed, 0n];
  const length = ahead.kind === "call" && ahead.name === "ahead" ? constantInteger(ahead.arguments[0]) : undefined;
  if (length === undefined || from === undefined || from < 0n || length - from > 64n) return undefined;
  const range = rangeAhead(ahead, at);
  return range && [range[0], js`Math.min(${range[1]} + ${Number(from)}, ${range[2]})`, range[2]];
}

function emitLookahead(name: string, [first, second]: Typed[], at: Cursor): Code {
  const { bytes, here, end, space } = at.outlook;
  const upTo = (start: Code, length: Code, limit: Code) =>
    at.mode === "pull"
      ? js`(yield* ${bytes}.viewUpTo(${start}, ${length}, ${limit}))`
      : js`${$.bytesUpTo}(${bytes}, ${start}, ${length}, ${limit})`;
  if (name === "ahead") return upTo(here, emitCount(first, at), end);
  if (name === "bytesAt")
    return upTo(js`${space}.origin + ${emitCount(first, at)}`, emitCount(second, at), js`${space}.end`);
  if (name === "peek") {
    const position = first.kind === "constant" && first.value === 0n ? here : js`${here} + ${emitCount(first, at)}`;
    return at.mode === "pull"
      ? js`(${bytes}.peekLoaded(${position}, ${end}) ?? (yield* ${bytes}.peekMissed()))`
      : js`${$.peek}(${bytes}, ${position}, ${end})`;
  }
  const search = [emit(first, at), emitCount(second, at), js`${space}.origin`, end];
  return at.mode === "pull"
    ? js`(yield* ${bytes}.lastOffsetOf(${search}))`
    : js`${$.lastOffsetOf}(${at.unit.context}, ${bytes}, ${search})`;
}

const SELF_CONTAINED: readonly Typed["kind"][] = [
  "constant",
  "member",
  "property",
  "present",
  "convert",
  "not",
  "arithmetic",
  "comparison",
  "logical",
  "conditional",
];

/** Whether its code names nothing of the function that it stands in, except `c`. */
function usesOnlyItem(typed: Typed): boolean {
  const isOwn = (part: Typed) =>
    part.kind === "context" || part.kind === "call"
      ? part.name === "it" || part.name === "has"
      : SELF_CONTAINED.includes(part.kind) && !optionsOf(part.type).some(({ kind }) => kind === "space");
  return !contains(typed, (part) => !isOwn(part));
}

/** A loop in a closure of its own, so that it can stand within an expression. */
export function emitScan({ name, list, body, type }: TypedOf<"scan">, at: Cursor): Code {
  // A closure is made anew each time that it is reached, which costs more than searching a short array.
  const standsAlone = usesOnlyItem(body);
  const names = standsAlone ? new Body() : at.body;
  const [items, i, total, child] = ["items", "i", "total", "child"].map((hint) => names.name(hint));
  const each = emit(body, at.fork({ it: js`${items}[${i}]` }));
  const steps =
    name === "findLast"
      ? js`let ${i} = ${items}.length - 1; ${i} >= 0; ${i}--`
      : js`let ${i} = 0; ${i} < ${items}.length; ${i}++`;
  const loop = (step: Code) => js`for (${steps}) { ${$.charge}(${at.unit.context}, 0.25); ${step} }`;
  const statements = {
    find: js`${loop(js`if (${each}) return ${items}[${i}];`)}`,
    findLast: js`${loop(js`if (${each}) return ${items}[${i}];`)}`,
    findIndex: js`${loop(js`if (${each}) return ${i};`)} return -1;`,
    filter: js`const ${total} = []; ${loop(js`if (${each}) ${total}.push(${items}[${i}]);`)} return ${total};`,
    map: js`const ${total} = []; ${loop(js`${total}.push(${each});`)} return ${total};`,
    // No item joins the list twice, so it ends.
    walk: js`const ${total} = new Set(${items}); ${items} = [...${total}]; ${loop(js`for (const ${child} of ${each} ?? []) if (${total}.size < ${total}.add(${child}).size) ${items}.push(${child});`)} return ${items};`,
    count: js`let ${total} = 0; ${loop(js`if (${each}) ${total}++;`)} return ${total};`,
    sum: js`let ${total} = 0; ${loop(type.kind === "int" ? js`${total} = ${$.add}(${total}, ${each});` : js`${total} += ${each};`)} return ${total};`,
  }[name];
  if (standsAlone) {
    const tracer = at.mode === "pull" ? js`const T = c.tracer; ` : js``;
    const source = js`${at.closure(js`${items}, c`)} { ${tracer}${statements} }`;
    return at.pulled(js`${at.unit.constant("search", "", source.text, () => source)}(${emit(list, at)}, c)`);
  }
  // If the closure took `c` from outside, each call of the struct's function would allocate a place for that.
  return at.pulled(js`(${at.closure(js`${items}, c`)} { ${statements} })(${emit(list, at)}, c)`);
}
