import { binfmt, container, protodef } from "../peers.ts";
import { HAND, seededRandom, times, type Workload } from "../workload.ts";

type Varints = { total: number; numbers: number[] };

function decode(b: Uint8Array): Varints {
  const count = b[0] | (b[1] << 8) | (b[2] << 16) | (b[3] << 24);
  const numbers = new Array(count);
  for (let i = 0, p = 4; i < count; i++) {
    let number = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = b[p++];
      number |= (byte & 127) << shift;
    }
    numbers[i] = number;
  }
  return { total: count, numbers };
}

function encode({ numbers }: Varints): Uint8Array {
  const b = Buffer.allocUnsafe(4 + numbers.length * 5);
  let p = b.writeUInt32LE(numbers.length);
  for (let number of numbers) {
    for (; number > 127; number >>>= 7) b[p++] = number | 128;
    b[p++] = number;
  }
  return b.subarray(0, p);
}

export const varints: Workload<Varints> = {
  title: "4,000 varints of 1 to 4 bytes",
  group: "more",
  make(scale) {
    const random = seededRandom();
    const value = { total: 4000 * scale, numbers: times(4000 * scale, () => random(128 ** (1 + random(4)))) };
    return { value, bytes: Buffer.from(encode(value)) };
  },
  contenders: {
    binfmt: () => binfmt("endian little\nstruct Varints { total: u32; numbers: uleb128[total] }"),
    [HAND]: () => ({ decode, encode }),
    protodef: () => protodef(container({ total: "lu32", numbers: ["array", { count: "total", type: "varint" }] })),
  },
};
