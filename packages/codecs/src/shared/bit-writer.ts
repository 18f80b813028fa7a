import type { Sink } from "./sink.ts";

/** Fills each byte from its lowest bit. */
export class BitWriter {
  private pending = 0;
  private count = 0;

  constructor(private readonly sink: Sink) {}

  /** At most 24 bits. */
  put(value: number, width: number): void {
    this.pending |= value << this.count;
    for (this.count += width; this.count >= 8; this.count -= 8) {
      this.sink.byte(this.pending);
      this.pending >>>= 8;
    }
  }

  align(): void {
    this.put(0, -this.count & 7);
  }
}
