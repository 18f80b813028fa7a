/** The two CRCs of xz, as the bytes that it stores. */

/** A reflected CRC in two halves, whose register starts and ends inverted. */
function crcOf(size: 4 | 8, polynomial: bigint): (bytes: Uint8Array) => Uint8Array {
  let table: Int32Array | undefined;
  return (bytes) => {
    table ??= Int32Array.from({ length: 512 }, (_, i) => {
      let crc = BigInt(i >> 1);
      for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (crc & 1n ? polynomial : 0n);
      return Number(BigInt.asIntN(32, i & 1 ? crc >> 32n : crc));
    });
    const rows = table;
    let low = -1;
    let high = size === 8 ? -1 : 0;
    for (let at = 0; at < bytes.length; at++) {
      const row = 2 * ((low ^ bytes[at]) & 0xff);
      low = ((low >>> 8) | (high << 24)) ^ rows[row];
      high = (high >>> 8) ^ rows[row + 1];
    }
    return new Uint8Array(size).map((_, i) => ~(i < 4 ? low : high) >> (8 * (i & 3)));
  };
}

export const crc32 = /* @__PURE__ */ crcOf(4, 0xedb88320n);
export const crc64 = /* @__PURE__ */ crcOf(8, 0xc96c5795d7870f42n);
