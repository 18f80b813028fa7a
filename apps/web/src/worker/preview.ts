import type { FieldNode } from "@binfmt/core";
import type { Preview } from "../protocol.ts";
import { count, hex, hexBytes, quote } from "../text.ts";
import { noteChild, placeOf, shownOf } from "./places.ts";
import { childCount } from "./tree.ts";

const MAX_CHARACTERS = 80;
const MAX_BYTES = 8;

/** A value on one line. */
export function previewOf(node: FieldNode): Preview {
  const { value, label } = node;
  const shown = shownOf(node);
  if (shown) return { kind: "number", text: shown, note: typeof value === "object" ? undefined : String(value) };
  if (value === undefined && placeOf(node)?.field?.settable) return { kind: "summary", text: "read when chosen" };
  const children = childCount(node);
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && (children > 0 || !(value instanceof Uint8Array)))) {
    return { kind: "summary", text: count((value as ArrayLike<unknown>).length, "item") };
  }
  if (value instanceof Uint8Array) {
    if (value.length === 0) return { kind: "summary", text: "empty" };
    const text = hexBytes(value.subarray(0, MAX_BYTES));
    if (value.length <= MAX_BYTES) return { kind: "bytes", text };
    return { kind: "bytes", text: `${text} …`, note: count(value.length, "byte") };
  }
  if (typeof value === "number" || typeof value === "bigint") {
    const text = numberText(value, node);
    const decimal = text === String(value);
    const worthHex = isInteger(value) && value > 9;
    return { kind: "number", text, note: label ?? (decimal ? (worthHex ? `0x${hex(value)}` : undefined) : `${value}`) };
  }
  if (typeof value === "boolean") return { kind: "name", text: String(value) };
  if (typeof value === "string") {
    if (!/^\(?string/.test(node.type) && /^[\w.+-]{1,80}$/.test(value) && node.role !== "computed") {
      return { kind: "name", text: value, note: label };
    }
    const more = value.length > MAX_CHARACTERS ? "…" : "";
    return { kind: "text", text: quote(value.slice(0, MAX_CHARACTERS)) + more, note: label };
  }
  if (node.children?.length) return { kind: "summary", text: digest(node) };
  if (typeof value === "object" && value !== null) return { kind: "name", text: membersText(value) };
  return { kind: "summary", text: node.span.bitLength > 0 ? count(node.span.length, "byte") : "" };
}

const isInteger = (value: number | bigint) => typeof value === "bigint" || Number.isSafeInteger(value);

/** In the base that the definition asks for. */
export function numberText(value: number | bigint, { show, span }: FieldNode): string {
  if (Object.is(value, -0)) return "-0";
  if (!isInteger(value) || value < 0) return String(value);
  if (show === "hex") return `0x${hex(value, Math.ceil(Math.min(span.bitLength, 64) / 4))}`;
  if (show === "bin") return `0b${value.toString(2).padStart(Math.min(span.bitLength, 64), "0")}`;
  return String(value);
}

/** What tells one record from the next: its names and text if it has any, else its first numbers. */
function digest(node: FieldNode): string {
  const children = (node.children ?? []).slice(0, 24).map((child) => noteChild(node, child));
  const telling = children.filter(({ role }) => role !== "hidden" && role !== "const");
  const named = telling.filter(({ value }) => typeof value === "string" && value !== "");
  if (named.length > 0) {
    return named
      .slice(0, 2)
      .map((child) => previewOf(child).text)
      .join(" · ");
  }
  const numbers = telling.filter(
    (child) => typeof child.value === "number" || typeof child.value === "bigint" || shownOf(child),
  );
  if (numbers.length === 0 && telling.length === 1) return previewOf(telling[0]).text;
  return numbers
    .slice(0, 3)
    .map((child) => `${child.name} ${previewOf(child).text}`)
    .join(" · ");
}

/** The flags that are set, or `unmapped 7`. */
function membersText(value: object): string {
  const shown = Object.entries(value).flatMap(([name, member]) => {
    if (member === true) return [name];
    return typeof member === "number" || typeof member === "bigint" ? [`${name} 0x${hex(member)}`] : [];
  });
  return shown.join(" | ") || "none";
}
