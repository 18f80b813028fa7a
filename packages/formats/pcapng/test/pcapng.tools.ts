import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { ascii, editedBothWays, hex, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import pcapng from "@formats/pcapng";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

const CHECKED = ["ip", "tcp", "udp"].flatMap((layer) => ["-o", `${layer}.check_checksum:TRUE`]);
// The samples' UDP payloads are plain text, and the fragments of one file must not be joined with those of the next.
const OPTIONS = ["-n", ...CHECKED, "--disable-protocol", "mdns", "-o", "ip.defragment:FALSE", "-Tfields"];
const tshark = (fields) => ["tshark", ...OPTIONS, ...fields.flatMap((field) => ["-e", field]), "-r"];

/** A row of fields for each packet. The only warning that may pass is the one about running as root. */
function rows(bytes, ...fields) {
  const quiet = 'set -o pipefail; { "$@" 2>&1 >&3 | sed /^Running.as/d >&2; } 3>&1';
  const text = runTool(["bash", "-c", quiet, "-", ...tshark(fields)], bytes);
  return text.split("\n").map((line) => line.trim().split("\t"));
}

test("tshark reads a capture with packets removed and comments added", () => {
  const bytes = pcapng.edit(sample("ethernet.pcapng"), (capture) => {
    capture.blocks = capture.blocks.filter(({ body }) => !body.data || body.data.type === "ipv4");
    capture.blocks[0].comment = "Only IPv4 is left";
    capture.blocks[2].comment = "Grüße";
    capture.blocks[3].comment = "A much longer greeting";
  });
  expect(rows(bytes, "frame.time_epoch", "frame.comment")).toEqual([
    ["1700000000.250000000", "Grüße"],
    ["1700000001.250000000", "A much longer greeting"],
  ]);
  expect(runTool(["capinfos", "-k"], bytes)).toMatch(/Capture comment: +Only IPv4 is left$/);
});

test("tshark finds the checksums of a longer packet right", () => {
  const change = ({ blocks }) => {
    const ip = blocks[4].body.data;
    ip.payload.payload = Buffer.from("a longer payload");
    for (const stale of [ip, ip.payload]) delete stale.checksum;
    delete blocks[4].body.originalLength;
  };
  const both = Buffer.concat(editedBothWays(pcapng, sample("sections.pcapng"), change));
  const found = rows(both, "udp.length", "ip.checksum.status", "udp.checksum.status");
  expect([found[1], found[7]]).toEqual(Array(2).fill(["24", "1", "1"]));
});

test("packets keep their interfaces and times when those are reordered or removed", () => {
  const swapped = pcapng.edit(sample("sections.pcapng"), ({ blocks }) => {
    blocks.length = 7;
    blocks.splice(1, 0, ...blocks.splice(3, 1));
  });
  expect(rows(swapped, "frame.interface_id", "frame.interface_name", "frame.time_epoch")).toEqual([
    ["1", "eth0", "1700000000.500000000"],
    ["0", "tun0", "1700000000.000000000"],
  ]);
  const fewer = pcapng.edit(swapped, (capture) => {
    capture.blocks = capture.blocks.filter(({ body }, index) => index !== 1 && body.interfaceId !== 0);
  });
  expect(rows(fewer, "frame.interface_id", "frame.interface_name")).toEqual([["0", "eth0"]]);
});

const run = ([command, ...options]) => spawnSync(command, options, { encoding: "utf8", maxBuffer: 2 ** 28 });

/** A section with one packet, whose comment shows where a file ends. */
const DIVIDER =
  hex(`0a0d0d0a 1c000000 4d3c2b1a 01000000 ffffffffffffffff 1c000000  01000000 14000000 93000000 00000000 14000000
  06000000 28000000 ${"00".repeat(20)} 0100 0400 ${ascii("====")} 28000000`);
const DAMAGE = /Bad checksum|Malformed|Bogus[\w ]*|Bad length|exceeds[\w ]*/gi;

/** capinfos reads each file. Those that it accepts are joined, as sections may be, and dissected by one tshark. */
function judge(files) {
  const errors = run(["capinfos", "-c", ...files]).stderr.split(/^capinfos: /m);
  const errorsOf = (file) => errors.filter((error) => error.includes(`"${file}"`));
  const all = `${files[0]}.all`;
  writeFileSync(
    all,
    Buffer.concat(files.flatMap((file) => (errorsOf(file).length ? DIVIDER : [readFileSync(file), DIVIDER]))),
  );
  const reports = run([...tshark(["_ws.expert.message", "frame.comment"]), all]).stdout.split(/\t====\n/);
  expect(reports).toHaveLength(files.length + 1);
  return files.map((file, index) => [...errorsOf(file), ...(reports[index].match(DAMAGE) ?? [])]);
}

sweepTest(pcapng, import.meta.url, {
  judge,
  cap: 2,
  excuses: [
    { path: "*.checksum", kinds: ["number"], reason: "a checksum that is set by hand is written as given" },
    {
      path: ["*.data.type", "*.payload.protocol"],
      kinds: ["member"],
      reason: "the payload is not of the kind that the header now names",
    },
    {
      path: "*.data.payload",
      kinds: ["shorter"],
      where: (along) => along.at(-2).type === "arp",
      reason: "an ARP message given as bytes is not a whole one",
    },
    {
      path: ["*.options[].value", "*.options[].value.fcs*"],
      where: (along) => along.some(({ code }) => code === "fcsLength" || code === "flags"),
      complaint: /length|Malformed/,
      reason: "it claims a frame check sequence that the packets do not have",
    },
  ],
});
