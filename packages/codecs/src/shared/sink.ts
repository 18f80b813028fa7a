import { damaged, tooLarge } from "./errors.ts";

/** The largest array that every supported engine can make, with positions that fit 32-bit arithmetic. */
const MAX_SIZE = 2 ** 31 - 1;

/** Output that grows as it is produced, never by what a header claims, and not beyond its limit. */
export class Sink {
  bytes = new Uint8Array();
  size = 0;
  /** A match cannot reach before this. */
  floor = 0;
  readonly limit: number;

  constructor(limit = MAX_SIZE) {
    this.limit = Math.min(Math.floor(limit), MAX_SIZE);
  }

  /** How much more the limit allows. */
  get room(): number {
    return this.limit - this.size;
  }

  reserve(more: number): void {
    const needed = this.size + more;
    if (needed <= this.bytes.length) return;
    if (needed > this.limit) tooLarge();
    const larger = new Uint8Array(Math.min(this.limit, Math.max(needed, 2 * this.bytes.length, 64)));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  byte(value: number): void {
    if (this.size === this.bytes.length) this.reserve(1);
    this.bytes[this.size++] = value;
  }

  put(from: Uint8Array | readonly number[]): void {
    this.reserve(from.length);
    this.bytes.set(from, this.size);
    this.size += from.length;
  }

  /** Repeats earlier output, which may overlap what it adds. */
  match(distance: number, length: number): void {
    if (distance < 1 || distance > this.size - this.floor) damaged("a match starts before the data does");
    this.reserve(length);
    const { bytes } = this;
    const [from, end] = [this.size - distance, this.size + length];
    if (length <= 32) for (let at = this.size; at < end; at++) bytes[at] = bytes[at - distance];
    else for (let at = this.size; at < end; at += at - from) bytes.copyWithin(at, from, Math.min(at, from + end - at));
    this.size = end;
  }

  /** Little-endian. */
  uint(value: number, size: number): void {
    for (let i = 0; i < size; i++) this.byte(Math.floor(value / 256 ** i));
  }

  varint(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.byte(rest | 0x80);
    this.byte(rest);
  }

  /** A view, valid until more is added. */
  since(start: number): Uint8Array {
    return this.bytes.subarray(start, this.size);
  }

  finish(): Uint8Array {
    return this.size === this.bytes.length ? this.bytes : this.bytes.slice(0, this.size);
  }
}
