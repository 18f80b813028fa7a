const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;

const wrap = (value: bigint) => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint) => wrap(value << by) | (wrap(value) >> (64n - by));
const mix = (lane: bigint, input: bigint) => wrap(rotate(lane + input * P2, 31n) * P1);

/** The lowest 32 bits of XXH64 with a seed of 0, which is a frame's checksum. */
export function xxh64(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = bytes.length - (bytes.length % 32);
  let hash = P5;
  if (at) {
    const lanes = [P1 + P2, P2, 0n, -P1].map((seed, lane) => runLane(view, 8 * lane, at, wrap(seed)));
    hash = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
    for (const lane of lanes) hash = wrap((hash ^ mix(0n, lane)) * P1 + P4);
  }
  hash += BigInt(bytes.length);
  for (; at + 8 <= bytes.length; at += 8) hash = rotate(hash ^ mix(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  for (; at + 4 <= bytes.length; at += 4) hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
  for (; at < bytes.length; at++) hash = rotate(hash ^ (BigInt(bytes[at]) * P5), 11n) * P1;
  hash = wrap(hash);
  hash = wrap((hash ^ (hash >> 33n)) * P2);
  hash = wrap((hash ^ (hash >> 29n)) * P3);
  return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
}

/** The upper half of `a * b + c`. The float's error is far below what the rounding removes. */
const upperHalf = (a: number, b: number, c: number) =>
  Math.floor((a * b + c - ((Math.imul(a, b) + c) >>> 0)) / 2 ** 32 + 0.5) | 0;

/** `mix` over every fourth word, in halves, since bigints are too slow for it. */
function runLane(view: DataView, start: number, end: number, seed: bigint): bigint {
  let low = Number(seed & 0xffffffffn);
  let high = Number(seed >> 32n) | 0;
  for (let at = start; at < end; at += 32) {
    const input = view.getUint32(at, true);
    const crossed = Math.imul(input, 0xc2b2ae3d) + Math.imul(view.getInt32(at + 4, true), 0x27d4eb4f);
    const sumHigh = (high + crossed + upperHalf(input, 0x27d4eb4f, low)) | 0;
    const sumLow = (low + Math.imul(input, 0x27d4eb4f)) | 0;
    const turnedLow = ((sumLow << 31) | (sumHigh >>> 1)) >>> 0;
    const turnedHigh = (sumHigh << 31) | (sumLow >>> 1);
    low = Math.imul(turnedLow, 0x85ebca87) >>> 0;
    high =
      (Math.imul(turnedLow, 0x9e3779b1) + Math.imul(turnedHigh, 0x85ebca87) + upperHalf(turnedLow, 0x85ebca87, 0)) | 0;
  }
  return (BigInt(high >>> 0) << 32n) | BigInt(low);
}
