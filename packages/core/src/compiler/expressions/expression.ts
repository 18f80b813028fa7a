/** Expressions as JavaScript. An integer is a number while safe and a bigint beyond. */
import { isLazy, needsScope } from "../../program/bindings.ts";
import type { Struct } from "../../program/program.ts";
import { type Constant, isScope, type Typed, type TypedOf } from "../../program/typed.ts";
import { holdsBigint, isSafe, optionsOf, type ValueType, within } from "../../program/value-type.ts";
import { $, type Code, identifier, integerLiteral, js, objectLiteral, property } from "../code.ts";
import type { Cursor } from "../cursor.ts";

export function emit(typed: Typed, at: Cursor): Code {
  const code = emitUnloaded(typed, at);
  const stored = ["binding", "member", "property", "index", "context", "scan", "variable"].includes(typed.kind);
  if (!stored) return code;
  if (typed.type.kind === "int") return isSafe(typed.type) ? code : js`${$.narrow}(${code})`;
  const value = optionsOf(typed.type).some(holdsBigint) ? js`${$.narrow}(${code})` : code;
  const mayBeHandle = at.mode === "pull" && ["bytes", "union", "any"].includes(typed.type.kind);
  return mayBeHandle ? js`(yield* T.bytesOf(${value}, ${at.verifying}))` : value;
}

/** As it is stored: a bigint may be small, and bytes may be a handle. */
export function emitUnloaded(typed: Typed, at: Cursor): Code {
  const code = emitObject(typed, at);
  return isScope(typed) && !at.writes ? property(code, "$value", true) : code;
}

/** The value of a `let`. */
export function emitStored(typed: Typed, type: ValueType, at: Cursor): Code {
  if (typed.type.kind !== "int") return emitUnloaded(typed, at);
  if (!holdsBigint(type)) return emit(typed, at);
  return js`${typed.optional ? $.widen : js`BigInt`}(${emitUnloaded(typed, at)})`;
}

/** A size, count or offset, for a reader. */
export function emitCount(typed: Typed, at: Cursor): Code {
  return within(typed.type, 0n, 2n ** 53n - 1n) ? emit(typed, at) : js`${$.toCount}(${emit(typed, at)})`;
}

/** The scope of a struct. Writers have nothing else. */
export function emitScope(typed: Typed, at: Cursor): Code {
  const code = emitObject(typed, at);
  return isScope(typed) || at.writes ? code : js`${$.scopeOf}(${at.unit.context}, ${code})`;
}

export function rootName(struct: Struct, at: Cursor): Code {
  return identifier(struct.name, js`root$${at.unit.plan.program.roots.indexOf(struct)}$`);
}

/** Leaves a struct that is still being read as its scope. */
export function emitObject(typed: Typed, at: Cursor): Code {
  switch (typed.kind) {
    case "constant":
      return literal(typed.value, at);
    case "list":
      return js`[${typed.items.map((item) => emit(item, at))}]`;
    case "record":
      return js`(${objectLiteral(typed.members.map(({ name, value }) => [name, emit(value, at)]))})`;
    case "variable":
      return at.variables.get(typed.variable) as Code;
    case "revision":
      return at.unit.emitters.revision(typed, at);
    case "binding":
      return at.local(typed.binding).value;
    case "member":
      return emitMember(typed, at);
    case "property":
      return emitProperty(typed, at);
    case "index":
      return js`${$.itemAt}(${emit(typed.object, at)}, ${emit(typed.index, at)})`;
    case "context":
      return emitContext(typed, at);
    case "self":
      return at.scope;
    case "root":
      return rootName(typed.struct, at);
    case "parent":
      return typed.object.kind === "self" ? js`up` : property(emitScope(typed.object, at), "$parent", true);
    case "span":
      return emitSpan(typed, at);
    case "call":
      return at.unit.emitters.call(typed, at);
    case "scan":
      return at.unit.emitters.scan(typed, at);
    case "convert":
      return at.unit.emitters.convert(typed, at);
    case "present": {
      const operand = isScope(typed) ? emitObject(typed.operand, at) : emit(typed.operand, at);
      return js`(${operand} ?? ${$.absent}(${typed.text}))`;
    }
    case "not":
      return js`(!${emit(typed.operand, at)})`;
    case "arithmetic":
      return at.unit.emitters.arithmetic(typed, at);
    case "comparison":
      return at.unit.emitters.comparison(typed, at);
    case "logical": {
      const operator = { "&&": js`&&`, "||": js`||`, "??": js`??` }[typed.operator];
      return js`(${emit(typed.left, at)} ${operator} ${emit(typed.right, at)})`;
    }
    case "conditional":
      return js`(${emit(typed.condition, at)} ? ${emit(typed.whenTrue, at)} : ${emit(typed.whenFalse, at)})`;
    case "function": {
      const fields = objectLiteral(typed.fields.map(({ name, value }) => [name, emitUnloaded(value, at)]));
      return js`${$.callHost}(${at.unit.host(typed.call)}, ${fields})`;
    }
  }
}

function literal(value: Constant, at: Cursor): Code {
  if (value instanceof Uint8Array) return at.unit.bytes(value);
  return typeof value === "bigint" ? integerLiteral(value) : js`${value}`;
}

function emitContext({ name }: TypedOf<"context">, at: Cursor): Code {
  switch (name) {
    case "it":
      return at.it;
    case "index":
      return at.index;
    case "space":
      return at.space;
    case "host":
      return $.hostIsLittle;
    case "position":
      return js`(${at.here} - ${at.space}.origin)`;
    case "remaining":
      return emitRemaining(at);
  }
}

/** A stream need only find out whether there are more than `enough`. */
export function emitRemaining(at: Cursor, enough = js`Infinity`): Code {
  const end = at.mode === "pull" ? js`(yield* ${at.source}.reach(${at.here} + ${enough} + 1, ${at.end}))` : at.end;
  return js`(${end} - (${at.here}))`;
}

/** For `ahead(n)`: the bytes, and its start and end in them. Making a view costs more than most uses of one. */
export function rangeAhead(typed: Typed, at: Cursor): [Code, Code, Code] | undefined {
  if (typed.kind !== "call" || typed.name !== "ahead" || at.mode === "pull") return undefined;
  const { bytes, here, end } = at.outlook;
  return [bytes, here, js`Math.min(${here} + ${emitCount(typed.arguments[0], at)}, ${end})`];
}

function emitMember(typed: TypedOf<"member">, at: Cursor): Code {
  const { object, name, bindings } = typed;
  const throughScope = isScope(object) || needsScope(typed);
  const holder = throughScope ? emitScope(object, at) : emitObject(object, at);
  const known = object.type.kind === "struct" && !(name in Object.prototype);
  const stored = known ? property(holder, name, object.optional || throughScope) : js`${$.own}(${holder}, ${name})`;
  return bindings.some(isLazy) ? forced(stored, at) : stored;
}

function forced(field: Code, at: Cursor): Code {
  return at.pulled(js`${at.mode === "pull" ? $.forcePulling : $.force}(${field})`);
}

function emitProperty({ object, name }: TypedOf<"property">, at: Cursor): Code {
  const range = rangeAhead(object, at);
  if (range) return js`Math.max(0, ${range[2]} - (${range[1]}))`;
  const holder = emitUnloaded(object, at);
  if (object.type.kind === "space" && name === "size" && at.mode === "pull") return js`(yield* T.sizeOf(${holder}))`;
  if (object.type.kind === "space" && name === "position") {
    return js`${$.positionIn}(${holder}, ${at.space}, ${at.here})`;
  }
  if (object.type.kind === "union" && name === "length") return js`${$.lengthOf}(${holder})`;
  if (object.type.kind === "union" || name in Object.prototype) return js`${$.own}(${holder}, ${name})`;
  return property(holder, name, object.optional);
}

function emitSpan({ object, name, fields }: TypedOf<"span">, at: Cursor): Code {
  if (!object) return at.local(fields[0]).span;
  const scope = emitScope(object, at);
  const span = js`(${property(scope, `${name ?? ""}$span`, true)} ?? ${$.absent}(${name ?? "the struct"}))`;
  return name && fields.some(isLazy) ? js`(${forced(js`${$.own}(${scope}, ${name})`, at)}, ${span})` : span;
}
