import type { ArrayHandle, BytesHandle } from "../format.ts";

const CHUNK = 1_048_576;

/** Resolves `start` and `end` as `slice` does. */
function rangeWithin(length: number, start = 0, end = length): [number, number] {
  const resolve = (index: number) => Math.max(0, Math.min(length, Math.trunc(index < 0 ? length + index : index) || 0));
  return [resolve(start), Math.max(resolve(start), resolve(end))];
}

export class FileBytes implements BytesHandle {
  readonly kind = "bytes";
  readonly #read: (offset: number, length: number) => Promise<Uint8Array>;

  constructor(
    readonly offset: number,
    readonly length: number,
    read: (offset: number, length: number) => Promise<Uint8Array>,
  ) {
    this.#read = read;
  }

  read(start?: number, end?: number): Promise<Uint8Array> {
    const [from, to] = rangeWithin(this.length, start, end);
    return this.#read(this.offset + from, to - from);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < this.length; start += CHUNK) yield await this.read(start, start + CHUNK);
  }
}

export class FileArray implements ArrayHandle<unknown> {
  readonly kind = "array";
  readonly #items: (from: number, to: number) => AsyncGenerator<unknown>;

  constructor(
    readonly length: number,
    items: (from: number, to: number) => AsyncGenerator<unknown>,
  ) {
    this.#items = items;
  }

  async at(index: number): Promise<unknown> {
    return index < -this.length ? undefined : (await this.slice(index, index + 1 || undefined))[0];
  }

  async slice(start?: number, end?: number): Promise<unknown[]> {
    const [from, to] = rangeWithin(this.length, start, end);
    const items = [];
    for await (const item of this.#between(from, to)) items.push(item);
    return items;
  }

  [Symbol.asyncIterator](): AsyncGenerator<unknown> {
    return this.#between(0, this.length);
  }

  /** It stops without a look at the next item, which may be where the file is damaged. */
  async *#between(from: number, to: number): AsyncGenerator<unknown> {
    let left = to - from;
    if (left <= 0) return;
    for await (const item of this.#items(from, to)) {
      yield item;
      if (--left === 0) return;
    }
  }
}
