import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { emitDeclarations } from "../src/compiler/types/declarations.ts";
import { arrayOf, field, image, named, schemaOf, struct, text, u8, u64 } from "./sample-schema.ts";

const info = { name: "sample", description: "A sample.", extensions: [], mime: [], signatures: [] };
const runtime = join(import.meta.dirname, "../src/runtime");

/** What tsc has to say about these files. */
function typeCheck(files) {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-types-"));
  const require = createRequire(import.meta.url);
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: "preserve",
    target: "es2023",
    lib: ["es2023"],
    types: [],
    paths: { "@binfmt/core/runtime": [join(runtime, "format.ts")], is: [join(runtime, "values/is.ts")] },
  };
  try {
    for (const [name, source] of Object.entries({ ...files, "tsconfig.json": JSON.stringify({ compilerOptions }) })) {
      writeFileSync(join(folder, name), source);
    }
    const tsc = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
    const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
    return { output: stdout + stderr, status };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const EXACTLY = `
type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare function exactly<Expected>(): <T>(value: T, ...same: Same<T, Expected> extends true ? [] : [never]) => void;`;

test("types are exact, narrow by selector, and refuse wrong programs", { timeout: 120_000 }, () => {
  const program = `
    import format, { decode, encode, type Chunk, type Header, type ImageInput } from "./image.js";
    import { is } from "is";
    ${EXACTLY}
    const value = decode(new Uint8Array());
    encode(value);
    format.encode(format.decode(new ArrayBuffer(0), { exact: true }));
    exactly<bigint>()(value.id);
    exactly<string | undefined>()(value.note);
    exactly<128 | 256 | { unmapped: number }>()(value.speed);
    exactly<Uint8Array | undefined>()(value.$raw?.id);

    declare const header: Header;
    if (header.color === "gray") exactly<number>()(header.key);
    if (header.color === "rgb") exactly<Uint8Array>()(header.key);
    if (is(header, "color", 7)) exactly<string>()(header.key);

    export function describe(chunk: Chunk, unknownType: string) {
      if (is(chunk, "type", "IHDR")) exactly<Header>()(chunk.data);
      else exactly<string | Uint8Array | undefined>()(chunk.data);
      if (is(chunk, "type", "tEXt")) exactly<string>()(chunk.data);
      else if (is(chunk, "type", "iTXt")) exactly<string>()(chunk.data);
      if (is(chunk, "type", "IDAT")) exactly<Uint8Array>()(chunk.data);
      if (is(chunk, "type", unknownType)) exactly<Chunk["data"]>()(chunk.data);
      // @ts-expect-error
      is(chunk, "tpye", "IHDR");
    }

    const least = { id: 1, gamma: 1, levels: [1, 2], mode: {}, speed: 128, chunks: [], gaps: [] } as const;
    encode({ ...least, chunks: [{ type: "IEND" }, { type: "IHDR", data: { width: 1, color: 0, key: 1 } }] });
    // @ts-expect-error
    encode({ ...least, chunks: [{ type: "IHDR", data: "text" }] });
    // @ts-expect-error
    encode({ ...least, mode: { write: true } });
    // @ts-expect-error
    encode({ ...least, speed: 3 });
    // @ts-expect-error
    export const missing: ImageInput = { id: 1 };`;
  const declarations = emitDeclarations(image, info);
  expect(declarations).toContain("/** Unique. */\n  id: bigint;");
  expect(typeCheck({ "image.d.ts": declarations, "program.ts": program })).toEqual({ output: "", status: 0 });
});

test("odd names, comments and shapes stay harmless", { timeout: 120_000 }, () => {
  const doc = "*/ export const leak: 1; /*\n/ \u2028*/ x *";
  const by = (selector, ...arms) => ({ kind: "switch", selector, arms });
  const names = [
    "Format",
    "FormatInput",
    "string",
    "Uint8Array",
    "a-b",
    "a b",
    "1",
    "",
    "default",
    "decode",
    "format",
    "Root",
  ];
  const { types } = schemaOf(
    struct(
      "Odd",
      ...names.map((name, i) => field(name, named(i + 1), { doc })),
      field('"\n\u2028', arrayOf(arrayOf(u64))),
      field("pick", { kind: "oneof", alternatives: [field("new", u8, { doc }), field("again", named(0))] }),
      field("wide", u64, { supplied: "default" }),
      field("first", by("wide", { cases: [1, "18446744073709551615"], shape: u8 }, { cases: [2], shape: text })),
      field("second", by("wide", { cases: [1], shape: text }), { optional: true }),
      field("on", { kind: "boolean" }, { supplied: "computed" }),
      field("items", arrayOf(by("on", { cases: [true], shape: u8 }, { shape: text }))),
    ),
    ...names.map((name) => ({ ...struct(name, field("data", { kind: "bytes" })), doc })),
  );
  const program = `
    import * as odd from "./odd.js";
    ${EXACTLY}
    exactly<"decode" | "encode" | "default">()("" as keyof typeof odd);
    const value = odd.decode(new Uint8Array());
    odd.encode(value);
    const [item] = value;
    exactly<odd.Format>()(item.Format);
    exactly<Uint8Array>()(item.Uint8Array.data);
    if (item.wide === 2n) exactly<[string, undefined]>()([item.first, item.second] as [typeof item.first, typeof item.second]);
    if (item.on) exactly<number[]>()(item.items);
    if (item.pick.again) exactly<odd.Odd>()(item.pick.again);`;
  const declarations = emitDeclarations({ root: arrayOf(named(0)), types }, { ...info, description: doc });
  expect(typeCheck({ "odd.d.ts": declarations, "program.ts": program })).toEqual({ output: "", status: 0 });
});
