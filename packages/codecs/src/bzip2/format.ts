/** What bzip2's reader and writer share. */

export const MAGIC = [0x42, 0x5a, 0x68];
/** Each in two halves of 24 bits. */
export const BLOCK_MAGIC = [0x314159, 0x265359];
export const END_MAGIC = [0x177245, 0x385090];
/** The digit after the magic gives the size of a block in these units. */
export const BLOCK_UNIT = 100_000;
/** How many symbols use one Huffman table before the next is chosen. */
export const GROUP = 50;
export const LONGEST_CODE = 20;

let table: Int32Array | undefined;

export function crcOf(bytes: Uint8Array): number {
  table ??= new Int32Array(256).map((_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
    return crc;
  });
  const rows = table;
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc << 8) ^ rows[(crc >>> 24) ^ bytes[at]];
  return ~crc;
}

export const combinedCrc = (total: number, block: number): number => ((total << 1) | (total >>> 31)) ^ block;
