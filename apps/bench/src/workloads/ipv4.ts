import { binaryParser, binfmt, kaitai, load, protodef, restructure, seq } from "../peers.ts";
import { HAND, type Workload } from "../workload.ts";

const HEADER = {
  version: 4,
  ihl: 5,
  tos: 0,
  length: 709,
  id: 37785,
  flags: 2,
  offset: 0,
  ttl: 44,
  protocol: 6,
  checksum: 61336,
  source: 0xadc24f6c,
  target: 0x850186d1,
};
type Header = typeof HEADER;

function decode(b: Uint8Array): Header {
  return {
    version: b[0] >> 4,
    ihl: b[0] & 15,
    tos: b[1],
    length: (b[2] << 8) | b[3],
    id: (b[4] << 8) | b[5],
    flags: b[6] >> 5,
    offset: ((b[6] & 31) << 8) | b[7],
    ttl: b[8],
    protocol: b[9],
    checksum: (b[10] << 8) | b[11],
    source: ((b[12] << 24) | (b[13] << 16) | (b[14] << 8) | b[15]) >>> 0,
    target: ((b[16] << 24) | (b[17] << 16) | (b[18] << 8) | b[19]) >>> 0,
  };
}

function encode(h: Header): Uint8Array {
  const b = new Uint8Array(20);
  b[0] = (h.version << 4) | h.ihl;
  b[1] = h.tos;
  b[2] = h.length >> 8;
  b[3] = h.length;
  b[4] = h.id >> 8;
  b[5] = h.id;
  b[6] = (h.flags << 5) | (h.offset >> 8);
  b[7] = h.offset;
  b[8] = h.ttl;
  b[9] = h.protocol;
  b[10] = h.checksum >> 8;
  b[11] = h.checksum;
  b[12] = h.source >> 24;
  b[13] = h.source >> 16;
  b[14] = h.source >> 8;
  b[15] = h.source;
  b[16] = h.target >> 24;
  b[17] = h.target >> 16;
  b[18] = h.target >> 8;
  b[19] = h.target;
  return b;
}

const bitfield = (fields: Record<string, number>) => ({
  anon: true,
  type: ["bitfield", Object.entries(fields).map(([name, size]) => ({ name, size, signed: false }))],
});
const named = (fields: Record<string, string>) => Object.entries(fields).map(([name, type]) => ({ name, type }));

export const ipv4: Workload<Header> = {
  title: "one IPv4 header with bit fields",
  group: "headline",
  make: () => ({ value: HEADER, bytes: Buffer.from(encode(HEADER)) }),
  contenders: {
    binfmt: () =>
      binfmt(`endian big
        struct Header {
          version: bits(4); ihl: bits(4); tos: u8; length: u16; id: u16; flags: bits(3); offset: bits(13)
          ttl: u8; protocol: u8; checksum: u16; source: u32; target: u32
        }`),
    [HAND]: () => ({ decode, encode }),
    "binary-parser"() {
      const start = new (load("binary-parser").Parser)()
        .endianness("big")
        .bit4("version")
        .bit4("ihl")
        .uint8("tos")
        .uint16("length")
        .uint16("id");
      return binaryParser(
        start
          .bit3("flags")
          .bit13("offset")
          .uint8("ttl")
          .uint8("protocol")
          .uint16("checksum")
          .uint32("source")
          .uint32("target"),
      );
    },
    protodef: () =>
      protodef([
        "container",
        [
          bitfield({ version: 4, ihl: 4 }),
          ...named({ tos: "u8", length: "u16", id: "u16" }),
          bitfield({ flags: 3, offset: 13 }),
          ...named({ ttl: "u8", protocol: "u8", checksum: "u16", source: "u32", target: "u32" }),
        ],
      ]),
    // It has no bit fields of several bits, so it is spared the work of splitting them.
    restructure() {
      const r = load("restructure");
      const fields = {
        first: r.uint8,
        tos: r.uint8,
        length: r.uint16,
        id: r.uint16,
        fragment: r.uint16,
        ttl: r.uint8,
        protocol: r.uint8,
      };
      return {
        ...restructure(new r.Struct({ ...fields, checksum: r.uint16, source: r.uint32, target: r.uint32 })),
        normalise: (h: Header & { first: number; fragment: number }) => ({
          ...h,
          version: h.first >> 4,
          ihl: h.first & 15,
          flags: h.fragment >> 13,
          offset: h.fragment & 8191,
        }),
        prepare: (h) => ({ ...h, first: (h.version << 4) | h.ihl, fragment: (h.flags << 13) | h.offset }),
      };
    },
    kaitai: () =>
      kaitai(
        "be",
        seq({
          version: "b4",
          ihl: "b4",
          tos: "u1",
          length: "u2",
          id: "u2",
          flags: "b3",
          offset: "b13",
          ttl: "u1",
          protocol: "u1",
          checksum: "u2",
          source: "u4",
          target: "u4",
        }),
      ),
  },
};
