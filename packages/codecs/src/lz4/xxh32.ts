const P1 = 0x9e3779b1;
const P2 = 0x85ebca77;
const P3 = 0xc2b2ae3d;
const P4 = 0x27d4eb2f;
const P5 = 0x165667b1;

const rotate = (value: number, by: number) => (value << by) | (value >>> (32 - by));

/** XXH32 with a seed of 0. */
export function xxh32(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const mix = (hash: number, input: number, before: number, by: number, after: number) =>
    Math.imul(rotate(hash + Math.imul(input, before), by), after);
  const stripes = bytes.length - (bytes.length % 16);
  let hash = bytes.length + (stripes ? 0 : P5);
  for (const [lane, seed] of stripes ? [P1 + P2, P2, 0, -P1].entries() : []) {
    let value = seed | 0;
    for (let at = 4 * lane; at < stripes; at += 16) value = mix(value, view.getInt32(at, true), P2, 13, P1);
    hash += rotate(value, [1, 7, 12, 18][lane]);
  }
  let at = stripes;
  for (; at + 4 <= bytes.length; at += 4) hash = mix(hash, view.getInt32(at, true), P3, 17, P4);
  for (; at < bytes.length; at++) hash = mix(hash, bytes[at], P5, 11, P1);
  hash = Math.imul(hash ^ (hash >>> 15), P2);
  hash = Math.imul(hash ^ (hash >>> 13), P3);
  return (hash ^ (hash >>> 16)) >>> 0;
}
