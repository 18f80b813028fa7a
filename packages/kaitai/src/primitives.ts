/** Kaitai's built-in types. */
import type { ValueAnnotation } from "@binfmt/core/language";

export type Primitive =
  | { kind: "int" | "float"; bits: number; signed: boolean; suffix?: string }
  | { kind: "bits"; bits: number; signed: false; suffix?: string };

export function primitiveOf(name: string): Primitive | undefined {
  const [, letter, size, suffix] = /^([usfb])(\d+)(le|be)?$/.exec(name) ?? [];
  if (letter === "b") return { kind: "bits", bits: Number(size), signed: false, suffix };
  if (!(letter === "f" ? ["4", "8"] : ["1", "2", "4", "8"]).includes(size)) return undefined;
  return { kind: letter === "f" ? "float" : "int", bits: Number(size) * 8, signed: letter === "s", suffix };
}

const ANNOTATIONS = new Map(
  Object.entries({ b1: "bool", bool: "bool", str: "string", bytes: "bytes", struct: "any", any: "any", io: "space" }),
);

/** The type of a parameter or a cast. */
export function annotationOf(name: string): ValueAnnotation["name"] | undefined {
  const primitive = primitiveOf(name);
  return ANNOTATIONS.get(name) ?? (primitive && (primitive.kind === "float" ? "float" : "int"));
}
