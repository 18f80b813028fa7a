import { toBytes } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { BinaryInput, Chunks } from "../format.ts";
import { type Pulling, tooLargeToLoad, Window } from "./window.ts";

const MIN_BUFFER = 65_536;

/** Takes chunks only when a reader needs them, which is what gives backpressure. */
export class StreamWindow extends Window {
  readonly random = false;
  /** Nothing before this is needed again. */
  released = 0;
  onData: ((size: number) => void) | undefined;
  private buffer = new Uint8Array();
  private ended = false;
  private requested: Promise<IteratorResult<BinaryInput>> | undefined;
  private readonly chunks: AsyncIterator<BinaryInput> | Iterator<BinaryInput>;

  constructor(chunks: Chunks) {
    super();
    this.chunks = iteratorOf(chunks);
  }

  override *view(start: number, end: number): Pulling<Uint8Array> {
    // Whether or not they are still in the buffer, so that the result does not depend on how the input was cut.
    if (start < this.released)
      fail("not-streamable", "it covers bytes that the stream has let go; `verify: false` skips checksums");
    return yield* super.view(start, end);
  }

  protected *fill(at: number, size: number): Pulling<void> {
    if (at < this.from) fail("not-streamable", "it lies in bytes that the stream has let go");
    while (this.to < at + size && !this.ended) {
      this.take((yield this.request()) as IteratorResult<BinaryInput>);
    }
  }

  /** Twice as many, unless the source pauses: the value may be complete, and its sender waiting for an answer. */
  protected override *worthRetrying(start: number, size: number, patience: number): Pulling<number> {
    yield* this.fill(start, size + 1);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const pause = new Promise((resolve) => {
      timer = setTimeout(resolve, patience);
    });
    while (this.to < start + size * 2 && !this.ended) {
      const next = yield Promise.race([this.request(), pause]);
      if (!next) break;
      this.take(next as IteratorResult<BinaryInput>);
    }
    clearTimeout(timer);
    return Math.max(size + 1, this.to - start);
  }

  private request(): Promise<IteratorResult<BinaryInput>> {
    this.requested ??= Promise.resolve(this.chunks.next());
    return this.requested;
  }

  private take(next: IteratorResult<BinaryInput>): void {
    this.requested = undefined;
    if (next.done) this.ended = true;
    else this.append(toBytes(next.value));
  }

  /** Copies, because the producer may use its buffer again. A full buffer is left to the views of it. */
  private append(chunk: Uint8Array): void {
    if (this.to - this.from + chunk.length > this.buffer.length) {
      const from = Math.min(this.released, this.to);
      const kept = this.bytes.subarray(from - this.from);
      if (kept.length + chunk.length >= 2 ** 31) tooLargeToLoad(kept.length + chunk.length);
      this.buffer = new Uint8Array(Math.max(MIN_BUFFER, kept.length * 2 + chunk.length));
      this.buffer.set(kept);
      this.from = from;
    }
    this.buffer.set(chunk, this.to - this.from);
    this.to += chunk.length;
    this.bytes = this.buffer.subarray(0, this.to - this.from);
    this.onData?.(chunk.length);
  }

  async close(): Promise<void> {
    if (this.ended) return;
    const closed = Promise.resolve(this.chunks.return?.());
    // A source that still owes a chunk closes only after that.
    if (this.requested) closed.catch(() => {});
    else await closed;
  }
}

function iteratorOf(chunks: Chunks): AsyncIterator<BinaryInput> | Iterator<BinaryInput> {
  if (ArrayBuffer.isView(chunks)) return [chunks].values();
  if (typeof chunks === "object" && chunks !== null) {
    if (Symbol.asyncIterator in chunks) return chunks[Symbol.asyncIterator]();
    if (Symbol.iterator in chunks) return chunks[Symbol.iterator]();
    if ("getReader" in chunks) {
      const reader = chunks.getReader();
      const stop = async () => ({ done: true as const, value: await reader.cancel() });
      return { next: () => reader.read() as Promise<IteratorResult<BinaryInput>>, return: stop };
    }
  }
  throw new TypeError("Expected an iterable of chunks, a Node stream or a web stream.");
}
