import { sampleReader } from "@binfmt/format-kit";

export const sample = sampleReader(import.meta.url);
export const join = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
export const CHAINED = join(sample("opus.opus"), sample("vorbis.ogg"));
