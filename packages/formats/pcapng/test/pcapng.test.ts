import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import pcapng from "@formats/pcapng";
import { describe, expect, test } from "vitest";

const sample = standardTests(pcapng, import.meta.url);
readmeTests(import.meta.url);

const word = (n) => Buffer.from(Uint32Array.of(n).buffer).toString("hex");
const block = (type, body) => [word(type), word(hex(body).length + 12), body, word(hex(body).length + 12)].join(" ");
const HEADER = block(0x0a0d0d0a, "4d3c2b1a 0100 0000 ffffffffffffffff");
/** A section with one interface, of a link type for private use. */
const capture = (...blocks) => hex([HEADER, block(1, "9300 0000 00000000"), ...blocks].join(" "));
const packet = (rest) => block(6, `00000000 00000000 00000000 01000000 01000000 ${rest}`);

const blocksOf = (bytes, section = 0) => decodeExactly(pcapng, bytes).blocks.filter((each) => each.section === section);
const optionsOf = ({ body }) => Object.fromEntries(body.options.map(({ code, value }) => [code, value]));
const editBlocks = (bytes, change, options) => pcapng.edit(bytes, ({ blocks }) => void change(blocks), options);

describe("reading", () => {
  test("comments, times and layers are those that editcap was given", () => {
    expect(blocksOf(sample("ethernet.pcapng"))).toMatchObject([
      { type: "sectionHeader", comment: "A test capture" },
      { body: { linkType: "ethernet", snapLength: 1500, unitsPerSecond: 1000000n } },
      { body: { timestamp: 1700000000250000n, seconds: 1700000000n, data: { payload: { source: [192, 0, 2, 1] } } } },
      { comment: "A greeting", body: { data: { payload: { payload: { sourcePort: 5353 } } } } },
      { body: { data: { type: "ipv6" } } },
      { body: { data: { arp: { operation: "request" } } } },
    ]);
  });

  test("each packet has the link type and unit of its own interface", () => {
    const [, secrets, , , first, second] = blocksOf(sample("merged.pcapng"));
    expect(secrets.body).toMatchObject({ type: "tlsKeyLog", data: expect.stringMatching(/^CLIENT_RANDOM 1+ 2+\n$/) });
    expect(first.body).toMatchObject({ timestamp: 1700000001250000000n, seconds: 1700000001n, data: { vlans: [] } });
    expect(second.body).toMatchObject({ interfaceId: 1, data: { interfaceIndex: expect.any(Number) } });
  });

  test("a big-endian section, with an interface that is described late", () => {
    const [, eth0, first, , second, names, statistics] = blocksOf(sample("sections.pcapng"));
    expect(optionsOf(eth0)).toMatchObject({
      name: "eth0",
      ipv4Address: { address: hex("c0000201"), mask: hex("ffffff00") },
      ipv6Address: { prefixLength: 64 },
      speed: 1000000000n,
      filter: { kind: "expression", filter: "udp" },
    });
    expect([eth0.body.unitsPerSecond, first.body.seconds].map(Number)).toEqual([1024, 1700000000]);
    expect(optionsOf(first)).toMatchObject({
      flags: { inbound: true, unicast: true, outbound: false },
      hash: { algorithm: "crc32" },
      dropCount: 7n,
      verdict: { source: "xdp", verdict: 2n },
      customText: { enterprise: 32473, text: "note" },
    });
    expect(second.body.data.payload).toMatchObject({ destinationPort: 9999, payload: hex(ascii("two")) });
    expect(names.body.records.map(({ value }) => value.names)).toEqual([["a.example", "other.example"], ["b.example"]]);
    expect(optionsOf(statistics)).toEqual({ startTime: 1700000000000000n, received: 12n, dropped: 3n });
  });

  test("a little-endian section after it, with the rarer blocks", () => {
    expect(blocksOf(sample("sections.pcapng"), 1).slice(2)).toMatchObject([
      { type: "simplePacket", body: { originalLength: 33, data: { payload: { sourcePort: 40000 } } } },
      { type: "obsoletePacket", body: { dropCount: 4, data: { totalLength: 33 } } },
      { body: { entry: expect.stringMatching(/MESSAGE=hello\n$/) } },
      { body: { enterprise: 32473, data: hex(ascii("data")) } },
      { type: 0x80000001, body: hex(ascii("mine")) },
    ]);
  });

  test.each([
    ["padding that is not zero", "aa bbccdd", { padding: hex("bbccdd") }],
    ["options without an end", "aa000000 0100 0100 41000000", { options: [{ value: "A" }], end: hex("") }],
    ["an end without options", "aa000000 00000000", { options: [], end: hex("00000000") }],
    ["an unknown option", "aa000000 2301 0100 41ff0000", { options: [{ code: 0x123, data: hex("41") }] }],
    ["an option of the wrong length", "aa000000 0200 0100 41000000", { options: [{ code: "flags", data: hex("41") }] }],
    ["an option that overruns its block", "aa000000 0100 0900 41000000", expect.any(Uint8Array)],
  ])("keeps %s", (_, rest, body) => {
    expect(blocksOf(capture(packet(rest)))[2]).toMatchObject({ body });
  });

  test.each([1, 11, 12, 35])("keeps a last block that was cut off after %i bytes", (length) => {
    const value = decodeExactly(pcapng, capture(packet("aa000000")).subarray(0, 48 + length));
    expect([value.blocks.length, value.trailing.length]).toEqual([2, length]);
  });

  test("a packet of the 300th interface has its negative time offset", () => {
    const last = block(1, "6500 0000 00000000 0e00 0800 f6ffffffffffffff");
    const others = Array(298).fill(block(1, "0100 0000 00000000"));
    const blocks = blocksOf(
      capture(...others, last, block(6, `${word(299)} 00000000 ${word(25e6)} 00000000 00000000`)),
    );
    expect(blocks.at(-1).body.seconds).toBe(15n);
  });

  test("streams the blocks of all sections from chunks of any size", async () => {
    const bytes = sample("sections.pcapng");
    const found = [];
    for await (const item of pcapng.stream(
      Array.from(bytes, (byte) => Uint8Array.of(byte)),
      "blocks",
    ))
      found.push(item);
    expect(found).toEqual(pcapng.decode(bytes).blocks);
  });
});

describe("writing", () => {
  test("a new capture needs only its content", () => {
    const blocks = [
      { type: "sectionHeader", body: {} },
      { type: "interfaceDescription", body: { linkType: 147 } },
      { type: "enhancedPacket", body: { timestamp: 0, data: hex("aa"), options: [{ code: "comment", value: "A" }] } },
    ];
    expect(pcapng.encode({ blocks })).toEqual(capture(packet("aa000000 0100 0100 41000000 00000000")));
  });

  test("a comment comes and goes with the end of the options", () => {
    const plain = capture(packet("aa000000"));
    const commented = editBlocks(plain, (blocks) => Object.assign(blocks[2], { comment: "A" }));
    expect(commented).toEqual(capture(packet("aa000000 0100 0100 41000000 00000000")));
    expect(editBlocks(commented, (blocks) => delete blocks[2].comment)).toEqual(plain);
  });

  test("a section's length becomes unknown when its blocks change", () => {
    const fewer = editBlocks(sample("sections.pcapng"), (blocks) => blocks.splice(6, 1));
    expect(blocksOf(fewer)[0].body.sectionLength).toBe(-1n);
  });

  test("sections can be joined", () => {
    const two = Buffer.concat([sample("ethernet.pcapng"), sample("merged.pcapng")]);
    const packets = blocksOf(editBlocks(two, (blocks) => blocks.splice(6, 1))).filter(({ body }) => body.timestamp);
    expect(packets.map(({ body }) => body.interfaceId)).toEqual([0, 0, 0, 0, 1, 2, 2, 2]);
  });

  test("a changed packet loses its hash, with a warning", () => {
    const warnings = [];
    const onWarning = ({ reason }) => warnings.push(reason);
    const bytes = editBlocks(sample("sections.pcapng"), (blocks) => blocks[2].body.data.payload.timeToLive--, {
      onWarning,
    });
    expect(optionsOf(blocksOf(bytes)[2])).not.toHaveProperty("hash");
    expect(warnings).toEqual([expect.stringMatching(/hash/)]);
  });

  test.each([
    [/would lose their interface/, (blocks) => blocks.splice(1, 1)],
    [/no such interface/, (blocks) => Object.assign(blocks[4].body, { interfaceId: 2, data: hex("00") })],
    [/starts with a section header/, (blocks) => blocks.shift()],
    [/other byte order/, (blocks) => blocks.splice(7, 1)],
    [/timestampResolution/, (blocks) => blocks[1].body.options.splice(0)],
    [/snapLength/, (blocks) => Object.assign(blocks[3].body, { snapLength: 20 })],
  ])("refuses: %s", (reason, change) => {
    expect(() => editBlocks(sample("sections.pcapng"), change)).toThrow(refused(reason));
  });

  test("refuses a comment on a simple packet", () => {
    const change = ({ blocks }) => void Object.assign(blocks[9], { comment: "A" });
    expect(() => pcapng.edit(sample("sections.pcapng"), change)).toThrow(refused(/has no options/));
  });
});
