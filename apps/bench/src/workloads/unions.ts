import { binaryParser, binfmt, container, kaitai, load, protodef, repeated, seq } from "../peers.ts";
import { HAND, seededRandom, times, type Workload } from "../workload.ts";

type Event =
  { tag: 1; body: { x: number; y: number } } | { tag: 2; body: { key: number } } | { tag: 3; body: { delta: number } };
type Events = { total: number; events: Event[] };

function decode(b: Uint8Array): Events {
  const view = new DataView(b.buffer, b.byteOffset, b.length);
  const count = view.getUint32(0, true);
  const events = new Array(count);
  for (let i = 0, p = 4; i < count; i++) {
    const tag = b[p];
    const body =
      tag === 1
        ? { x: view.getInt16(p + 1, true), y: view.getInt16(p + 3, true) }
        : tag === 2
          ? { key: b[p + 1] }
          : { delta: view.getFloat32(p + 1, true) };
    events[i] = { tag, body };
    p += tag === 2 ? 2 : 5;
  }
  return { total: count, events };
}

function encode({ events }: Events): Uint8Array {
  let size = 4;
  for (const { tag } of events) size += tag === 2 ? 2 : 5;
  const b = new Uint8Array(size);
  const view = new DataView(b.buffer);
  view.setUint32(0, events.length, true);
  let p = 4;
  for (const { tag, body } of events) {
    b[p] = tag;
    if (tag === 1) {
      view.setInt16(p + 1, body.x, true);
      view.setInt16(p + 3, body.y, true);
    } else if (tag === 2) b[p + 1] = body.key;
    else view.setFloat32(p + 1, body.delta, true);
    p += tag === 2 ? 2 : 5;
  }
  return b;
}

export const unions: Workload<Events> = {
  title: "1,000 tagged unions",
  group: "more",
  make(scale) {
    const random = seededRandom();
    const makers = [
      (): Event => ({ tag: 1, body: { x: random(999) - 500, y: random(999) } }),
      (): Event => ({ tag: 2, body: { key: random(256) } }),
      (): Event => ({ tag: 3, body: { delta: random(99) / 4 } }),
    ];
    const value = { total: 1000 * scale, events: times(1000 * scale, () => makers[random(3)]()) };
    return { value, bytes: Buffer.from(encode(value)) };
  },
  contenders: {
    binfmt: () =>
      binfmt(`endian little
        struct Events { total: u32; events: Event[total] }
        struct Event { tag: u8; body: switch tag { 1 => Move; 2 => Press; 3 => Scroll } }
        struct Move { x: i16; y: i16 }
        struct Press { key: u8 }
        struct Scroll { delta: f32 }`),
    [HAND]: () => ({ decode, encode }),
    "binary-parser"() {
      const { Parser } = load("binary-parser");
      const choices = {
        1: new Parser().int16le("x").int16le("y"),
        2: new Parser().uint8("key"),
        3: new Parser().floatle("delta"),
      };
      return binaryParser(
        new Parser().uint32le("total").array("events", {
          length: "total",
          type: new Parser().uint8("tag").choice("body", { tag: "tag", choices }),
        }),
      );
    },
    protodef() {
      const fields = {
        1: container({ x: "li16", y: "li16" }),
        2: container({ key: "u8" }),
        3: container({ delta: "lf32" }),
      };
      const event = container({ tag: "u8", body: ["switch", { compareTo: "tag", fields }] });
      return protodef(container({ total: "lu32", events: ["array", { count: "total", type: event }] }));
    },
    kaitai() {
      const event = seq({
        tag: "u1",
        body: { type: { "switch-on": "tag", cases: { 1: "move", 2: "press", 3: "scroll" } } },
      });
      const types = { event, move: seq({ x: "s2", y: "s2" }), press: seq({ key: "u1" }), scroll: seq({ delta: "f4" }) };
      return kaitai("le", { ...seq({ total: "u4", events: repeated("event", "total") }), types });
    },
  },
};
