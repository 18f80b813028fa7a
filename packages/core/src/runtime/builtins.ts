/** The functions of the expression language that need more than an operator. */

import { compareBytes, findLastMarker, findMarker, view } from "./bytes.ts";
import { Fault, fail, show } from "./errors.ts";
import { type Budget, charge, metered } from "./limits.ts";
import { add, exactly, type Integer, multiply, narrow } from "./numbers/integers.ts";
import { readBigint } from "./numbers/numbers.ts";
import { equals } from "./values/equals.ts";
import { isRecord } from "./values/objects.ts";
import type { Output } from "./write/output.ts";

export function absent(text: string): never {
  fail("expression", `\`${text}\` is absent`);
}

/** A member of a value that may be of several types. Nothing inherited can be reached. */
export function own(object: unknown, name: string): unknown {
  return typeof object === "object" && object !== null && Object.hasOwn(object, name)
    ? (object as Record<string, unknown>)[name]
    : undefined;
}

export function lengthOf(value: unknown): unknown {
  return typeof value === "string" || Array.isArray(value) || ArrayBuffer.isView(value)
    ? (value as string).length
    : own(value, "length");
}

export function itemAt<T>(list: ArrayLike<T>, index: Integer): T {
  if (index >= 0 && index < list.length) return list[index as number];
  fail("expression", `there is no item ${index} among ${list.length}`);
}

export type DynamicKind = "int" | "float" | "bool" | "string" | "bytes" | "array" | "object" | "enum";

/** Checks a value whose type was not known in advance. */
export function asKind(kind: DynamicKind, given: unknown): unknown {
  const value = kind === "enum" ? given : narrow(given);
  const isInteger = typeof value === "bigint" || Number.isSafeInteger(value);
  if (kind === "float" && (isInteger || typeof value === "number")) return Number(value);
  if (kind === "bool" && (isInteger || typeof value === "boolean")) return Boolean(value);
  if (kind === "int" && (isInteger || typeof value === "boolean")) return isInteger ? value : Number(value);
  const fits =
    (kind === "enum" && isInteger) ||
    ((kind === "string" || kind === "enum") && typeof value === "string") ||
    (kind === "bytes" && value instanceof Uint8Array) ||
    (kind === "array" && (Array.isArray(value) || ArrayBuffer.isView(value))) ||
    (kind === "object" && typeof value === "object" && value !== null);
  return fits ? value : fail("expression", `expected ${kind === "object" ? "a struct" : kind}, found ${show(value)}`);
}

export function asInstance(type: abstract new (...parts: never[]) => unknown, value: unknown): unknown {
  return value instanceof type ? value : fail("expression", `expected a space, found ${show(value)}`);
}

export function inRange(value: Integer, min: Integer, max: Integer): Integer {
  return value >= min && value <= max ? value : fail("expression", outOfRange(value, min, max));
}

export function outOfRange(value: Integer, min: Integer, max: Integer): string {
  return `${value} is out of range (${min} to ${max})`;
}

/** Calls one of the user's own functions; what it throws is a fault of the field. */
export function callHost<Argument>(call: (argument: Argument) => unknown, argument: Argument): unknown {
  try {
    return call(argument);
  } catch (error) {
    throw hostFault(error);
  }
}

export function hostFault(error: unknown): Fault {
  return error instanceof Fault ? error : new Fault("invalid", error instanceof Error ? error.message : String(error));
}

export function sumOfBytes(bytes: Uint8Array): number {
  const { length } = bytes;
  let total = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) total += bytes[at] + bytes[at + 1] + bytes[at + 2] + bytes[at + 3];
  for (; at < length; at++) total += bytes[at];
  return total;
}

/** The least of the items, or with a `sign` of -1 the greatest. */
export function extreme(list: ArrayLike<Integer | string | Uint8Array>, sign: 1 | -1): unknown {
  let best = itemAt(list, 0);
  for (let i = 1; i < list.length; i++) {
    const item = list[i];
    const order =
      item instanceof Uint8Array ? compareBytes(item, best as Uint8Array) : item < best ? -1 : +(item > best);
    if (order * sign < 0) best = item;
  }
  return narrow(best);
}

export function absolute(value: Integer): Integer {
  return value < 0 ? -value : value;
}

export function floatModulo(a: number, b: number): number {
  return a - Math.floor(a / b) * b;
}

export function truncate(value: number): Integer {
  return Number.isFinite(value) ? narrow(BigInt(Math.trunc(value))) : fail("expression", `${value} is no integer`);
}

export function parseInteger(text: string, base: Integer): Integer {
  const digits = text.replace(/^[+-]/, "");
  let value: Integer = 0;
  for (const character of digits || "?") {
    const digit = base >= 2 && base <= 36 ? Number.parseInt(character, Number(base)) : Number.NaN;
    if (Number.isNaN(digit)) fail("expression", `${show(text)} is not an integer in base ${base}`);
    value = add(multiply(value, base), digit);
  }
  return text.startsWith("-") ? exactly("-", 0, value) : value;
}

export function toText(value: unknown): string {
  return typeof value === "object" ? fail("expression", `${show(value)} has no text form`) : String(value);
}

export function bytesOfList(list: ArrayLike<unknown>): Uint8Array {
  const bytes = new Uint8Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const byte = narrow(list[i]);
    if (typeof byte !== "number" || (byte & 255) !== byte) fail("expression", `${show(list[i])} is not a byte`);
    bytes[i] = byte;
  }
  return bytes;
}

export function unsignedOf(bytes: Uint8Array, little: boolean): Integer {
  return unsignedAt(bytes, 0, bytes.length, little);
}

export function unsignedAt(bytes: Uint8Array, start: number, end: number, little: boolean): Integer {
  const length = end - start;
  if (length > 256) fail("expression", `${length} bytes are too many for an integer`);
  if (length > 6) return narrow(readBigint(bytes, start, length, false, little));
  let value = 0;
  for (let i = 0; i < length; i++) value = value * 256 + bytes[little ? end - 1 - i : start + i];
  return value;
}

export function slice(whole: string | Uint8Array, from: Integer, to: Integer = whole.length): string | Uint8Array {
  const [start, end] = [Number(from), Number(to)];
  return typeof whole === "string" ? whole.slice(start, end) : whole.subarray(start, end);
}

export function sliceOfArray(budget: Budget, items: ArrayLike<unknown>, from: Integer, to?: Integer): unknown[] {
  return metered(budget, Array.prototype.slice.call(items, Number(from), Number(to ?? items.length)));
}

export function reverse(whole: string | Uint8Array): string | Uint8Array {
  return typeof whole === "string" ? [...whole].reverse().join("") : Uint8Array.from(whole).reverse();
}

export function indexOf(whole: string | Uint8Array, part: string | Uint8Array): number {
  if (typeof whole === "string") return whole.indexOf(part as string);
  return findMarker(whole, 0, whole.length, part as Uint8Array, 1);
}

/** Up to `length` bytes at `at`, stopping at `end`. */
export function bytesUpTo(bytes: Uint8Array, at: number, length: number, end: number): Uint8Array {
  return view(bytes, Math.min(at, end), Math.min(at + length, end));
}

/** Where a field or struct lies. `source` holds the bytes, in a form that depends on who is reading or writing. */
export interface SourceSpan<Source> {
  source: Source;
  start: number;
  end: number;
  origin: number;
}

export function sizeOf({ start, end }: SourceSpan<unknown>): number {
  return end < 0 ? fail("expression", "the size of a struct is not known until its end") : Math.max(0, end - start);
}

export function offsetOf({ start, origin }: SourceSpan<unknown>): number {
  return start - origin;
}

export function rawRead(first: SourceSpan<Uint8Array>, last: SourceSpan<Uint8Array>): Uint8Array {
  return view(first.source, first.start, rangeEnd(first, last));
}

export function rawWritten(first: SourceSpan<Pick<Output, "between">>, last: typeof first): Uint8Array {
  return first.source.between(first.start, rangeEnd(first, last));
}

/** Of the bytes that start with `first`: those before `field` (0), zeros in its place (1), or those after it (2). */
export function zeroedPart(
  bytes: Uint8Array,
  first: SourceSpan<unknown>,
  field: typeof first,
  part: number,
): Uint8Array {
  const [start, end] = [field.start - first.start, field.end - first.start];
  if (field.source !== first.source || start < 0 || end > bytes.length)
    fail("expression", "the field given to `zeroed` lies outside the range");
  return part === 1 ? new Uint8Array(end - start) : part ? bytes.subarray(end) : bytes.subarray(0, start);
}

export function zeroBytes(budget: Budget, count: number): Uint8Array {
  charge(budget, count / 8);
  return new Uint8Array(count);
}

/** Only the cursor knows where it is in the space that it is moving through. */
export function positionIn(
  space: { origin: number; position: number } | undefined,
  current: unknown,
  here: number,
): number | undefined {
  return space && space === current ? here - space.origin : space?.position;
}

export function usableMarker(marker: Uint8Array): Uint8Array {
  return marker.length ? marker : fail("expression", "a marker is empty");
}

export function peek(bytes: Uint8Array, at: number, end: number): number {
  return at < end ? bytes[at] : -1;
}

export function lastOffsetOf(
  budget: Budget,
  bytes: Uint8Array,
  marker: Uint8Array,
  within: number,
  origin: number,
  end: number,
): number {
  const start = Math.max(origin, end - within);
  const found = findLastMarker(metered(budget, bytes.subarray(start, end)), marker);
  return found < 0 ? found : start + found - origin;
}

/** The bytes from `offset` to the next multiple of `alignment`. */
export function padding(offset: number, alignment: number): number {
  return alignment > 0 ? (alignment - (offset % alignment)) % alignment : fail("invalid", "cannot align to 0");
}

export function rangeEnd(first: SourceSpan<unknown>, last: SourceSpan<unknown>): number {
  if (first.source === last.source && last.end >= first.start) return last.end;
  fail("expression", "the fields given to `raw` are not in sequence");
}

/** The constructor then makes plain objects, as `{}` does. */
export function makingPlain(make: { prototype: unknown }): unknown {
  make.prototype = Object.prototype;
  return make;
}

/** Whether what was read is what `writes` gives. That leaves out the fields of a struct which fill themselves in. */
export function isStoredAs(stored: unknown, written: unknown): boolean {
  if (!isRecord(written)) return equals(stored, written);
  return Object.keys(written).every((key) => isStoredAs(own(stored, key), written[key]));
}
