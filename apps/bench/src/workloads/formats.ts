/** The real formats beside a reader made for each. All are compared by a summary of what they read. */
import { readFileSync } from "node:fs";
import gif, { type Gif } from "@formats/gif";
import midi, { type Midi } from "@formats/midi";
import pe, { type Pe } from "@formats/pe";
import png, { type Png } from "@formats/png";
import { load } from "../peers.ts";
import { type Contender, seededRandom, times, type Workload } from "../workload.ts";

const sample = (name: string, file: string) => readFileSync(load.resolve(`@formats/${name}/samples/${file}`));

function ours<Value>(
  format: { decode(bytes: Uint8Array): Value; encode(value: Value): Uint8Array },
  normalise: (value: Value) => unknown,
  bytes: () => Buffer,
): Contender<unknown> {
  return {
    decode: (input) => format.decode(input),
    encode: (value: Value) => format.encode(value),
    normalise,
    prepare: () => format.decode(bytes()),
  };
}

function gifBytes(): Buffer {
  const random = seededRandom();
  const bytes = Buffer.alloc(2 ** 20);
  const writer = new (load("omggif").GifWriter)(bytes, 64, 64, { palette: times(256, () => random(2 ** 24)), loop: 0 });
  for (let frame = 0; frame < 50; frame++)
    writer.addFrame(
      0,
      0,
      64,
      64,
      times(64 * 64, () => random(8)),
      { delay: 4 },
    );
  return bytes.subarray(0, writer.end());
}

export const gifFile: Workload = {
  title: "gif: 50 frames, 94 KB",
  group: "formats",
  make: () => ({ value: [64, 50], bytes: gifBytes() }),
  contenders: {
    binfmt: () => ours(gif, ({ width, blocks }: Gif) => [width, blocks.filter(({ image }) => image).length], gifBytes),
    omggif() {
      const { GifReader } = load("omggif");
      return {
        decode: (bytes) => new GifReader(bytes),
        normalise: (reader: { width: number; numFrames(): number }) => [reader.width, reader.numFrames()],
      };
    },
  },
};

function pngBytes(): Buffer {
  const random = seededRandom();
  const { chunks, ...rest } = png.decode(sample("png", "palette.png"));
  const more = times(32, () => ({ type: "IDAT" as const, data: Uint8Array.from(times(8192, () => random(256))) }));
  return Buffer.from(png.encode({ ...rest, chunks: [chunks[0], ...more, ...chunks.slice(-1)] }));
}

export const pngFile: Workload = {
  title: "png: 34 chunks with CRCs, 262 KB",
  group: "formats",
  make: () => ({ value: ["IHDR", ...times(32, () => "IDAT"), "IEND"], bytes: pngBytes() }),
  contenders: {
    binfmt: () => ours(png, ({ chunks }: Png) => chunks.map(({ type }) => type), pngBytes),
    "png-chunks-extract": () => ({
      decode: load("png-chunks-extract"),
      normalise: (chunks: { name: string }[]) => chunks.map(({ name }) => name),
    }),
  },
};

const peBytes = () => sample("pe", "app32.exe");

export const peFile: Workload = {
  title: "pe: a small program",
  group: "formats",
  make: () => ({ value: [".text", ".rdata", ".reloc"], bytes: peBytes() }),
  contenders: {
    binfmt: () => ours(pe, ({ sections }: Pe) => sections.map(({ name }) => name), peBytes),
    "pe-library"() {
      const { NtExecutable } = load("pe-library");
      return {
        decode: (bytes) => NtExecutable.from(bytes),
        normalise: (file: { getAllSections(): { info: { name: string } }[] }) =>
          file.getAllSections().map(({ info }) => info.name),
      };
    },
  },
};

function midiBytes(): Buffer {
  const random = seededRandom();
  const note = (index: number) => ({
    deltaTime: random(200),
    type: index % 2 ? "noteOff" : "noteOn",
    channel: 0,
    noteNumber: random(128),
    velocity: 1 + random(127),
  });
  const tracks = times(4, () => [...times(1000, note), { deltaTime: 0, meta: true, type: "endOfTrack" }]);
  return Buffer.from(load("midi-file").writeMidi({ header: { format: 1, numTracks: 4, ticksPerBeat: 96 }, tracks }));
}

export const midiFile: Workload = {
  title: "midi: 4,000 events",
  group: "formats",
  make: () => ({ value: times(4, () => 1001), bytes: midiBytes() }),
  contenders: {
    binfmt: () => ours(midi, ({ tracks }: Midi) => tracks.map(({ events }) => events.length), midiBytes),
    "midi-file"() {
      const { parseMidi, writeMidi } = load("midi-file");
      return {
        decode: parseMidi,
        encode: writeMidi,
        normalise: ({ tracks }: { tracks: unknown[][] }) => tracks.map(({ length }) => length),
        prepare: () => parseMidi(midiBytes()),
      };
    },
  },
};
