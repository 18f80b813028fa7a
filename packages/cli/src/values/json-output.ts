import type { Format, Json } from "@binfmt/core";
import { formatPath } from "@binfmt/core/language";
import type { Printer } from "../io/output.ts";
import { quote, safeJson } from "../terminal/text.ts";
import { isBytes, isHandle, isList, itemsOf, piecesOf } from "./kinds.ts";
import type { Steps } from "./path.ts";
import { isToldByValue, PlainJson } from "./plain-json.ts";

/** A part of up to about this many characters is converted in one go. */
const PART_SIZE = 2 ** 16;

/** Prints the JSON form part by part, so that its size is bound by neither memory nor the longest string. */
export class JsonPrinter {
  private readonly plain: PlainJson | undefined;

  constructor(
    private readonly printer: Printer,
    private readonly format: Format,
    /** One level of indentation; empty for a single line. */
    private readonly step: string,
  ) {
    this.plain = !step && isToldByValue(format.schema) ? new PlainJson() : undefined;
  }

  /** Prints `value`, which lies at `steps`, and a line feed. Returns a promise when the caller has to wait. */
  printLine(value: unknown, steps: Steps): Promise<void> | undefined {
    const line = this.plain?.lineOf(value);
    if (line !== undefined) return this.printer.write(line);
    if (sizeLeft(value, PART_SIZE) >= 0) return this.printer.write(`${this.text(value, steps, "")}\n`);
    return this.print(value, steps, "").then(() => this.printer.write("\n"));
  }

  async print(value: unknown, steps: Steps, indent: string): Promise<void> {
    const { printer } = this;
    if (sizeLeft(value, PART_SIZE) >= 0) return printer.write(this.text(value, steps, indent));
    if (typeof value === "string") {
      await printer.write('"');
      for (const [piece] of value.matchAll(/.{1,16384}/gsu)) await printer.write(quote(piece).slice(1, -1));
      return printer.write('"');
    }
    if (isBytes(value) && typeof this.toJson(new Uint8Array(), steps) === "string") {
      await printer.write('"');
      for await (const piece of piecesOf(value)) await printer.write(this.toJson(piece, steps) as string);
      return printer.write('"');
    }

    const [open, close] = isList(value) ? "[]" : "{}";
    const newline = this.step ? "\n" : "";
    const inner = indent + this.step;
    let count = 0;
    const member = async (step: string | number, part: unknown) => {
      const key = typeof step === "string" ? `${quote(step)}:${this.step && " "}` : "";
      await printer.write(`${count++ ? "," : open}${newline}${inner}${key}`);
      await this.print(part, [...steps, step], inner);
    };
    if (isList(value)) for await (const item of itemsOf(value)) await member(count, item);
    else for (const [name, part] of Object.entries(value as object)) if (part !== undefined) await member(name, part);
    return printer.write(count ? newline + indent + close : open + close);
  }

  private text(value: unknown, steps: Steps, indent: string): string {
    const text = safeJson(JSON.stringify(this.toJson(value, steps), null, this.step));
    return indent ? text.replaceAll("\n", `\n${indent}`) : text;
  }

  private toJson(value: unknown, steps: Steps): Json {
    return value === undefined ? null : this.format.toJson(value, formatPath(steps));
  }
}

/** `budget` less the rough size of a value's JSON. Negative as soon as it is spent, or a handle turns up. */
function sizeLeft(value: unknown, budget: number): number {
  if (typeof value === "string") return budget - value.length - 2;
  if (typeof value !== "object" || value === null) return budget - 8;
  if (ArrayBuffer.isView(value)) return budget - 2 * value.byteLength - 2;
  if (isHandle(value)) return -1;
  let left = budget - 2;
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    left = sizeLeft(part, left);
    if (left < 0) break;
  }
  return left;
}
