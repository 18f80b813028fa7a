/** `via`: a chain of codecs, in both directions. */

import { hostFault } from "../builtins.ts";
import { concatBytes, inMemory, sameBytes } from "../bytes.ts";
import { Fault, fail } from "../errors.ts";
import { type Budget, charge } from "../limits.ts";
import { type Codec, type CodecArgument, cut, findCodec, trim, withOwnResults } from "./codecs.ts";

export type Step = [codec: Codec, args: CodecArgument[], sized?: boolean];

export function requireCodec(name: string): Codec {
  return withOwnResults(findCodec(name) ?? fail("codec", `the codec \`${name}\` is not registered`));
}

/** @binfmt/codecs cannot throw a `Fault`, since it does not depend on this package. Its errors have the same codes. */
function callCodec<Result>(budget: Budget, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const { name, code, message, produced } = Object(error);
    const known = name === "CodecError" && ["codec", "truncated", "limit"].includes(code);
    if (known && produced > 0) budget.decompressed += produced;
    throw known ? new Fault(code, message) : hostFault(error);
  }
}

export function decodeVia(budget: Budget, steps: Step[], input: Uint8Array): { data: Uint8Array; consumed: number } {
  let data = inMemory(input);
  let consumed = input.length;
  for (const [index, [codec, args, sized]] of steps.entries()) {
    const { decompressedSize, work } = budget.limits;
    const allowed = Math.max(0, decompressedSize - budget.decompressed);
    const result = callCodec(budget, () => codec.decode(data, args, allowed, sized));
    const { data: output, consumed: used } =
      result instanceof Uint8Array ? { data: result, consumed: data.length } : result;
    if (!(output instanceof Uint8Array && used >= 0 && used <= data.length))
      fail("codec", "a codec did not return bytes");
    if (output.length > used) {
      budget.decompressed += output.length;
      if (output.length > allowed)
        fail("limit", `too much is decompressed (limits.decompressedSize is ${decompressedSize})`);
      // Decompressed bytes earn less than input does, or a small bomb would buy a long run.
      budget.work += (output.length * work) / 8;
    }
    charge(budget, 16 + used / 8);
    if (index === 0) consumed = used;
    data = output;
  }
  return { data, consumed };
}

/**
 * `spelling` is used if it still decodes to `plain`. `room` is the field's fixed size, if it has one, and
 * `exact` says that nothing may follow the stream.
 */
export function encodeVia(
  budget: Budget,
  steps: Step[],
  plain: Uint8Array,
  room: number | undefined,
  spelling: unknown,
  exact: boolean,
): Uint8Array {
  budget.decompressed += plain.length * steps.length;
  if (spelling instanceof Uint8Array && stillDecodes(budget, steps, spelling, plain, exact)) return spelling;
  return steps.reduceRight((data, [codec, args], index) => {
    const encoded = callCodec(budget, () => codec.encode(data, args));
    if (!(encoded instanceof Uint8Array)) fail("codec", "a codec did not return bytes");
    const outermost = steps.slice(0, index).every(([outer]) => outer === trim || outer === cut);
    return outermost && room !== undefined ? fillRoom(codec, args, encoded, room) : encoded;
  }, inMemory(plain));
}

function stillDecodes(budget: Budget, steps: Step[], spelling: Uint8Array, plain: Uint8Array, exact: boolean): boolean {
  const decompressedSize = Math.max(plain.length, budget.limits.decompressedSize) * steps.length;
  try {
    const unlimited = {
      limits: { ...budget.limits, decompressedSize },
      work: Number.POSITIVE_INFINITY,
      decompressed: 0,
    };
    const { data, consumed } = decodeVia(unlimited, steps, spelling);
    return sameBytes(data, plain) && (!exact || consumed === spelling.length);
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

function fillRoom(codec: Codec, [first, through]: CodecArgument[], data: Uint8Array, room: number): Uint8Array {
  if (data.length >= room || (codec !== trim && codec !== cut)) return data;
  const filler =
    first instanceof Uint8Array
      ? first
      : typeof first === "string"
        ? new TextEncoder().encode(first)
        : Uint8Array.of(Number(first));
  if (codec === cut) return through ? data : concatBytes(data, filler);
  if (room > 2 ** 28) fail("limit", `${room} bytes of padding are too many`);
  return concatBytes(data, new Uint8Array(room - data.length).fill(filler[0]));
}
