import { CodecError } from "./errors.ts";
import { Sink } from "./sink.ts";
import { Source } from "./source.ts";

export type CodecArgument = number | bigint | boolean | string | Uint8Array;

/** A `Codec` of @binfmt/core. */
export interface Codec {
  /** `sized` says that all of `data` belongs to the field, so that streams which follow the first are read too. */
  decode(
    data: Uint8Array,
    args?: readonly CodecArgument[],
    maxSize?: number,
    sized?: boolean,
  ): { data: Uint8Array; consumed: number };
  encode(data: Uint8Array, args?: readonly CodecArgument[]): Uint8Array;
}

export interface StreamFormat {
  read(source: Source, sink: Sink, args: readonly CodecArgument[]): void;
  /** For a format whose streams can be joined: whether another follows. It may skip what stands between them. */
  continues?(source: Source): boolean;
  write(data: Uint8Array, sink: Sink, args: readonly CodecArgument[]): void;
}

export function codecOf({ read, continues, write }: StreamFormat): Codec {
  return {
    decode(data, args = [], maxSize = undefined, sized = false) {
      const source = new Source(data);
      const sink = new Sink(maxSize);
      try {
        do {
          sink.floor = sink.size;
          read(source, sink, args);
        } while (sized && continues?.(source));
      } catch (error) {
        if (error instanceof CodecError) error.produced += sink.size;
        throw error;
      }
      return { data: sink.finish(), consumed: source.at };
    },
    encode(data, args = []) {
      const sink = new Sink();
      write(data, sink, args);
      return sink.finish();
    },
  };
}
