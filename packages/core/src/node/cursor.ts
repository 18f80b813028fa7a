/** Reading and writing values one after another. */
import { concatBytes } from "../runtime/bytes.ts";
import { DecodeError } from "../runtime/errors.ts";
import type { EncodeOptions, FieldNode, Format, StreamOptions } from "../runtime/format.ts";
import { type Channel, type CursorTarget, openChannel } from "./channels.ts";

export interface Cursor {
  /** Where the next value starts. On a stream: how many bytes of values have passed. */
  readonly position: number;
  /** The offsets of the definition, and of an error, count from the value's start. A failed read does not move on. */
  read<Value>(format: Format<Value, never>, options?: StreamOptions): Promise<Value>;
  /** Returns the new position. A value that cannot be written writes nothing. */
  write<In>(format: Pick<Format<unknown, In>, "encode">, value: NoInfer<In>, options?: EncodeOptions): Promise<number>;
  /** Whether no byte is left to read. On a stream, it waits to find out. */
  atEnd(): Promise<boolean>;
}

/** Calls take their turn, even if they are not awaited. The target stays open: closing it is up to the caller. */
export function createCursor(target: CursorTarget, { offset = 0 }: { offset?: number } = {}): Cursor {
  if (!Number.isSafeInteger(offset) || offset < 0) throw new TypeError(`${offset} is not an offset.`);
  return new BufferedCursor(openChannel(target, offset), offset);
}

const FIRST_SLICE = 256;

class BufferedCursor implements Cursor {
  /** What has been fetched from the position on. */
  private ahead: Uint8Array = new Uint8Array();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly channel: Channel,
    public position: number,
  ) {}

  read<Value>(format: Format<Value, never>, options?: StreamOptions): Promise<Value> {
    return this.inTurn(async () => {
      const isSequential = await this.fetchValue(format, options);
      const { value, end } = format.decodeAt(this.ahead, 0, options);
      const size = isSequential ? end : Math.max(end, reachOf(format.inspect(this.ahead, options).tree));
      this.ahead = this.ahead.subarray(size);
      this.position += size;
      return value;
    });
  }

  write<In>(format: Pick<Format<unknown, In>, "encode">, value: In, options?: EncodeOptions): Promise<number> {
    let bytes: Uint8Array;
    try {
      // At once, so that the caller may change the value for the next call.
      bytes = format.encode(value, options);
    } catch (error) {
      return Promise.reject(error);
    }
    const write = async () => {
      if (await this.channel.write(bytes, this.position)) this.ahead = new Uint8Array();
      this.position += bytes.length;
      return this.position;
    };
    // A read that waits for an answer must not hold up the question.
    return this.channel.isDuplex ? write() : this.inTurn(write);
  }

  atEnd(): Promise<boolean> {
    return this.inTurn(async () => !this.ahead.length && !(await this.fetch()));
  }

  private inTurn<T>(run: () => Promise<T>): Promise<T> {
    const result = this.turn.then(run);
    this.turn = result.catch(() => {});
    return result;
  }

  /** Returns whether there was more. */
  private async fetch(): Promise<boolean> {
    const { ahead } = this;
    const chunk = await this.channel.read(this.position + ahead.length, ahead.length);
    if (!chunk) return false;
    const end = ahead.byteOffset + ahead.length;
    if (end + chunk.length <= ahead.buffer.byteLength) {
      this.ahead = new Uint8Array(ahead.buffer, ahead.byteOffset, ahead.length + chunk.length);
    } else {
      // Room to spare keeps a value that arrives in small chunks from being copied for each.
      this.ahead = concatBytes(ahead, new Uint8Array(ahead.length + chunk.length)).subarray(
        0,
        ahead.length + chunk.length,
      );
    }
    this.ahead.set(chunk, ahead.length);
    return true;
  }

  /** Fetches as much as the next value needs, and no more than a chunk beyond. A format with offsets needs it all. */
  private async fetchValue(format: Format<unknown, never>, options?: StreamOptions): Promise<boolean> {
    if (format.size !== undefined) {
      while (this.ahead.length < format.size && (await this.fetch()));
      return true;
    }
    try {
      for await (const _ of format.stream(this.slices(), undefined, { ...options, onLazyError: () => {} })) break;
      return true;
    } catch (error) {
      // Any other fault of the data comes again when it is decoded.
      if (!(error instanceof DecodeError)) throw error;
      if (error.code !== "not-streamable") return true;
    }
    while (await this.fetch());
    return false;
  }

  private async *slices(): AsyncGenerator<Uint8Array> {
    for (let given = 0; given < this.ahead.length || (await this.fetch()); ) {
      const slice = this.ahead.subarray(given, given * 2 + FIRST_SLICE);
      given += slice.length;
      yield slice;
    }
  }
}

/** The end of the last byte that a field covers. */
function reachOf({ span, children = [], data }: FieldNode): number {
  const own = span.length ? span.offset + span.length : 0;
  return data ? own : children.reduce((end, child) => Math.max(end, reachOf(child)), own);
}
