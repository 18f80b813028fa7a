/** Most choices are between a struct and bytes, which a glance at the value tells apart. */
import type { Schema, Shape } from "../schema.ts";
import { resolve } from "../values/shapes.ts";

/** For a plain object and for bytes: the only arm that could hold it, or -1. */
const soleArms = /* @__PURE__ */ new WeakMap<Shape[], { record: number; bytes: number }>();

const NEVER_OBJECTS: readonly string[] = ["integer", "float", "boolean", "string", "enum", "nothing"];

function soleArm(schema: Schema, shapes: Shape[], wanted: string, others: string[]): number {
  const kinds = shapes.map((shape) => resolve(schema, shape).kind);
  const rivals = kinds.filter((kind) => !NEVER_OBJECTS.includes(kind) && !others.includes(kind));
  return rivals.length === 1 ? kinds.indexOf(wanted as never) : -1;
}

/** The only arm that a value of this kind could be of, whether or not it fits that. -1 if there is no such arm. */
export function armByKind(schema: Schema, shapes: Shape[], value: unknown): number {
  if (typeof value !== "object" || value === null) return -1;
  let arms = soleArms.get(shapes);
  if (!arms) {
    const record = soleArm(schema, shapes, "struct", ["bytes", "array"]);
    arms = { record, bytes: soleArm(schema, shapes, "bytes", ["struct", "flags", "oneof"]) };
    soleArms.set(shapes, arms);
  }
  if (value instanceof Uint8Array) return arms.bytes;
  return Object.getPrototypeOf(value) === Object.prototype ? arms.record : -1;
}
