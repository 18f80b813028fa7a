import { CodecError, refuse } from "./errors.ts";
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
  /** The arguments that read `data` back, if they are not those that it was written with. */
  argumentsOf?(data: Uint8Array, args: readonly CodecArgument[]): readonly CodecArgument[];
}

export function codecOf({ read, continues, write, argumentsOf }: StreamFormat): Codec {
  const codec: Codec = {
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
      const stored = sink.finish();
      verify(codec, stored, argumentsOf?.(data, args) ?? args, data);
      return stored;
    },
  };
  return codec;
}

/** No compressor is trusted with a user's file. */
function verify(codec: Codec, stored: Uint8Array, args: readonly CodecArgument[], content: Uint8Array): void {
  let result: ReturnType<Codec["decode"]>;
  try {
    result = codec.decode(stored, args, content.length);
  } catch (error) {
    refuse(`what was compressed does not read back: ${(error as Error).message}`);
  }
  const { data, consumed } = result;
  let same = consumed === stored.length && data.length === content.length;
  for (let at = 0; same && at < data.length; at++) same = data[at] === content[at];
  if (!same) refuse("what was compressed does not read back as its content");
}
