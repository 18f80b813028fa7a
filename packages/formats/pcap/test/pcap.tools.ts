import { commandJudge, editedBothWays, python, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import pcap from "@formats/pcap";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("dpkt reads a longer UDP payload through every layer", () => {
  const change = ({ packets }) =>
    Object.assign(packets[1].data.payload.payload, { payload: Buffer.from("a longer payload") });
  const script =
    "import dpkt; u = dpkt.ethernet.Ethernet(list(dpkt.pcap.Reader(open(file, 'rb')))[1][1]).data.data; print(u.ulen, u.data.decode())";
  for (const bytes of editedBothWays(pcap, sample("ethernet.pcap"), change))
    expect(python(script, bytes)).toBe("24 a longer payload");
});

const TCPDUMP = ["tcpdump", "-nn", "-vv", "-r"];
const DAMAGE =
  /bad .*(cksum|len)|incorrect|wrong icmp|truncated-|Invalid header|\[\|(ether|ip6?|tcp|udp|icmp6?|igmp)\]/;
const judge = (files) =>
  commandJudge(
    TCPDUMP,
    DAMAGE,
  )(files).map((lines) =>
    lines
      .filter((line) => !/^reading from|^Warning: interface/.test(line))
      .map((line) => DAMAGE.exec(line)?.[0] ?? line),
  );

/** tcpdump's report, which must find no damage. */
function report(bytes) {
  const text = runTool(["sh", "-c", `${TCPDUMP.join(" ")} "$0" 2>/dev/null`], bytes);
  expect(text).not.toMatch(DAMAGE);
  return text;
}

test.each([
  ["ethernet.pcap", 3],
  ["nanoseconds.pcap", 3],
  ["control.pcap", 2],
  ["cooked2.pcap", 1],
])("tcpdump finds the checksums of %s right after new addresses and payloads", (name, confirmed) => {
  const bytes = pcap.edit(sample(name), ({ packets }) => {
    for (const packet of packets) {
      const { arp, payload: ip } = packet.cooked2 ?? packet.data;
      if (arp) arp.senderAddress[0] = 10;
      if (ip.source) ip.source[0] = 10;
      if (ip.icmp) ip.icmp.data = Buffer.from("a longer ping");
      else if (ip.payload?.payload && !ip.moreFragments) ip.payload.payload = Buffer.from("a longer payload!");
    }
  });
  const text = report(bytes);
  expect(text).toContain("tell 10.");
  expect(text).not.toMatch(/192\.0\.2\.1|2001:db8::1\b/);
  expect(text.match(/\(correct\)|sum ok/g)).toHaveLength(confirmed);
});

sweepTest(pcap, import.meta.url, {
  judge,
  excuses: [
    { path: "*.checksum", kinds: ["number"], reason: "a checksum that is set by hand is written as given" },
    { path: ["*.protocol", "*.moreFragments"], reason: "the payload is not of the kind that the header now names" },
    {
      path: ["packets[].data", "packets[].data.payload.payload"],
      kinds: ["shorter", "other"],
      complaint: /^(\[\|igmp\]|truncated-|bad cksum|incorrect)$/,
      where: (along) => along[2].cooked2 !== undefined || along[4]?.protocol === "igmp",
      reason: "a whole frame or message given as bytes is not a valid one",
    },
    {
      path: "packets[]",
      kinds: ["duplicate"],
      complaint: /\[\|tcp\]/,
      reason: "the copy of a packet that was cut short is cut short too",
    },
  ],
});
