/** What `show` makes of a value, and the value of text that is typed so. Each tool lays out `hex` and `bin` itself. */
import { fail, show as quoted } from "../runtime/errors.ts";
import type { Display, IntegerShape, Json } from "../runtime/schema.ts";
import { fromHex, toHex } from "../runtime/values/hex.ts";
import type { Place } from "../runtime/values/locate.ts";
import { guid, ip, mac, uuid } from "./addresses.ts";
import type { BytesNotation, Notation } from "./notation.ts";
import { dosdate, dostime, filetime, mactime, time } from "./times.ts";

type Shape = Place["shape"];

const octal: Notation<bigint> = {
  expected: "a number such as 0o644",
  print: (number) => number.toString(8).replace(/^-?/, "$&0o"),
  parse: (text) => (/^0[0-7]+$/.test(text) ? BigInt(`0o${text}`) : undefined),
};

const OF_INTEGERS: Partial<Record<Display, Notation<bigint>>> = { octal, time, mactime, filetime, dostime, dosdate };
const OF_BYTES: Partial<Record<Display, BytesNotation>> = { uuid, guid, ip, mac };

/** The longest bytes that any notation takes. */
const MAX_BYTES = 16;

/**
 * The value at `place` as its `show` has it, such as `192.0.2.1`. `undefined` where the plain form has to do: for a
 * DOS date in month 0, say. `show` is for a field that the schema does not list.
 */
export function shownText(place: Place, show = place.show): string | undefined {
  if (!show) return undefined;
  const { value, shape } = place;
  if (typeof value === "bigint" || Number.isInteger(value))
    return integerNotation(show, shape)?.print(BigInt(value as number));
  const isShort = (value instanceof Uint8Array || Array.isArray(value)) && value.length <= MAX_BYTES;
  const isBytes = holdsBytes(shape) || (shape.kind === "unknown" && value instanceof Uint8Array);
  return isShort && isBytes ? OF_BYTES[show]?.print(Uint8Array.from(value as Iterable<number>)) : undefined;
}

/** The JSON form of `text`, or `undefined` if `show` does not apply to this shape. Throws a `Fault` for other text. */
export function jsonOfShown(show: Display, shape: Shape, text: string): Json | undefined {
  const ofBytes = OF_BYTES[show];
  if (ofBytes && holdsBytes(shape)) {
    const bytes = parse(ofBytes, text);
    checkLength(text, bytes, shape.length);
    return shape.kind === "bytes" ? toHex(bytes) : [...bytes];
  }
  const notation = shape.kind === "integer" ? integerNotation(show, shape) : undefined;
  if (!notation) return undefined;
  const number = parse(notation, text);
  const { min, max } = shape as IntegerShape;
  if ((min !== undefined && number < BigInt(min)) || (max !== undefined && number > BigInt(max))) {
    const [word, bound] = min !== undefined && number < BigInt(min) ? ["first", min] : ["last", max as number];
    fail("range", `${text} is out of range: the ${word} is ${notation.print(BigInt(bound)) ?? bound}`);
  }
  return String(number);
}

function parse<Value>(notation: Notation<Value>, text: string): Value {
  return notation.parse(text.trim()) ?? fail("wrong-type", `expected ${notation.expected}, found ${quoted(text)}`);
}

function checkLength(text: string, { length }: Uint8Array, room: number | undefined): void {
  if (length !== (room ?? length)) fail("length", `${text} takes ${length} bytes, and this field has ${room}`);
}

function holdsBytes(shape: Shape): shape is Extract<Shape, { kind: "bytes" | "array" }> {
  const item = shape.kind === "array" ? shape.item : undefined;
  return shape.kind === "bytes" || (item?.kind === "integer" && item.min === 0 && item.max === 255);
}

/** An integer holds the widest address that it can. So one byte of an address is not itself shown as one. */
function integerNotation(show: Display, shape: Shape): Notation<bigint> | undefined {
  const ofBytes = OF_BYTES[show];
  if (!ofBytes) return shape.kind === "integer" || shape.kind === "unknown" ? OF_INTEGERS[show] : undefined;
  const max = shape.kind === "integer" ? BigInt(shape.max ?? 0) : 0n;
  const width = ofBytes.integerWidths.findLast((each) => max >= 256n ** BigInt(each) - 1n);
  if (!width) return undefined;
  return {
    expected: ofBytes.expected,
    print(number) {
      const bytes = fromHex(number.toString(16).padStart(2 * width, "0"));
      return bytes?.length === width ? ofBytes.print(bytes) : undefined;
    },
    parse(text) {
      const bytes = ofBytes.parse(text);
      if (bytes) checkLength(text, bytes, width);
      return bytes && BigInt(`0x${toHex(bytes)}`);
    },
  };
}
