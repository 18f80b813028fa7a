import { deflate } from "../codecs/compression.ts";
import { Inflater } from "../codecs/deflate.ts";
import type { Step } from "../codecs/transform.ts";
import type { Budget } from "../limits.ts";
import { FileWindow } from "../pull/file-window.ts";
import { type Pulling, tooLargeToLoad } from "../pull/window.ts";
import type { Meter } from "./meter.ts";
import type { SpanTracer } from "./tracer.ts";

const STEPS_PER_BYTE_SEEN = 1 / 64;
const STEPS_PER_PEEK = 1 / 8;
const STEPS_PER_LOAD = 32;
const STEPS_PER_CODEC = 256;
/** Searches and streams go on in pieces that grow to this, and each is paid for. */
const MAX_PIECE = 16_384;
const MAX_LOAD = 2 ** 26;

/** The input as all candidates see it. It charges the current one for each byte that it looks at. */
export class ScanWindow extends FileWindow {
  declare meter: Meter;
  /** The block in which signatures are being sought. Most candidates need no other. */
  home: { from: number; bytes: Uint8Array } = { from: 0, bytes: new Uint8Array() };

  /** The new block may lie in the memory of the last. */
  moveHome(from: number, bytes: Uint8Array): void {
    this.home = { from, bytes };
    this.to = this.from;
  }

  protected override *fill(at: number, wanted: number): Pulling<void> {
    const { from, bytes } = this.home;
    if (at < from || at + wanted > from + bytes.length) {
      if (wanted > MAX_LOAD) tooLargeToLoad(wanted);
      this.meter.reach(at + wanted);
      this.meter.spend(STEPS_PER_LOAD);
      return yield* super.fill(at, wanted);
    }
    this.bytes = bytes;
    this.from = from;
    this.to = from + bytes.length;
  }

  override view(start: number, end: number): Pulling<Uint8Array> {
    this.meter.reach(end);
    this.meter.spend((end - start) * STEPS_PER_BYTE_SEEN);
    return super.view(start, end);
  }

  override peek(at: number, end: number): Pulling<number> {
    if (at < end) this.meter.reach(at);
    this.meter.spend(STEPS_PER_PEEK);
    return super.peek(at, end);
  }

  override peekLoaded(at: number, end: number): number | undefined {
    this.meter.spend(STEPS_PER_PEEK);
    return super.peekLoaded(at, end);
  }

  override *find(start: number, end: number, marker: Uint8Array, step: number): Pulling<number> {
    for (let at = start, piece = 512 * step; at < end; at += piece, piece *= piece < MAX_PIECE ? 2 : 1) {
      const stop = Math.min(end, at + piece + marker.length - 1);
      const found = yield* super.find(at, stop, marker, step);
      const reached = found < 0 ? stop : found;
      this.meter.reach(reached);
      this.meter.spend((reached - at) * STEPS_PER_BYTE_SEEN);
      if (found >= 0) return found;
    }
    return -1;
  }

  override *decodeVia(
    budget: Budget & { tracer?: SpanTracer },
    steps: Step[],
    start: number,
    end: number,
    delimited: boolean,
  ): Pulling<{ data: Uint8Array; consumed: number }> {
    this.meter.reach(start + STEPS_PER_CODEC);
    this.meter.spend(STEPS_PER_CODEC);
    if (steps.length === 1 && steps[0][0] === deflate && budget.tracer?.isAtUnusedBytes)
      return { data: new Uint8Array(), consumed: yield* this.deflatedLength(start, end) };
    const decoded = yield* super.decodeVia(budget, steps, start, end, delimited);
    this.meter.spend(decoded.data.length * STEPS_PER_BYTE_SEEN);
    return decoded;
  }

  /** Keeps none of the output, so the stream may have any size. */
  private *deflatedLength(start: number, end: number): Pulling<number> {
    let produced = 0;
    const inflater = new Inflater((part) => {
      produced += part.length;
    });
    for (let at = start, piece = 256; ; at += piece, piece *= piece < MAX_PIECE ? 2 : 1) {
      produced = 0;
      const length = inflater.push(yield* this.viewUpTo(at, piece, end));
      this.meter.spend(produced * STEPS_PER_BYTE_SEEN);
      if (length !== undefined) return length;
    }
  }
}
