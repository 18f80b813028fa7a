/** What the fixtures hold. `node test/content.js NAME` prints one. */

const WORDS =
  "the of and a to in is that it for Information International people WORLD which été 中文 <div> </a> . , \n";

function randomOf(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export function prose(count, seed = 1) {
  const [random, words] = [randomOf(seed), WORDS.split(" ")];
  return Buffer.from(Array.from({ length: count }, () => words[random(random(words.length) + 1)]).join(" "));
}

/** With `common`, most bytes are among those. */
export function noise(length, common = []) {
  const random = randomOf(length);
  return Buffer.from(Array.from({ length }, () => common[random(common.length + 1)] ?? random(256)));
}

const short = Buffer.concat([
  prose(400),
  noise(900, [0xe8, 0xe9, 0, 0xff]),
  Buffer.alloc(300),
  noise(100),
  prose(90, 2),
]);

export const CONTENTS = {
  empty: Buffer.alloc(0),
  short,
  /** Several blocks of every format, which repeat each other with small changes. */
  long: Buffer.concat(Array.from({ length: 90 }, (_, i) => Buffer.concat([short.subarray(i % 7), prose(9, i)]))),
};

if (process.argv[1] === import.meta.filename) process.stdout.write(CONTENTS[process.argv[2]]);
