/**
 * A stand-in for a `Uint8Array` that is too large to load, so that the usual readers and the writer run on it.
 * Whatever looks at it gets the real bytes. What needs real memory, such as a native function, throws.
 */
import { sameBytes } from "../byte-arrays.ts";
import { type Far, farOf, inMemory } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Pages } from "./pages.ts";
import { Rope, type Strand } from "./rope.ts";

const CHUNK = 1_048_576;
const BLOCK = 65_536;
const MAX_LOADED = 268_435_456;
/** A result for fewer bytes is not worth its key. */
const LEAST_REMEMBERED = 16_384;

/** What all the stand-ins of one edit share. */
interface Context {
  input: Rope;
  /** A view of up to this many bytes is a real array. */
  maxBytes: number;
  /** Chunks to use again. Left to the collector, they would pile up. */
  spare: Uint8Array[];
  /** By computation, and then by the range of the input. */
  results: Map<unknown, Map<string, unknown>>;
}

/** Stands for the `ArrayBuffer`: a `subarray` shares it, and its identity tells an edit where bytes came from. */
class Store {
  constructor(public rope: Rope) {}

  /** Keeps `new Uint8Array(store)` from making an empty array. */
  [Symbol.iterator](): never {
    throw new NotInMemory();
  }
}

class NotInMemory extends TypeError {
  constructor() {
    super("These bytes of a large file are not in memory. Their `slice()` is.");
  }
}

export function farBytes(input: Pages, maxBytes: number): Uint8Array {
  const context = { input: Rope.of(input), maxBytes, results: new Map(), spare: [] };
  return new Stretch(context, new Store(context.input), 0, input.size).bytes;
}

/** What the bytes are made of, counted from their start. */
export function strandsOf(bytes: Uint8Array): Strand[] {
  const stretch = farOf(bytes) as Stretch | undefined;
  return stretch?.strands() ?? [{ start: 0, end: bytes.length, data: bytes, shift: 0 }];
}

class Stretch implements Far {
  readonly bytes = new Proxy<Stretch>(this, HANDLER) as unknown as Uint8Array;

  constructor(
    private readonly context: Context,
    readonly buffer: Store,
    readonly byteOffset: number,
    readonly length: number,
  ) {}

  /** The input itself is never written to. */
  get writable(): Rope {
    const { buffer, context } = this;
    if (buffer.rope === context.input) buffer.rope = Rope.of(context.input.input);
    return buffer.rope;
  }

  part(start: number, end: number, buffer = this.buffer): Stretch {
    return new Stretch(this.context, buffer, this.byteOffset + start, end - start);
  }

  view(start: number, end: number): Uint8Array {
    if (end - start <= this.context.maxBytes) return this.load(start, end);
    const { rope } = this.buffer;
    // A change to a field of the draft must not show in the input.
    return this.part(start, end, rope === this.context.input ? new Store(rope) : this.buffer).bytes;
  }

  load(start = 0, end = this.length): Uint8Array {
    if (end - start > MAX_LOADED) fail("limit", `${end - start} bytes are too many to hold in memory`);
    const bytes = new Uint8Array(end - start);
    this.copyInto(bytes, start);
    return bytes;
  }

  copyInto(into: Uint8Array, start: number): void {
    this.buffer.rope.copyInto(into, this.byteOffset + start);
  }

  blank(length: number): Uint8Array {
    return new Stretch(this.context, new Store(new Rope(this.buffer.rope.input)), 0, length).bytes;
  }

  *chunks(): Generator<Uint8Array> {
    const { spare } = this.context;
    const memory = spare.pop() ?? new Uint8Array(CHUNK);
    for (let at = 0; at < this.length; at += CHUNK) {
      const chunk = memory.subarray(0, this.length - at);
      this.copyInto(chunk, at);
      yield chunk;
    }
    spare.push(memory);
  }

  dataView(): DataView {
    const memory = new Uint8Array(8);
    const numbers = new DataView(memory.buffer);
    const get = (_: DataView, method: "getUint16") => (at: number, little: boolean) => {
      this.copyInto(memory, at);
      return numbers[method](0, little);
    };
    return new Proxy(numbers, { get });
  }

  strands(): Strand[] {
    const { byteOffset: by } = this;
    return this.buffer.rope
      .between(by, by + this.length)
      .map(({ start, end, data, shift }) => ({ start: start - by, end: end - by, data, shift: shift + by }));
  }

  /** Bytes that are the same range of the input in both are not looked at. */
  equals(other: Uint8Array): boolean {
    const theirs = strandsOf(other);
    const isOfInput = (farOf(other) as Stretch | undefined)?.context === this.context;
    let [known, next] = [0, 0];
    for (const { start, end, data, shift } of isOfInput ? this.strands() : []) {
      while (theirs[next]?.end <= start) next++;
      for (let i = next; !data && theirs[i]?.start < end; i++) {
        if (theirs[i].data || theirs[i].shift !== shift) continue;
        if (!this.matches(other, known, Math.max(start, theirs[i].start))) return false;
        known = Math.min(end, theirs[i].end);
      }
    }
    return this.matches(other, known, this.length);
  }

  private matches(other: Uint8Array, start: number, end: number): boolean {
    for (let at = start; at < end; at += BLOCK) {
      const stop = Math.min(end, at + BLOCK);
      if (!sameBytes(this.load(at, stop), inMemory(other.subarray(at, stop)))) return false;
    }
    return true;
  }

  remembered<Result>(computation: unknown, compute: () => Result): Result {
    const [strand] = this.length < LEAST_REMEMBERED ? [] : this.strands();
    if (!strand || strand.data || strand.end - strand.start < this.length) return compute();
    const { results } = this.context;
    const known = results.get(computation) ?? new Map<string, unknown>();
    const key = `${strand.shift}+${this.length}`;
    if (!known.has(key)) results.set(computation, known.set(key, compute()));
    return known.get(key) as Result;
  }

  set(source: ArrayLike<number>, at: number): void {
    if (at < 0 || at + source.length > this.length) throw new RangeError("offset is out of bounds");
    if (!source.length) return;
    const start = this.byteOffset + at;
    const from = source instanceof Uint8Array ? (farOf(source) as Stretch | undefined) : undefined;
    if (from?.context === this.context)
      this.writable.copyFrom(from.buffer.rope, from.byteOffset, from.byteOffset + from.length, start);
    else this.writable.room(start, start + source.length).set(from?.load() ?? source);
  }

  /** Resolves the arguments of `subarray` and its kin. */
  range(start = 0, end = this.length): [number, number] {
    const { length } = this;
    const resolve = (index: number) =>
      Math.max(0, Math.min(length, Math.trunc(index < 0 ? length + index : index) || 0));
    return [resolve(start), Math.max(resolve(start), resolve(end))];
  }
}

type Self = Uint8Array & { far: Stretch };

/** The methods that need not load the whole. */
const METHODS: Record<string | symbol, unknown> = {
  __proto__: null,
  constructor: Uint8Array,
  subarray(this: Self, start?: number, end?: number) {
    return this.far.part(...this.far.range(start, end)).bytes;
  },
  slice(this: Self, start?: number, end?: number) {
    return this.far.load(...this.far.range(start, end));
  },
  at(this: Self, index: number) {
    return this[index < 0 ? this.length + index : index];
  },
  set(this: Self, source: ArrayLike<number>, at = 0) {
    this.far.set(source, at);
  },
  fill(this: Self, byte: number, from?: number, to?: number) {
    const { far } = this;
    const [start, end] = far.range(from, to);
    if (byte === 0 && end - start > CHUNK) far.set(far.blank(end - start), start);
    else if (end > start) far.writable.room(far.byteOffset + start, far.byteOffset + end).fill(byte);
    return this;
  },
  indexOf(this: Self, byte: number, from?: number) {
    // Most searches end soon.
    for (let [at] = this.far.range(from), size = 256; at < this.length; at += size, size = Math.min(CHUNK, size * 4)) {
      const found = this.far.load(at, Math.min(this.length, at + size)).indexOf(byte);
      if (found >= 0) return at + found;
    }
    return -1;
  },
  *[Symbol.iterator](this: Self) {
    for (let at = 0; at < this.length; at += BLOCK) yield* this.slice(at, at + BLOCK);
  },
};

/** Any other method runs on a copy, which replaces the bytes if the method returns it, as `reverse` does. */
function onCopy(method: (...parts: unknown[]) => unknown) {
  return function (this: Self, ...parts: unknown[]) {
    const copy = this.far.load();
    const result = method.apply(copy, parts);
    if (result !== copy) return result;
    this.set(copy);
    return this;
  };
}

function indexIn({ length }: Stretch, key: string | symbol): number {
  const index = typeof key === "string" && key.charCodeAt(0) <= 57 ? Number(key) : -1;
  return index < length && Number.isInteger(index) ? index : -1;
}

const SAMPLE = /* @__PURE__ */ new Uint8Array();

const HANDLER: ProxyHandler<Stretch> = {
  get(stretch, key) {
    if (key === "far") return stretch;
    if (key === "length" || key === "byteLength") return stretch.length;
    const index = indexIn(stretch, key);
    if (index >= 0) return stretch.buffer.rope.byteAt(stretch.byteOffset + index);
    if (key === "buffer" || key === "byteOffset") return stretch[key];
    const inherited = Reflect.get(SAMPLE, key);
    return METHODS[key] ?? (typeof inherited === "function" ? onCopy(inherited) : inherited);
  },
  set(stretch, key, byte) {
    const index = indexIn(stretch, key);
    if (index >= 0) stretch.writable.setByte(stretch.byteOffset + index, byte);
    return true;
  },
  has: (stretch, key) => indexIn(stretch, key) >= 0 || key in SAMPLE,
  getPrototypeOf: () => Uint8Array.prototype,
  // An expression may ask a struct or bytes for a member of its own, which must not find the `Stretch`'s.
  getOwnPropertyDescriptor: (stretch, key) =>
    key === "length" ? Reflect.getOwnPropertyDescriptor(stretch, key) : undefined,
  ownKeys() {
    throw new NotInMemory();
  },
};
