/** The other libraries, each set up in its fastest form. They have no types, so these give the little that is used. */
import { createRequire } from "node:module";
import { compile } from "@binfmt/core";
import type { Contender } from "./workload.ts";

export const load = createRequire(import.meta.url);

export function binfmt(source: string): Contender<unknown> {
  const format = compile(source);
  // A program calls each format from a place of its own. A wrapper here would be one place for all.
  return {
    decode: format.decode,
    get encode() {
      return format.encode;
    },
  };
}

export function binaryParser(parser: { compile(): void; parse(bytes: Buffer): unknown }): Contender<unknown> {
  parser.compile();
  return { decode: (bytes) => parser.parse(bytes) };
}

export function protodef(root: unknown): Contender<unknown> {
  const compiler = new (load("protodef").Compiler.ProtoDefCompiler)();
  compiler.addTypesToCompile({ root });
  const compiled = compiler.compileProtoDefSync();
  return {
    decode: (bytes) => compiled.read(bytes, 0, "root").value,
    encode: (value) => compiled.createPacketBuffer("root", value),
  };
}

export function container(fields: Record<string, unknown>): unknown {
  return ["container", Object.entries(fields).map(([name, type]) => ({ name, type }))];
}

export function restructure(struct: {
  fromBuffer(bytes: Buffer): unknown;
  toBuffer(value: unknown): Uint8Array;
}): Contender<unknown> {
  return { decode: (bytes) => struct.fromBuffer(bytes), encode: (value) => struct.toBuffer(value) };
}

/** Kaitai's own compiler makes the JavaScript, from a .ksy given as an object. */
export async function kaitai(endian: "le" | "be", ksy: object): Promise<Contender<unknown>> {
  const compiler = load("kaitai-struct-compiler");
  const files = await compiler.compile(
    "javascript",
    { meta: { id: "root", endian, encoding: "UTF-8" }, ...ksy },
    null,
    false,
  );
  const exports: { Root?: new (stream: unknown) => unknown } = {};
  new Function("exports", "require", files["Root.js"])(exports, load);
  const [Root, { KaitaiStream }] = [exports.Root as NonNullable<typeof exports.Root>, load("kaitai-struct")];
  return { decode: (bytes) => new Root(new KaitaiStream(bytes.buffer, bytes.byteOffset)) };
}

export function seq(fields: Record<string, string | object>): { seq: object[] } {
  return { seq: Object.entries(fields).map(([id, type]) => ({ id, ...(typeof type === "string" ? { type } : type) })) };
}

export function repeated(type: string, count: string): object {
  return { type, repeat: "expr", "repeat-expr": count };
}
