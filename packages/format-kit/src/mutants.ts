export interface Mutant {
  bytes: Uint8Array;
  /** How to make it from the original. */
  recipe: string;
}

/** Returns a whole number below the limit. */
export type Random = (limit: number) => number;

const EDGE_BYTES = [0x00, 0x01, 0x7f, 0x80, 0xfe, 0xff];

export function seededRandom(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Structure gathers at the two ends of a file, so half of the damage goes there. */
function pickOffset(length: number, random: Random): number {
  const fromEdge = random(Math.min(length, 128));
  return [fromEdge, length - 1 - fromEdge, random(length), random(length)][random(4)];
}

function damage(bytes: Uint8Array, random: Random): Mutant {
  const offset = pickOffset(bytes.length, random);
  const replace = (count: number, inserted: number[]): Mutant => ({
    bytes: new Uint8Array(
      Buffer.concat([bytes.subarray(0, offset), Buffer.from(inserted), bytes.subarray(offset + count)]),
    ),
    recipe: `replace ${count} at ${offset} with [${inserted}]`,
  });
  const run = 1 + random(4);
  switch (random(8)) {
    case 0:
      return replace(bytes.length - offset, []);
    case 1:
      return replace(run, []);
    case 2:
      return replace(0, [random(256)]);
    case 3:
      return replace(run, Array(run).fill(EDGE_BYTES[random(EDGE_BYTES.length)]));
    case 4:
      return replace(1, [(bytes[offset] + (random(2) ? run : -run)) & 0xff]);
    case 5:
      return replace(1, [bytes[offset] ^ (1 << random(8))]);
    default:
      return replace(1, [random(256)]);
  }
}

/** Copies of a file, each truncated or changed in one to three places. The same seed gives the same ones. */
export function* mutants(original: Uint8Array, count: number, seed: number): Generator<Mutant> {
  const random = seededRandom(seed);
  for (let made = 0; made < count; made++) {
    let mutant = damage(original, random);
    for (let more = random(3); more > 0 && mutant.bytes.length > 0; more--) {
      const next = damage(mutant.bytes, random);
      mutant = { bytes: next.bytes, recipe: `${mutant.recipe}, then ${next.recipe}` };
    }
    yield mutant;
  }
}
