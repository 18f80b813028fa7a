/** The constants of RFC 8878. */
import { FseTable } from "./fse.ts";

export const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
export const SINGLE_SEGMENT = 0x20;
export const HAS_CHECKSUM = 0x04;
export const MAX_BLOCK = 2 ** 17;
export const LONGEST_CODE = 11;

/** The kinds of blocks, and of their literals. */
export const RAW = 0;
export const RLE = 1;
export const COMPRESSED = 2;

/** One of the three numbers of a sequence. Its symbol gives a base, and the width of what is added to that. */
export interface Quantity {
  bases: number[];
  widths: number[];
  maxLog: number;
  predefined: FseTable;
}

function quantity(least: number, widths: number[], maxLog: number, log: number, shares: number[]): Quantity {
  const bases = [least];
  for (const width of widths.slice(0, -1)) bases.push(bases[bases.length - 1] + 2 ** width);
  return { bases, widths, maxLog, predefined: new FseTable(log, shares) };
}

const times = (count: number, value: number) => new Array<number>(count).fill(value);
const range = (first: number, last: number) => times(last - first + 1, first).map((value, i) => value + i);

let known: Quantity[] | undefined;

/** The count of literals, the offset and the length of the match. */
export function quantities(): Quantity[] {
  known ??= makeQuantities();
  return known;
}

function makeQuantities(): Quantity[] {
  const literalWidths = [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, ...range(6, 16)];
  const literalShares = [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)];
  const offsetShares = [...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)];
  const lengthWidths = [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, ...range(7, 16)];
  const lengthShares = [1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)];
  return [
    quantity(0, literalWidths, 9, 6, literalShares),
    quantity(1, range(0, 31), 8, 5, offsetShares),
    quantity(3, lengthWidths, 9, 6, lengthShares),
  ];
}
