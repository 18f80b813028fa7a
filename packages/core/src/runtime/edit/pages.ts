/** Fills `into` with the input's bytes from `offset` on, without waiting. */
export type ReadNow = (into: Uint8Array, offset: number) => void;

const PAGE = 8192;
const CACHED_PAGES = 256;

/** The input of an edit that does not load it. Only the pages that were used last are in memory. */
export class Pages {
  private readonly cached = new Map<number, Uint8Array>();
  private page: Uint8Array = new Uint8Array();
  private pageStart = 0;

  constructor(
    readonly size: number,
    private readonly readNow: ReadNow,
  ) {}

  byteAt(at: number): number {
    this.turnTo(at);
    return this.page[at - this.pageStart];
  }

  copyInto(into: Uint8Array, offset: number): void {
    if (into.length > PAGE) this.readNow(into, offset);
    else {
      for (let done = 0; done < into.length; ) {
        this.turnTo(offset + done);
        const from = offset + done - this.pageStart;
        const part = this.page.subarray(from, from + into.length - done);
        into.set(part, done);
        done += part.length;
      }
    }
  }

  private turnTo(at: number): void {
    if (at >= this.pageStart && at < this.pageStart + this.page.length) return;
    const start = at - (at % PAGE);
    let page = this.cached.get(start);
    if (!page) {
      page = new Uint8Array(this.freedMemory() ?? new ArrayBuffer(PAGE), 0, Math.min(PAGE, this.size - start));
      this.readNow(page, start);
      this.cached.set(start, page);
    }
    this.page = page;
    this.pageStart = start;
  }

  /** That of the oldest page, once there are enough. */
  private freedMemory(): ArrayBufferLike | undefined {
    if (this.cached.size < CACHED_PAGES) return undefined;
    const [[start, { buffer }]] = this.cached;
    this.cached.delete(start);
    this.page = new Uint8Array();
    return buffer;
  }
}
