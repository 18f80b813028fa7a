import { editedBothWays, python, sampleReader } from "@binfmt/format-kit";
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
