// Records what clang makes of some random structs, so that `npm test` needs no compiler. After a change to their
// generator: npx esbuild test/record.ts --bundle --platform=node | node > test/fixtures/clang.json
import { COMPILERS, compiledBytes } from "./compilers.ts";
import { randomHeader } from "./random-header.ts";

const [seed, count] = [1, 12];
const bytes = Object.entries(COMPILERS).map(([abi, [clang]], index) => {
  const { header, samples } = randomHeader(seed + index, abi, count);
  const compiled = compiledBytes([...clang, "-ffreestanding"], header, samples);
  return { abi, seed: seed + index, bytes: compiled.map((each) => Buffer.from(each).toString("base64")) };
});
console.log(JSON.stringify(bytes, null, 1));
