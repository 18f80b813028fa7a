import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import pcap from "@formats/pcap";
import { describe, expect, test } from "vitest";

const sample = standardTests(pcap, import.meta.url);
readmeTests(import.meta.url);

test("reads what `tcpdump -nn -tt` prints", () => {
  const { linkType, snapLength, packets } = pcap.decode(sample("ethernet.pcap"));
  expect([linkType, snapLength, packets[0].seconds, packets[0].fraction]).toEqual([
    "ethernet",
    1500,
    1700000000,
    250000,
  ]);
  const syn = { sourcePort: 40000, destinationPort: 80, sequence: 7, flags: { syn: true, ack: false }, window: 65535 };
  expect(packets.map(({ data }) => data)).toMatchObject([
    {
      payload: {
        source: [192, 0, 2, 1],
        payload: { ...syn, options: [{ kind: "maximumSegmentSize", data: hex("05b4") }] },
        trailer: hex("0000"),
      },
    },
    { payload: { protocol: "udp", payload: { sourcePort: 5353, payload: hex("68656c6c6f") } } },
    { type: "ipv6", payload: { source: hex("20010db8 00000000 00000000 00000001"), payload: { destinationPort: 2 } } },
    { type: "arp", payload: expect.any(Uint8Array) },
  ]);
});

test("reads nanoseconds", () => {
  expect(pcap.decode(sample("nanoseconds.pcap"))).toMatchObject({
    magic: "littleNanoseconds",
    packets: { 0: { fraction: 250_000_000 } },
  });
});

test("a layer that the capture cuts short stays bytes", () => {
  const { magic, packets } = decodeExactly(pcap, sample("big-endian.pcap"));
  expect(magic).toBe("bigMicroseconds");
  expect(packets[0]).toMatchObject({
    originalLength: 60,
    data: { payload: { truncated: true, payload: hex("9c40 0050 0000") } },
  });
});

test("streams its packets, in both directions", async () => {
  const bytes = sample("ethernet.pcap");
  const { packets, ...rest } = pcap.decode(bytes);
  const chunks = [];
  const read = pcap.stream(
    Array.from(bytes, (byte) => Uint8Array.of(byte)),
    "packets",
  );
  for await (const chunk of pcap.encodeStream(read, "packets", rest)) chunks.push(chunk);
  expect(new Uint8Array(Buffer.concat(chunks))).toEqual(bytes);
});

test("reads ARP, ICMP and cooked v2 as tcpdump does, beside their bytes", () => {
  const [arp, ping, ping6] = pcap.decode(sample("control.pcap")).packets.map(({ data }) => data);
  expect(arp.arp).toMatchObject({ operation: "request", senderAddress: [192, 0, 2, 1], targetAddress: [192, 0, 2, 2] });
  expect(ping.payload).toMatchObject({
    icmp: { type: "echoRequest", identifier: 7, sequence: 1 },
    payload: { length: 12 },
  });
  expect(ping6.payload.icmp).toMatchObject({ type: "echoRequest", identifier: 7, sequence: 2 });
  expect(pcap.decode(sample("cooked2.pcap")).packets[0]).toMatchObject({
    cooked2: { interfaceIndex: 2, payload: { payload: { destinationPort: 40001 } } },
    data: { length: 65 },
  });
});

test("names pcapng", () => expect(() => pcap.decode(hex("0a0d0d0a 1c000000"))).toThrow(/is pcapng/));

describe("a capture that was cut off", () => {
  const whole = sample("ethernet.pcap");
  // The last record has 16 + 42 bytes.
  test.each([1, 15, 16, 57])("%i bytes into a record keeps them", (kept) => {
    const bytes = whole.subarray(0, whole.length - 58 + kept);
    expect(decodeExactly(pcap, bytes)).toMatchObject({ packets: { length: 3 }, trailing: bytes.subarray(-kept) });
    expect(pcap.edit(bytes, ({ packets }) => packets.shift()).subarray(-kept)).toEqual(bytes.subarray(-kept));
  });

  test("is told from one with a damaged length", () => {
    expect(() => pcap.decode(whole.with(24 + 11, 0x7f))).toThrow(expect.objectContaining({ code: "truncated" }));
  });
});

/** RFC 1071: bytes with a right checksum add up to ffff. */
function isRight(...parts) {
  const sum = Buffer.concat(parts.map((part) => Buffer.from(part))).reduce(
    (total, byte, at) => total + (at % 2 ? byte : byte << 8),
    0,
  );
  return sum % 0xffff === 0;
}

describe("checksums", () => {
  /** The IP packet of the record at `index` after the change. */
  function edited(name, index, change, linkSize = 14) {
    const bytes = pcap.edit(sample(name), (draft) => {
      draft.packets = [draft.packets[index]];
      change(draft.packets[0].cooked2?.payload ?? draft.packets[0].data.payload);
    });
    return bytes.subarray(24 + 16 + linkSize);
  }
  const pseudoHeader = (addresses, protocol, { length }) => [...addresses, 0, protocol, length >> 8, length & 255];

  test.each([
    ["ethernet.pcap", 0, 14],
    ["ethernet.pcap", 1, 14],
    ["cooked2.pcap", 0, 20],
  ])("of IPv4, TCP and UDP follow in %s, packet %i", (name, index, linkSize) => {
    const change = (ip) =>
      Object.assign(ip, {
        source: [10, 0, 0, 1],
        trailer: hex(""),
        payload: { ...ip.payload, payload: hex("010203") },
      });
    const ip = edited(name, index, change, linkSize);
    expect(ip.subarray(-3)).toEqual(hex("010203"));
    expect(isRight(ip.subarray(0, 20))).toBe(true);
    expect(isRight(pseudoHeader(ip.subarray(12, 20), ip[9], ip.subarray(20)), ip.subarray(20))).toBe(true);
  });

  test.each([
    (ip) => Object.assign(ip.icmp, { data: hex("abcdef") }),
    (ip) => Object.assign(ip, { payload: hex("08000000 00070001 abcdef") }),
  ])("of ICMP follow its fields or its bytes", (change) => {
    const message = edited("control.pcap", 1, change).subarray(20);
    expect([message.subarray(4), isRight(message)]).toEqual([hex("00070001 abcdef"), true]);
  });

  test("of ICMPv6 follow an address", () => {
    const ip = edited("control.pcap", 2, ({ source }) => source.fill(9, 8));
    expect([ip[23], isRight(pseudoHeader(ip.subarray(8, 40), 58, ip.subarray(40)), ip.subarray(40))]).toEqual([
      9,
      true,
    ]);
  });

  test("of a first fragment follow an address", () => {
    const [first, last] = [5, 6].map((index) =>
      edited("control.pcap", index, (ip) => Object.assign(ip, { source: [10, 9, 8, 7] })),
    );
    const datagram = Buffer.concat([first.subarray(20), last.subarray(20)]);
    expect(isRight(pseudoHeader([10, 9, 8, 7, 192, 0, 2, 2], 17, datagram), datagram)).toBe(true);
  });

  test("of a first IPv6 fragment follow an address", () => {
    // A whole UDP datagram behind a fragment header, so that it can be checked.
    const value = pcap.decode(sample("ethernet.pcap"));
    const udp = sample("ethernet.pcap").subarray(-58 - 13, -58);
    const { originalLength, ...packet } = value.packets[2];
    Object.assign(packet.data.payload, {
      nextHeader: "fragment",
      payload: Uint8Array.of(...hex("1100 0001 00000009"), ...udp),
    });
    const bytes = pcap.edit(pcap.encode({ packets: [packet] }), ({ packets }) =>
      packets[0].data.payload.source.fill(9, 8),
    );
    const [addresses, datagram] = [bytes.subarray(62, 94), bytes.subarray(102)];
    expect([addresses[15], isRight(pseudoHeader(addresses, 17, datagram), datagram)]).toEqual([9, true]);
  });

  test.each([0, 0x1234])("that were %i stay so", (checksum) => {
    const udp = ({ packets }) => packets[1].data.payload.payload;
    const wrong = pcap.edit(sample("ethernet.pcap"), (draft) => Object.assign(udp(draft), { checksum }));
    expect(udp(pcap.decode(pcap.edit(wrong, (draft) => udp(draft).sourcePort++))).checksum).toBe(checksum);
  });

  test("follow a change in place", async () => {
    const bytes = sample("ethernet.pcap");
    const file = await pcap.open(new Blob([bytes]));
    const patched = bytes.slice();
    for (const { offset, data } of await file.patches({ "packets[0].data.payload.source[0]": 10 }))
      patched.set(data, offset);
    expect(patched).toEqual(pcap.edit(bytes, ({ packets }) => packets[0].data.payload.source.fill(10, 0, 1)));
  });
});

test("takes the packets of another capture", () => {
  const { packets } = pcap.decode(sample("control.pcap"));
  const merged = pcap.edit(sample("ethernet.pcap"), (draft) => draft.packets.push(...packets));
  expect(merged).toEqual(Uint8Array.of(...sample("ethernet.pcap"), ...sample("control.pcap").subarray(24)));
});

test("times keep their meaning in another unit", () => {
  const change = (draft) => Object.assign(draft, { magic: "littleNanoseconds" });
  expect(pcap.edit(sample("ethernet.pcap"), change)).toEqual(sample("nanoseconds.pcap"));
});

test("the length of an IEEE 802.3 frame follows", () => {
  const bytes = pcap.edit(sample("control.pcap"), ({ packets }) =>
    Object.assign(packets[7].data, { payload: hex("040403") }),
  );
  expect(bytes.subarray(-5)).toEqual(hex("0003 040403"));
});

test.each([
  [
    "ethernet.pcap",
    ({ packets }) => Object.assign(packets[1].data.payload.payload, { payload: new Uint8Array(1500) }),
    /snapLength/,
  ],
  ["ethernet.pcap", (draft) => Object.assign(draft, { snapLength: 50 }), /snapLength/],
  ["control.pcap", ({ packets }) => Object.assign(packets[6].data.payload, { payload: hex("00") }), /is a fragment/],
])("refuses an edit of %s: %$", (name, change, reason) => {
  expect(() => pcap.edit(sample(name), change)).toThrow(refused(reason));
});
