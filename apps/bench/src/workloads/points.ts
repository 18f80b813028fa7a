import { binaryParser, binfmt, container, kaitai, load, protodef, repeated, restructure, seq } from "../peers.ts";
import { HAND, seededRandom, times, type Workload } from "../workload.ts";

type Points = { total: number; points: { x: number; y: number; z: number }[] };

function decode(b: Uint8Array): Points {
  const view = new DataView(b.buffer, b.byteOffset, b.length);
  const count = view.getUint32(0, true);
  const points = new Array(count);
  for (let i = 0, p = 4; i < count; i++, p += 6) {
    points[i] = { x: view.getUint16(p, true), y: view.getUint16(p + 2, true), z: view.getUint16(p + 4, true) };
  }
  return { total: count, points };
}

function encode({ points }: Points): Uint8Array {
  const b = new Uint8Array(4 + points.length * 6);
  const view = new DataView(b.buffer);
  view.setUint32(0, points.length, true);
  for (let i = 0, p = 4; i < points.length; i++, p += 6) {
    const { x, y, z } = points[i];
    view.setUint16(p, x, true);
    view.setUint16(p + 2, y, true);
    view.setUint16(p + 4, z, true);
  }
  return b;
}

export const points: Workload<Points> = {
  title: "u32 count, 1,000 × {3 × u16}",
  group: "headline",
  make(scale) {
    const random = seededRandom();
    const value = {
      total: 1000 * scale,
      points: times(1000 * scale, () => ({ x: random(65536), y: random(65536), z: random(65536) })),
    };
    return { value, bytes: Buffer.from(encode(value)) };
  },
  contenders: {
    binfmt: () =>
      binfmt(
        "endian little\nstruct Points { total: u32; points: Point[total] }\nstruct Point { x: u16; y: u16; z: u16 }",
      ),
    [HAND]: () => ({ decode, encode }),
    "binary-parser"() {
      const { Parser } = load("binary-parser");
      return binaryParser(
        new Parser()
          .uint32le("total")
          .array("points", { length: "total", type: new Parser().uint16le("x").uint16le("y").uint16le("z") }),
      );
    },
    protodef: () =>
      protodef(
        container({
          total: "lu32",
          points: ["array", { count: "total", type: container({ x: "lu16", y: "lu16", z: "lu16" }) }],
        }),
      ),
    restructure() {
      const r = load("restructure");
      return restructure(
        new r.Struct({
          total: r.uint32le,
          points: new r.Array(new r.Struct({ x: r.uint16le, y: r.uint16le, z: r.uint16le }), "total"),
        }),
      );
    },
    kaitai: () =>
      kaitai("le", {
        ...seq({ total: "u4", points: repeated("point", "total") }),
        types: { point: seq({ x: "u2", y: "u2", z: "u2" }) },
      }),
  },
};
