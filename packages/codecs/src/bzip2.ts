import wasm from "bzip2-wasm/bzip2-1.0.8/bzip2.wasm";
import { decode } from "seek-bzip";
import { type Codec, codecOf } from "./shared/codec.ts";
import { CodecError, damaged, refuse } from "./shared/errors.ts";
import type { Sink } from "./shared/sink.ts";
import { Source } from "./shared/source.ts";
import { wasmLibrary } from "./shared/wasm.ts";

/** seek-bzip reads. libbzip2 writes; this build of it cannot say where a stream ends. */
export const bzip2: Codec = /* @__PURE__ */ codecOf({ read, continues: (source) => source.has(MAGIC), write });

const MAGIC = [0x42, 0x5a, 0x68];
/** Blocks of 900 kB, the command's default. */
const LEVEL = 9;

const libbzip2 = /* @__PURE__ */ wasmLibrary(wasm, "bzip2", {
  memory: "memory",
  malloc: "malloc",
  free: "free",
  start: ["emscripten_stack_init", "__wasm_call_ctors"],
  resizeHeap: "emscripten_resize_heap",
  memcpy: "emscripten_memcpy_big",
});

function read(source: Source, sink: Sink): void {
  new Source(source.rest).expect(MAGIC, "a bzip2 stream");
  const input = {
    readByte: () => source.byte(),
    read(into: Uint8Array, at: number, length: number) {
      into.set(source.take(length), at);
      return length;
    },
  };
  try {
    decode(input, { writeByte: (byte) => sink.byte(byte) });
  } catch (error) {
    if (error instanceof CodecError) throw error;
    const { message } = error as Error;
    if (message.startsWith("Obsolete")) refuse("the randomised blocks of bzip2 before 0.9.5 are not supported");
    damaged(message.includes("CRC") ? "the checksum of its content is wrong" : "a bzip2 block is not valid");
  }
}

function write(data: Uint8Array, sink: Sink): void {
  // The most that libbzip2's manual allows for.
  const capacity = Math.ceil(1.01 * data.length) + 600;
  libbzip2(({ run, allocate, bytes }) => {
    const [from, to] = [allocate(data), allocate(capacity)];
    const size = allocate(Uint8Array.of(capacity, capacity >> 8, capacity >> 16, capacity >> 24));
    const status = run("BZ2_bzBuffToBuffCompress", to, size, from, data.length, LEVEL, 0, 0);
    if (status) refuse(`libbzip2 failed with the error ${status}`);
    sink.put(bytes(to, new Source(bytes(size, 4)).uint(4)));
  });
}
