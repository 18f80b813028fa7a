/** The checksums that take nothing but bytes, with the bits of their results. */
export const SUM_BITS = {
  crc32: 32,
  crc16: 16,
  adler32: 32,
  internetChecksum: 16,
  onesSum16le: 16,
  onesSum16be: 16,
  sum16le: 16,
  sum16be: 16,
  sum32le: 32,
  sum32be: 32,
  xorSum: 8,
  fletcher16: 16,
  fletcher32: 32,
} as const;

/** These give bytes, and come from @binfmt/codecs. */
export const DIGESTS = ["md5", "sha1", "sha256"] as const;

/** Once checked, `crc` always has its six parameters after the bytes. All but `init` are constants. */
export type Checksum = keyof typeof SUM_BITS | (typeof DIGESTS)[number] | "crc";
