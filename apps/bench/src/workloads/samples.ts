import { binaryParser, binfmt, container, kaitai, load, protodef, repeated, restructure, seq } from "../peers.ts";
import { HAND, seededRandom, times, type Workload } from "../workload.ts";

type Samples = { total: number; samples: number[] };

function decode(b: Uint8Array): Samples {
  const view = new DataView(b.buffer, b.byteOffset, b.length);
  const count = view.getUint32(0, true);
  const samples = new Array(count);
  for (let i = 0; i < count; i++) samples[i] = view.getInt16(4 + i * 2, true);
  return { total: count, samples };
}

function encode({ samples }: Samples): Uint8Array {
  const b = new Uint8Array(4 + samples.length * 2);
  const view = new DataView(b.buffer);
  view.setUint32(0, samples.length, true);
  for (let i = 0; i < samples.length; i++) view.setInt16(4 + i * 2, samples[i], true);
  return b;
}

export const samples: Workload<Samples> = {
  title: "u32 count, 8,000 × i16",
  group: "headline",
  make(scale) {
    const random = seededRandom();
    const value = { total: 8000 * scale, samples: times(8000 * scale, () => random(65536) - 32768) };
    return { value, bytes: Buffer.from(encode(value)) };
  },
  contenders: {
    binfmt: () => binfmt("endian little\nstruct Samples { total: u32; samples: i16[total] }"),
    [HAND]: () => ({ decode, encode }),
    "binary-parser": () =>
      binaryParser(
        new (load("binary-parser").Parser)().uint32le("total").array("samples", { length: "total", type: "int16le" }),
      ),
    protodef: () => protodef(container({ total: "lu32", samples: ["array", { count: "total", type: "li16" }] })),
    restructure() {
      const r = load("restructure");
      return restructure(new r.Struct({ total: r.uint32le, samples: new r.Array(r.int16le, "total") }));
    },
    kaitai: () => kaitai("le", seq({ total: "u4", samples: repeated("s2", "total") })),
  },
};
