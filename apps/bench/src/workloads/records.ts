import { binaryParser, binfmt, container, kaitai, load, protodef, repeated, restructure, seq } from "../peers.ts";
import { HAND, seededRandom, times, type Workload } from "../workload.ts";

type Records = { total: number; records: { id: number; name: string; note: string; score: number }[] };

const WINDOW = 4096;

/** For ASCII only: it slices a window that it decodes once. */
function decodeAscii(b: Buffer): Records {
  const view = new DataView(b.buffer, b.byteOffset, b.length);
  const count = view.getUint32(0, true);
  const records = new Array(count);
  let [text, from] = ["", 0];
  for (let i = 0, p = 4; i < count; i++) {
    const nameEnd = p + 5 + b[p + 4];
    let end = nameEnd;
    while (b[end]) end++;
    if (end > from + text.length) [text, from] = [b.toString("latin1", p, Math.max(end, p + WINDOW)), p];
    records[i] = {
      id: view.getUint32(p, true),
      name: text.substring(p + 5 - from, nameEnd - from),
      note: text.substring(nameEnd - from, end - from),
      score: view.getFloat64(end + 1, true),
    };
    p = end + 9;
  }
  return { total: count, records };
}

function encodeAscii({ records }: Records): Uint8Array {
  let size = 4;
  for (const { name, note } of records) size += 14 + name.length + note.length;
  const b = new Uint8Array(size);
  const view = new DataView(b.buffer);
  view.setUint32(0, records.length, true);
  let p = 4;
  for (const { id, name, note, score } of records) {
    view.setUint32(p, id, true);
    b[p + 4] = name.length;
    p += 5;
    for (let i = 0; i < name.length; i++) b[p++] = name.charCodeAt(i);
    for (let i = 0; i < note.length; i++) b[p++] = note.charCodeAt(i);
    view.setFloat64(p + 1, score, true);
    p += 9;
  }
  return b;
}

function decodeUtf8(b: Buffer): Records {
  const count = b.readUInt32LE(0);
  const records = new Array(count);
  for (let i = 0, p = 4; i < count; i++) {
    const nameEnd = p + 5 + b[p + 4];
    let end = nameEnd;
    while (b[end]) end++;
    records[i] = {
      id: b.readUInt32LE(p),
      name: b.toString("utf8", p + 5, nameEnd),
      note: b.toString("utf8", nameEnd, end),
      score: b.readDoubleLE(end + 1),
    };
    p = end + 9;
  }
  return { total: count, records };
}

function encodeUtf8({ records }: Records): Uint8Array {
  let size = 4;
  for (const { name, note } of records) size += 14 + 3 * (name.length + note.length);
  const b = Buffer.allocUnsafe(size);
  let p = b.writeUInt32LE(records.length);
  for (const { id, name, note, score } of records) {
    b.writeUInt32LE(id, p);
    b[p + 4] = b.write(name, p + 5);
    p += 5 + b[p + 4];
    p += b.write(note, p);
    b[p] = 0;
    p = b.writeDoubleLE(score, p + 1);
  }
  return b.subarray(0, p);
}

const contenders: Workload<Records>["contenders"] = {
  binfmt: () =>
    binfmt(
      "endian little\nstruct Records { total: u32; records: Record[total] }\nstruct Record { id: u32; name: string(prefix u8); note: stringz; score: f64 }",
    ),
  "binary-parser"() {
    const { Parser } = load("binary-parser");
    const record = new Parser()
      .uint32le("id")
      .uint8("size")
      .string("name", { length: "size" })
      .string("note", { zeroTerminated: true })
      .doublele("score");
    return binaryParser(new Parser().uint32le("total").array("records", { length: "total", type: record }));
  },
  protodef() {
    const record = container({ id: "lu32", name: ["pstring", { countType: "u8" }], note: "cstring", score: "lf64" });
    return protodef(container({ total: "lu32", records: ["array", { count: "total", type: record }] }));
  },
  restructure() {
    const r = load("restructure");
    const record = new r.Struct({
      id: r.uint32le,
      name: new r.String(r.uint8, "utf8"),
      note: new r.String(null, "utf8"),
      score: r.doublele,
    });
    return restructure(new r.Struct({ total: r.uint32le, records: new r.Array(record, "total") }));
  },
  kaitai() {
    const record = seq({ id: "u4", length: "u1", name: { type: "str", size: "length" }, note: "strz", score: "f8" });
    return kaitai("le", { ...seq({ total: "u4", records: repeated("record", "total") }), types: { record } });
  },
};

function recordsOf(letters: string, scale: number): { value: Records; bytes: Buffer } {
  const random = seededRandom();
  const word = (least: number, most: number) =>
    times(least + random(most - least), () => letters[random(letters.length)]).join("");
  const records = times(1000 * scale, () => ({
    id: random(2 ** 30),
    name: word(4, 16),
    note: word(8, 32),
    score: random(1e6) / 7,
  }));
  const value = { total: records.length, records };
  return { value, bytes: Buffer.from(encodeUtf8(value)) };
}

export const records: Workload<Records> = {
  title: "1,000 × {u32, two strings, f64}",
  group: "headline",
  make: (scale) => recordsOf("abcdefghijklmnopqrstuvwxyz ", scale),
  contenders: { ...contenders, [HAND]: () => ({ decode: decodeAscii, encode: encodeAscii }) },
};

export const unicode: Workload<Records> = {
  title: "the same with non-ASCII text",
  group: "more",
  make: (scale) => recordsOf("abcde äöüéñжщыю日本語€", scale),
  contenders: { ...contenders, [HAND]: () => ({ decode: decodeUtf8, encode: encodeUtf8 }) },
};
