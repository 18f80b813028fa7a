import { damaged, endsEarly, refuse } from "./errors.ts";

/** Compressed bytes, and how far they have been read. */
export class Source {
  at = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly overrun: () => never = endsEarly,
  ) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  /** What has not been read. */
  get rest(): Uint8Array {
    return this.bytes.subarray(this.at);
  }

  byte(): number {
    return this.at < this.bytes.length ? this.bytes[this.at++] : this.overrun();
  }

  skip(length: number): void {
    if (length > this.left) this.overrun();
    this.at += length;
  }

  take(length: number): Uint8Array {
    this.skip(length);
    return this.since(this.at - length);
  }

  /** What was read from `start` on. */
  since(start: number): Uint8Array {
    return this.bytes.subarray(start, this.at);
  }

  /** The next bytes, whose length was declared. More input would not make them longer, so overrunning them is damage. */
  block(length: number): Source {
    return new Source(this.take(length), () => damaged("a block is shorter than its content"));
  }

  /** Little-endian. Beyond 53 bits it is rounded, and too large for any use. */
  uint(size: number): number {
    let value = 0;
    for (let i = 0, scale = 1; i < size; i++, scale *= 256) value += this.byte() * scale;
    return value;
  }

  /** Seven bits to a byte, lowest first. */
  varint(maxBytes: number): number {
    for (let i = 0, value = 0; i < maxBytes; i++) {
      const byte = this.byte();
      value += (byte & 0x7f) * 128 ** i;
      if (byte < 0x80) return value;
    }
    return damaged("a number is too long");
  }

  has(magic: readonly number[]): boolean {
    return magic.every((byte, i) => this.bytes[this.at + i] === byte);
  }

  expect(magic: readonly number[], format: string): void {
    if (!magic.every((byte) => this.byte() === byte)) refuse(`this is not the start of ${format}`);
  }
}
