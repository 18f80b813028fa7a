/** Functions that callers add to the expression language. */
import { callHost } from "../builtins.ts";
import { inMemory } from "../bytes.ts";
import { fail, show } from "../errors.ts";
import { type Budget, metered } from "../limits.ts";
import { narrow } from "../numbers/integers.ts";
import type { CodecArgument } from "./codecs.ts";

/**
 * Must give the same result for the same arguments, and neither change nor keep them. An integer argument is a number
 * while it is safe, and a bigint beyond.
 */
// As a method, it accepts a function whose parameters are narrower, such as `(bytes: Uint8Array) => number`.
export type CustomFunction = { call(...args: CodecArgument[]): CodecArgument }["call"];

/** The functions of the first release. Later ones give way to a caller's, so that adding one breaks nobody. */
const RESERVED =
  "sizeof offsetof raw spaceof crc32 crc16 adler32 sum min max abs find findLast findIndex count has fixed fail peek " +
  "atEnd ahead bytesAt lastOffsetOf uintle uintbe int float str text bytes slice reverse indexOf";

const registered = /* @__PURE__ */ new Map<string, CustomFunction>();

export function checkFunctionName(name: string): void {
  if (typeof name !== "string" || !/^[A-Za-z_]\w*$/.test(name)) {
    throw new TypeError(`A function's name must be made of letters, digits and _, not ${show(name)}`);
  }
  if (RESERVED.split(" ").includes(name)) {
    throw new TypeError(`The function ${show(name)} is built in; choose another name`);
  }
}

/** Makes `name(…)` available to every format that is compiled later. Another call with the name replaces it. */
export function registerFunction(name: string, call: CustomFunction): void {
  checkFunctionName(name);
  if (typeof call !== "function") throw new TypeError(`${show(name)} must be a function, not ${show(call)}`);
  registered.set(name, call);
}

export function findFunction(name: string): CustomFunction | undefined {
  return registered.get(name);
}

export function requireFunction(name: string): CustomFunction {
  return findFunction(name) ?? fail("expression", `the function \`${name}\` is not registered`);
}

export function callFunction(budget: Budget, name: string, call: CustomFunction, args: CodecArgument[]): unknown {
  for (const each of args) if (typeof each === "string" || each instanceof Uint8Array) metered(budget, each);
  const loaded = args.map((each) => (each instanceof Uint8Array ? inMemory(each) : each));
  const result = callHost((given) => call(...given), loaded);
  // It may return a view of the writer's output, or the same buffer each time.
  if (result instanceof Uint8Array) return new Uint8Array(result);
  if (["number", "bigint", "boolean", "string"].includes(typeof result)) return narrow(result);
  return fail(
    "expression",
    `the function \`${name}\` returned ${show(result)}, not a number, boolean, string or bytes`,
  );
}
