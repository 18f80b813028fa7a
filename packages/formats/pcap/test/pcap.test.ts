import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import pcap from "@formats/pcap";
import { expect, test } from "vitest";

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
