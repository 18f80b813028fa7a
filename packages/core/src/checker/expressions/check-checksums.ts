/** The checksums and digests of the expression language. */

import type { Expression } from "../../model/expression.ts";
import { type Checksum, DIGESTS, SUM_BITS } from "../../program/checksums.ts";
import { constant, constantInteger, type Typed } from "../../program/typed.ts";
import { BOOL, BYTES, INT, integerOfBits, STRING, type ValueType } from "../../program/value-type.ts";
import { crcModels } from "../../runtime/codecs/crc-catalogue.ts";
import { didYouMean } from "../../runtime/suggest.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { BROKEN } from "./coerce.ts";

interface Call {
  expressions: ExpressionChecker;
  sources: Expression[];
  place: Surroundings;
}

const PARAMETERS = ["width", "poly", "init", "refin", "refout", "xorout"] as const;
const MAX_WIDTH = 128n;

export const CHECKSUM_SIGNATURES: Record<string, [number, number, (call: Call) => Typed]> = Object.fromEntries([
  ...Object.entries(SUM_BITS).map(([name, bits]) => [
    name,
    [1, 1, (call: Call) => checksum(name as Checksum, call, integerOfBits(bits, false, false))],
  ]),
  ...DIGESTS.map((name) => [name, [1, 1, (call: Call) => digest(name, call)]]),
  // It counts its arguments itself, to say what they are.
  ["crc", [0, Number.POSITIVE_INFINITY, crc]],
]);

function checksum(name: Checksum, { expressions, sources, place }: Call, type: ValueType, more: Typed[] = []): Typed {
  return { kind: "call", name, arguments: [expressions.as(BYTES, sources[0], place), ...more], type };
}

function digest(name: Checksum, call: Call): Typed {
  call.expressions.checker.packaged.set(name, call.sources[0].location);
  return checksum(name, call, BYTES);
}

function crc(call: Call): Typed {
  const { length } = call.sources;
  if (length !== 2 && length !== 1 + PARAMETERS.length) {
    const message = `\`crc\` takes bytes and then a name, such as "CRC-16/MODBUS", or ${PARAMETERS.join(", ")}.`;
    call.expressions.checker.report("wrong-type", message);
    return BROKEN;
  }
  const parameters = length === 2 ? namedModel(call) : givenModel(call);
  if (!parameters) return BROKEN;
  const width = Number(constantInteger(parameters[0]));
  return checksum("crc", call, integerOfBits(width, false, width > 53), parameters);
}

function namedModel({ expressions, sources: [, source], place }: Call): Typed[] | undefined {
  const { checker } = expressions;
  const given = expressions.as(STRING, source, place);
  if (given.kind !== "constant") {
    checker.report("wrong-type", "The name of a CRC must be a string in quotes.", source);
    return undefined;
  }
  const name = (given.value as string).toUpperCase();
  const model = crcModels().get(name);
  if (model) return PARAMETERS.map((parameter) => constant(model[parameter]));
  const hint = didYouMean(name, crcModels().keys()) || " The names are those of the CRC RevEng catalogue.";
  checker.report("unknown-name", `There is no CRC ${JSON.stringify(given.value)}.${hint}`, source);
  return undefined;
}

function givenModel({ expressions, sources: [, ...sources], place }: Call): Typed[] | undefined {
  const given = PARAMETERS.map((name, i) => expressions.as(name.startsWith("ref") ? BOOL : INT, sources[i], place));
  const width = constantInteger(given[0]) ?? 0n;
  const problemOf = (name: string, typed: Typed) => {
    if (typed.kind !== "constant") return name === "init" ? undefined : "must be a constant";
    if (name === "width") return width >= 1n && width <= MAX_WIDTH ? undefined : `must be from 1 to ${MAX_WIDTH}`;
    if ((constantInteger(typed) ?? 0n) >> width === 0n) return undefined;
    return `must fit ${width} bits${name === "poly" ? "; leave out its highest term" : ""}`;
  };
  for (const [i, name] of PARAMETERS.entries()) {
    const problem = problemOf(name, given[i]);
    if (!problem) continue;
    expressions.checker.report("wrong-type", `The \`${name}\` of a CRC ${problem}.`, sources[i]);
    return undefined;
  }
  return given;
}
