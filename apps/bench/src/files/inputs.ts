/** Large files of real formats, and one small change to each. */
import { readFileSync } from "node:fs";
import type { Format } from "@binfmt/core";
import elf from "@formats/elf";
import matroska from "@formats/matroska";
import pcap from "@formats/pcap";
import tar from "@formats/tar";
import zip from "@formats/zip";
import { deflatedFile } from "@formats/zip/content";
import { film } from "./film.ts";

export interface LargeFile {
  title: string;
  format: Pick<Format, "decode" | "stream"> & { encode(value: never): Uint8Array };
  /** `share` of the usual number of records. Absent where that is not ours to choose. */
  make?(share: number): Uint8Array;
  edit(bytes: Uint8Array): Uint8Array;
}

export const RENAMED = { index: 5, name: "renamed.txt" };

const textFiles = (count: number) =>
  Array.from({ length: count }, (_, i) => ({
    name: `src/folder${i % 50}/file${i}.txt`,
    data: Buffer.from(`line ${i}\n`.repeat(40)),
  }));

function packet(index: number) {
  const payload = new Uint8Array([0, 0, 40, 200, 1200][index % 5]).fill(index);
  const tcp = { sourcePort: 1024 + (index % 999), destinationPort: 443, sequence: index, window: 512 };
  const ipv4 = { protocol: "tcp" as const, source: [10, 0, 0, index % 250], destination: [10, 0, 1, 1] };
  const ethernet = { destination: new Uint8Array(6), source: new Uint8Array(6), type: "ipv4" as const };
  const segment = { ...tcp, flags: { ack: true }, options: [], payload };
  return { seconds: index, data: { ...ethernet, payload: { ...ipv4, payload: segment } } };
}

export const largeFiles: Record<string, LargeFile> = {
  zip: {
    title: "zip: 20,000 files",
    format: zip,
    make(share) {
      const files = textFiles(20_000 * share).map(({ name, data }) => deflatedFile(name, data));
      return zip.encode({ files, directory: files.map(() => ({})), end: {} });
    },
    edit: (bytes) => zip.edit(bytes, ({ files }) => Object.assign(files[RENAMED.index], { name: RENAMED.name })),
  },
  tar: {
    title: "tar: 20,000 files",
    format: tar,
    make: (share) =>
      tar.encode({ entries: textFiles(20_000 * share).map(({ name, data }) => ({ header: { name }, data })) }),
    edit: (bytes) =>
      tar.edit(bytes, ({ entries }) => Object.assign(entries[RENAMED.index].header, { name: RENAMED.name })),
  },
  pcap: {
    title: "pcap: 200,000 packets",
    format: pcap,
    make: (share) => pcap.encode({ packets: Array.from({ length: 200_000 * share }, (_, index) => packet(index)) }),
    edit: (bytes) => pcap.edit(bytes, ({ packets }) => packets[5].seconds++),
  },
  matroska: {
    title: "matroska: 6,000 clusters",
    format: matroska,
    make: (share) => film(6000 * share),
    edit: (bytes) => matroska.edit(bytes, (draft) => Object.assign(draft, { title: "A film with a longer title" })),
  },
  elf: {
    title: "elf: Node itself",
    format: elf,
    edit: (bytes) => elf.edit(bytes, (draft) => draft.flags++),
  },
};

export function bytesOf({ make }: LargeFile, share = 1): Uint8Array {
  return make?.(share) ?? readFileSync(process.execPath);
}
