/** Compares a value that was given to a writer with what its bytes read as. */

import { numberToHalf } from "../numbers/numbers.ts";
import type { Step } from "../path.ts";
import type { Gap } from "../read/space.ts";
import type { FieldShape, Schema, Shape } from "../schema.ts";
import { equals } from "./equals.ts";
import { fits } from "./fits.ts";
import { getField, isList, isObject, isRecord } from "./objects.ts";
import { isSurelySame } from "./same.ts";
import { enumValues, resolve, type ShapeOf } from "./shapes.ts";

/** A place in both values. */
export interface Pair {
  parent: Pair | undefined;
  key: Step;
  given: unknown;
  read: unknown;
  field?: FieldShape;
  shape?: Shape;
}

export function stepsTo(pair: Pair): Step[] {
  const steps: Step[] = [];
  for (let each = pair; each.parent; each = each.parent) steps.push(each.key);
  return steps.reverse();
}

export interface Judge {
  /** Whether a stored field may read as something else than it was given. */
  excuses(pair: Pair): boolean;
  /** The same for a computed or derived field. Without this, they are not looked at. */
  excusesWorkedOut?(pair: Pair): boolean;
  /** Whether these may be the gaps that are read. By default they may if they hold those that were given. */
  acceptsGaps?(pair: Pair): boolean;
}

/** The first place at which `read` is not `given`. Other spellings of one value, such as an enum's number, are the same. */
export function firstDifference(schema: Schema, given: unknown, read: unknown, judge: Judge): Pair | undefined {
  return new Comparison(schema, judge).at(schema.root, { parent: undefined, key: "", given, read });
}

/** How often a second arm of the same shape is tried, which nested switches would otherwise multiply. */
const MAX_RETRIES = 10_000;

class Comparison {
  private retries = 0;

  constructor(
    private readonly schema: Schema,
    private readonly judge: Judge,
  ) {}

  at(shape: Shape, pair: Pair): Pair | undefined {
    const found = this.within(shape, pair);
    if (found !== pair) return found;
    pair.shape = shape;
    return this.judge.excuses(pair) ? undefined : pair;
  }

  private within(anyShape: Shape, pair: Pair): Pair | undefined {
    const { given, read } = pair;
    if (given === undefined || read === undefined) return given === read ? undefined : pair;
    const shape = resolve(this.schema, anyShape);
    switch (shape.kind) {
      case "struct":
        return isObject(given) && isRecord(read) ? this.fields(shape, pair) : pair;
      case "array":
        return this.items(shape.item, pair);
      case "switch":
        return this.arms(shape, pair);
      case "oneof": {
        const chosen = shape.alternatives.find(({ name }) => Object.hasOwn(Object(read), name));
        if (!chosen || !Object.hasOwn(Object(given), chosen.name)) return pair;
        return this.member(chosen.shape, pair, chosen.name);
      }
      case "converted": {
        const [storedGiven, storedRead] = [given, read].map((value) => shape.conversion.encode(value as never));
        return this.at(shape.stored, { ...pair, given: storedGiven, read: storedRead });
      }
      case "unclaimed":
        return (this.judge.acceptsGaps?.(pair) ?? holdsGaps(read as Gap[], given as Gap[])) ? undefined : pair;
      case "flags":
        return sameFlags(shape, given, read) ? undefined : pair;
      case "enum":
        return equals(numberOf(shape, given), numberOf(shape, read)) ? undefined : pair;
      case "float":
        return typeof read === "number" && sameFloat(shape.bytes, given, read) ? undefined : pair;
      case "string":
        return given === read || (shape.guessed && spellsUtf8(given, read)) ? undefined : pair;
      case "integer":
        return given === read || equals(given, read) ? undefined : pair;
      default:
        return isList(given) && Array.isArray(given) !== Array.isArray(read)
          ? pair
          : equals(given, read)
            ? undefined
            : pair;
    }
  }

  private member(shape: Shape, parent: Pair, key: string): Pair | undefined {
    return this.at(shape, { parent, key, given: getField(parent.given, key), read: getField(parent.read, key) });
  }

  private fields({ fields }: ShapeOf<"struct">, parent: Pair): Pair | undefined {
    const { judge } = this;
    for (const field of fields) {
      const { name: key, supplied } = field;
      const workedOut = supplied === "computed" || supplied === "derived";
      if (workedOut && !judge.excusesWorkedOut) continue;
      const given = getField(parent.given, key) ?? undefined;
      const read = getField(parent.read, key);
      if (given === read || (given === undefined && fillsItself(field))) continue;
      // It has no bytes, so nothing is lost where the choice that it recorded no longer arises.
      if (field.implied && read === undefined) continue;
      const pair: Pair = { parent, key, given, read, field };
      if (workedOut && (equals(given, read) || judge.excusesWorkedOut?.(pair))) continue;
      if (workedOut && !field.settable) return pair;
      const found = this.at(field.shape, pair);
      if (found) return found;
    }
    return undefined;
  }

  private items(shape: Shape, parent: Pair): Pair | undefined {
    const { given, read } = parent;
    if (!isList(given) || !isList(read) || given.length !== read.length) return parent;
    for (let key = 0; key < given.length; key++) {
      if (isSurelySame(read[key], given[key])) continue;
      const found = this.at(shape, { parent, key, given: given[key], read: read[key] });
      if (found) return found;
    }
    return undefined;
  }

  /** The values do not say which arm they are of, so any that both could be of will do. */
  private arms({ arms }: ShapeOf<"switch">, pair: Pair): Pair | undefined {
    let first: Pair | undefined;
    for (const { shape } of arms) {
      if (!fits(this.schema, shape, pair.read) || !isOfKind(this.schema, shape, pair.given)) continue;
      if (first && ++this.retries > MAX_RETRIES) break;
      const found = this.within(shape, pair);
      if (!found) return undefined;
      first ??= found;
    }
    return first ?? pair;
  }
}

/** An `implied` field under `if` is there to record a choice, so leaving it out says something. */
function fillsItself({ supplied, lazy, implied, optional }: FieldShape): boolean {
  return lazy === true || (supplied !== undefined && !(implied && optional));
}

/** Keeps a struct whose fields all fill themselves in from passing for any value at all. */
function isOfKind(schema: Schema, shape: Shape, given: unknown): boolean {
  const resolved = resolve(schema, shape);
  if (resolved.kind !== "struct") return true;
  return isRecord(given) && (!Object.keys(given).length || resolved.fields.some(({ name }) => name in given));
}

function numberOf(shape: ShapeOf<"enum">, value: unknown): unknown {
  const number = typeof value === "string" ? enumValues(shape).get(value) : value;
  return typeof number === "string" || Number.isInteger(number) ? BigInt(number as number) : (number ?? value);
}

function sameFlags({ members }: ShapeOf<"flags">, given: unknown, read: unknown): boolean {
  const bitsOf = (flags: unknown) =>
    members.reduce(
      (bits, { name, value }) => (getField(flags, name) ? bits | BigInt(value) : bits),
      BigInt((getField(flags, "unknownBits") as number | bigint | undefined) ?? 0),
    );
  return isRecord(given) && (equals(given, read) || bitsOf(given) === bitsOf(read));
}

/** Whether `given` has one character for each byte of `read` in UTF-8, as "Ã©" has for "é". */
function spellsUtf8(given: unknown, read: unknown): boolean {
  if (typeof given !== "string" || typeof read !== "string") return false;
  const bytes = new TextEncoder().encode(read);
  const isAlike = (byte: number, at: number) => Math.min(byte, 0x80) === Math.min(given.charCodeAt(at), 0x80);
  return read.length < bytes.length && given.length === bytes.length && bytes.every(isAlike);
}

/** A float reads as the nearest one that its size can hold. */
function sameFloat(bytes: number, given: unknown, read: number): boolean {
  if (typeof given !== "number" && typeof given !== "bigint") return false;
  const round = bytes === 2 ? numberToHalf : bytes === 4 ? Math.fround : Number;
  return Object.is(round(Number(given)), round(read));
}

/** Whether each of `parts` lies within one of `gaps`, which are in order. Gaps that touch read as one. */
export function holdsGaps(gaps: readonly Gap[], parts: readonly Gap[]): boolean {
  let index = 0;
  return [...parts]
    .sort((a, b) => Number(a.offset) - Number(b.offset))
    .every(({ offset, data }) => {
      while (index + 1 < gaps.length && gaps[index + 1].offset <= offset) index++;
      const start = Number(offset) - (gaps[index]?.offset ?? Number.POSITIVE_INFINITY);
      return !data.length || (start >= 0 && equals(gaps[index].data.subarray(start, start + data.length), data));
    });
}
