/** UUIDs, and IP and MAC addresses. */
import { fromHex, toHex } from "../runtime/values/hex.ts";
import type { BytesNotation } from "./notation.ts";

/** `order` gives the place in the bytes of each one that is written. Both orders here are their own inverse. */
function uuidIn(order: number[], integerWidths: number[]): BytesNotation {
  const arranged = (bytes: Uint8Array) => bytes.map((byte, index) => bytes[order[index]] ?? byte);
  return {
    expected: "a UUID such as 123e4567-e89b-12d3-a456-426614174000",
    integerWidths,
    print: (bytes) =>
      bytes.length === 16 ? toHex(arranged(bytes)).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-") : undefined,
    parse(text) {
      const bare = text.replace(/^\{(.*)\}$/, "$1");
      if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(bare)) return undefined;
      return arranged(fromHex(bare.replaceAll("-", "")) as Uint8Array);
    },
  };
}

export const uuid = /* @__PURE__ */ uuidIn([], [16]);
/** Microsoft stores the first three groups little-endian. */
export const guid = /* @__PURE__ */ uuidIn([3, 2, 1, 0, 5, 4, 7, 6], []);

export const mac: BytesNotation = {
  expected: "a MAC address such as 00:00:5e:00:53:01",
  integerWidths: [6, 8],
  print: (bytes) => (bytes.length === 6 || bytes.length === 8 ? toHex(bytes).replace(/..\B/g, "$&:") : undefined),
  parse: (text) =>
    /^[\da-f]{2}(([:-][\da-f]{2}){5}|([:-][\da-f]{2}){7})$/i.test(text)
      ? fromHex(text.replace(/[:-]/g, ""))
      : undefined,
};

export const ip: BytesNotation = {
  expected: "an IP address such as 192.0.2.1 or 2001:db8::1",
  integerWidths: [4, 16],
  print: (bytes) => (bytes.length === 4 ? bytes.join(".") : bytes.length === 16 ? printIpv6(bytes) : undefined),
  parse: (text) => (text.includes(":") ? parseIpv6(text) : parseIpv4(text)),
};

/** As RFC 5952 has it: the first of the longest runs of zeros is left out, unless it is a single one. */
function printIpv6(bytes: Uint8Array): string {
  const groups = (toHex(bytes).match(/..../g) as string[]).map((group) => group.replace(/^0{1,3}/, "")).join(":");
  if (groups.startsWith("0:0:0:0:0:ffff:")) return `::ffff:${bytes.subarray(12).join(".")}`;
  const [longest] = [...groups.matchAll(/\b0(:0)+\b/g)].sort((a, b) => b[0].length - a[0].length);
  if (!longest) return groups;
  const [before, after] = [groups.slice(0, longest.index), groups.slice(longest.index + longest[0].length)];
  return `${before || ":"}${after || ":"}`;
}

/** A leading zero is refused, since some tools read it as octal. */
function parseIpv4(text: string): Uint8Array | undefined {
  const parts = text.split(".");
  const isValid = parts.length === 4 && parts.every((part) => /^(0|[1-9]\d*)$/.test(part) && Number(part) < 256);
  return isValid ? Uint8Array.from(parts, Number) : undefined;
}

function parseIpv6(text: string): Uint8Array | undefined {
  const lastAt = text.lastIndexOf(":") + 1;
  const last = parseIpv4(text.slice(lastAt));
  const plain = last ? text.slice(0, lastAt) + toHex(last).replace(/..../, "$&:") : text;
  const [head, tail, ...more] = plain.split("::").map((half) => (half ? half.split(":") : []));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (more.length || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill("0"), ...(tail ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return fromHex(groups.map((group) => group.padStart(4, "0")).join(""));
}
