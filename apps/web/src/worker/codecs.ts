import { provideCodecs } from "@binfmt/core";

const ENTRIES = {
  brotli: () => import("@binfmt/codecs/brotli"),
  bzip2: () => import("@binfmt/codecs/bzip2"),
  lz4: () => import("@binfmt/codecs/lz4"),
  lz4block: () => import("@binfmt/codecs/lz4block"),
  lzma: () => import("@binfmt/codecs/lzma"),
  md5: () => import("@binfmt/codecs/md5"),
  sha1: () => import("@binfmt/codecs/sha1"),
  sha256: () => import("@binfmt/codecs/sha256"),
  snappy: () => import("@binfmt/codecs/snappy"),
  unsync: () => import("@binfmt/codecs/unsync"),
  xz: () => import("@binfmt/codecs/xz"),
  zstd: () => import("@binfmt/codecs/zstd"),
};

/** Compiling cannot wait, so whatever a definition mentions is fetched before. */
export async function loadCodecsFor(source: string): Promise<void> {
  const mentioned = Object.entries(ENTRIES).filter(([name]) => new RegExp(`\\b${name}\\b`).test(source));
  for (const entry of await Promise.all(mentioned.map(([, load]) => load()))) provideCodecs(entry);
}
