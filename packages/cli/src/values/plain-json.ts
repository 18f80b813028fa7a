/** A short cut to one line of the JSON form, for the small values that streams are made of. It consults no shape. */
import type { Schema, Shape } from "@binfmt/core";
import { quote } from "../terminal/text.ts";
import { type Fields, isHandle } from "./kinds.ts";

const MAX_BYTES = 2 ** 16;
const HEX_DIGITS = Buffer.from("0123456789abcdef");
const MAX_DEPTH = 32;

function hidesItsForm(shape: Shape): boolean {
  if (shape.kind === "array") return shape.packed !== undefined || hidesItsForm(shape.item);
  if (shape.kind === "switch") return shape.arms.some((arm) => hidesItsForm(arm.shape));
  if (shape.kind === "oneof") return shape.alternatives.some((alternative) => hidesItsForm(alternative.shape));
  return shape.kind === "converted";
}

/** Whether a value that was read decides its JSON form alone. A `packed u8` array, say, looks like bytes. */
export function isToldByValue({ root, types }: Schema): boolean {
  const fields = types.flatMap((type) => (type.kind === "struct" ? type.fields : []));
  return !hidesItsForm(root) && !fields.some(({ shape }) => hidesItsForm(shape));
}

/** Gathers bytes, since joining so many small strings would take most of the time. */
export class PlainJson {
  readonly #bytes = Buffer.allocUnsafe(MAX_BYTES);
  readonly #labels = new Map<string, Uint8Array>();
  /** Beyond the buffer, it only counts. */
  #end = 0;

  /** `undefined` if the value is large, or holds anything that JSON has to spell in a special way, bytes aside. */
  lineOf(value: unknown): string | undefined {
    this.#end = 0;
    if (!this.#add(value, 0)) return undefined;
    this.#ascii("\n");
    return this.#end <= MAX_BYTES ? this.#bytes.toString("utf8", 0, this.#end) : undefined;
  }

  #add(value: unknown, depth: number): boolean {
    if (this.#end > MAX_BYTES || depth > MAX_DEPTH) return false;
    if (typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0))) return false;
    if (typeof value === "number" || typeof value === "boolean") this.#ascii(`${value}`);
    else if (typeof value === "string") return this.#text(value);
    else if (typeof value !== "object" || value === null) return false;
    else if (Array.isArray(value)) return this.#items(value, depth + 1);
    else if (ArrayBuffer.isView(value)) return value instanceof Uint8Array && this.#hex(value);
    else return !isHandle(value) && this.#fields(value as Fields, depth + 1);
    return true;
  }

  #items(items: unknown[], depth: number): boolean {
    this.#ascii("[");
    for (let index = 0; index < items.length; index++) {
      if (index) this.#ascii(",");
      if (!this.#add(items[index], depth)) return false;
    }
    this.#ascii("]");
    return true;
  }

  #fields(fields: Fields, depth: number): boolean {
    this.#ascii("{");
    const start = this.#end;
    for (const name in fields) {
      if (this.#end > start) this.#ascii(",");
      this.#label(name);
      if (!this.#add(fields[name], depth)) return false;
    }
    this.#ascii("}");
    return true;
  }

  #label(name: string): void {
    let label = this.#labels.get(name);
    if (!label) {
      label = Buffer.from(`${quote(name)}:`);
      this.#labels.set(name, label);
    }
    const [bytes, end] = [this.#bytes, this.#end];
    for (let i = 0; i < label.length; i++) bytes[end + i] = label[i];
    this.#end += label.length;
  }

  #ascii(text: string): void {
    for (let i = 0; i < text.length; i++) this.#bytes[this.#end++] = text.charCodeAt(i);
  }

  #text(text: string): boolean {
    // An escape takes six bytes, and no character takes more.
    if (this.#end + 6 * text.length + 2 > MAX_BYTES) return false;
    this.#end += this.#bytes.write(quote(text), this.#end);
    return true;
  }

  #hex(data: Uint8Array): boolean {
    if (this.#end + 2 * data.length > MAX_BYTES) return false;
    this.#ascii('"');
    const [bytes, end] = [this.#bytes, this.#end];
    for (let i = 0; i < data.length; i++) {
      bytes[end + 2 * i] = HEX_DIGITS[data[i] >> 4];
      bytes[end + 2 * i + 1] = HEX_DIGITS[data[i] & 15];
    }
    this.#end += 2 * data.length;
    this.#ascii('"');
    return true;
  }
}
