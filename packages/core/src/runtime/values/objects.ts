import { EncodeError, type EncodeErrorCode } from "../errors.ts";
import type { ArrayHandle, BytesHandle } from "../format.ts";
import { formatPath, type Step } from "../path.ts";

export type Fields = Record<string, unknown>;
export type List = ArrayLike<unknown> & Iterable<unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** As `ArrayBuffer.isView`, but also for bytes that are not in memory. */
export function isView(value: unknown): value is ArrayBufferView {
  return ArrayBuffer.isView(value) || value instanceof Uint8Array;
}

/** An array or a typed array. */
export function isList(value: unknown): value is List {
  return Array.isArray(value) || (isView(value) && !(value instanceof DataView));
}

export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value) && !isView(value);
}

/** What `open` gives in the place of bytes or an array that it has not loaded. */
export function isHandle(value: unknown): value is BytesHandle | ArrayHandle<unknown> {
  return isObject(value) && Symbol.asyncIterator in value;
}

/** An array or a record. */
export function hasMembers(value: unknown): value is object {
  return typeof value === "object" && value !== null && !isView(value);
}

/** The objects of a value that has no cycle. The order is the same for the same bytes. */
export function objectsIn(value: object, objects: object[] = []): object[] {
  objects.push(value);
  for (const member of Object.values(value)) if (hasMembers(member)) objectsIn(member, objects);
  return objects;
}

/** Not an instance of a class, in any realm. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Sees a class's getters, but not what every object inherits: a field may be named `constructor`. */
export function getField(value: unknown, key: Step): unknown {
  if (!isObject(value)) return undefined;
  const member = value[key];
  const mayBeInherited = typeof member === "function" || key === "__proto__";
  return mayBeInherited && key in Object.prototype && !Object.hasOwn(value, key) ? undefined : member;
}

export function setField(target: object, key: string, value: unknown): void {
  if (key !== "__proto__") (target as Fields)[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

export function refuse(steps: readonly Step[], code: EncodeErrorCode, reason: string): never {
  throw new EncodeError(code, reason, formatPath(steps));
}

/** Steps of a path. Eight for each struct that the default `depth` limit allows. */
const MAX_DEPTH = 4096;

function tooDeep(steps: readonly Step[]): never {
  return refuse(steps.slice(0, 12), "limit", "the value nests too deeply, or contains itself");
}

export function descend(steps: Step[], step: Step): void {
  if (steps.push(step) > MAX_DEPTH) tooDeep(steps);
}

/** The stack may run out before `descend` objects. */
export function withinStack<T>(steps: readonly Step[], walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    if (
      error instanceof Error &&
      /call stack|too much recursion/i.test(error.message) &&
      error.name !== "EncodeError"
    ) {
      tooDeep(steps);
    }
    throw error;
  }
}

/** Runs one direction of a caller's conversion. */
export function runConversion(steps: readonly Step[], convert: () => unknown): unknown {
  try {
    return convert();
  } catch (error) {
    return refuse(steps, "invalid", conversionFailure(error));
  }
}

export function conversionFailure(error: unknown): string {
  return `the conversion failed: ${error instanceof Error ? error.message : String(error)}`;
}
