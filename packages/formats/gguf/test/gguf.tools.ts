import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import gguf from "@formats/gguf";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const READER = fileURLToPath(new URL("reader.mjs", import.meta.url));
const read = (bytes) => JSON.parse(runTool([process.execPath, READER], bytes))[0];

test.each(["tiny.gguf", "types.gguf", "big-endian.gguf"])(
  "%s takes a name of any length, and keeps its data",
  (file) => {
    const before = read(sample(file));
    for (const name of ["", "é".repeat(13), "x".repeat(5001)]) {
      const after = read(gguf.edit(sample(file), (draft) => Object.assign(draft, { name })));
      const metadata = { ...before.metadata, "general.name": name, kv_count: expect.any(Number) };
      expect(after).toEqual({ ...before, metadata });
    }
  },
);

test("a token is added, and a tensor is removed with its data", () => {
  const before = read(sample("tiny.gguf"));
  const bytes = gguf.edit(sample("tiny.gguf"), (draft) => {
    for (const [index, item] of ["new", -9, 1].entries()) draft.metadata[4 + index].value.items.push(item);
    draft.tensors.pop();
    draft.data = draft.data.slice(0, 96);
  });
  expect(read(bytes)).toMatchObject({
    metadata: { "tokenizer.ggml.tokens": ["<s>", "</s>", "▁the", "new"], "tokenizer.ggml.scores": [0, -0.5, -1, -9] },
    tensors: before.tensors.slice(0, 2),
    data: before.data.slice(0, 192),
  });
});

/** Values and bytes in a block of each type that the samples have. */
const BLOCKS = { 0: [1, 4], 2: [32, 18], 14: [256, 210] };

/** The reader checks little, so this adds what ggml asks of a file that it loads. */
function* complaints({ error, metadata, tensors, data }) {
  if (error) return yield error;
  if (Object.keys(metadata).length !== metadata.kv_count + 3) yield "a key comes twice";
  if (new Set(tensors.map(({ name }) => name)).size !== tensors.length) yield "a name comes twice";
  const alignment = metadata["general.alignment"] ?? 32;
  let next = 0;
  for (const { offset, shape, dtype } of tensors) {
    if (!BLOCKS[dtype]) return;
    const [values, bytes] = BLOCKS[dtype];
    if (offset !== next) yield "a tensor is out of place";
    if ((shape[0] ?? 1) % values) yield "a row is not whole blocks";
    next += Math.ceil(shape.reduce((size, length) => size * length, bytes / values) / alignment) * alignment;
  }
  if (data.length / 2 !== next) yield "the data is not that of the tensors";
}

sweepTest(gguf, import.meta.url, {
  judge: (files) =>
    JSON.parse(execFileSync(process.execPath, [READER, ...files], { encoding: "utf8", maxBuffer: 2 ** 26 })).map(
      (result) => [...complaints(result)],
    ),
});
