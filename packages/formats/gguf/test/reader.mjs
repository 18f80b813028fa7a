// Prints, for each file, what @huggingface/gguf reads in it, or its error.
import { readFileSync } from "node:fs";
import { gguf } from "@huggingface/gguf";

const results = [];
for (const file of process.argv.slice(2)) {
  try {
    const { metadata, tensorInfos, tensorDataOffset } = await gguf(file, { allowLocalFile: true });
    const data = readFileSync(file).subarray(Number(tensorDataOffset)).toString("hex");
    results.push({ metadata, tensors: tensorInfos, data });
  } catch (error) {
    results.push({ error: error.message });
  }
}
console.log(JSON.stringify(results, (_, value) => (typeof value === "bigint" ? Number(value) : value)));
