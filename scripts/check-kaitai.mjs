// node scripts/check-kaitai.mjs FOLDER: over a folder of Kaitai's test cases, shows that each definition gives the same
// value after conversion to .binfmt, and counts those that write their input back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, DecodeError, EncodeError } from "../packages/core/dist/index.js";
import { print } from "../packages/core/dist/language/index.js";
import { importKsy } from "../packages/kaitai/dist/index.js";

const [root] = process.argv.slice(2);
const counts = {
  read: 0,
  "encode writes every byte": 0,
  "encode writes what it read": 0,
  "encode writes other bytes": 0,
  "edit writes every byte": 0,
};
let failed = 0;

function readImport(path, from) {
  const file = join(path.startsWith("/") ? join(root, "formats/ks_path") : dirname(from), `${path}.ksy`);
  return { file, source: readFileSync(file) };
}

function attempt(run, expected) {
  try {
    return run();
  } catch (error) {
    if (error instanceof expected) return error;
    throw error;
  }
}

const cases = JSON.parse(readFileSync(join(root, "cases.json"), "utf8"));
for (const { id, data } of cases) {
  try {
    const file = join(root, "formats", `${id}.ksy`);
    const definition = importKsy(readFileSync(file), { file, readImport });
    const bytes = readFileSync(join(root, "src", data));
    const [format, converted] = [compile(definition), compile(print(definition))];
    const [read, again] = [format, converted].map((each) => attempt(() => each.decodeAt(bytes, 0), DecodeError));
    assert.deepEqual(again, read);
    if (read instanceof DecodeError) continue;
    counts.read++;
    const written = attempt(() => format.encode(format.fromJson(format.toJson(read.value))), EncodeError);
    if (written instanceof EncodeError) console.log(`not writable: ${id}: ${written.message}`);
    else if (bytes.equals(written)) counts["encode writes every byte"]++;
    else if (written.length >= read.end && bytes.subarray(0, written.length).equals(written))
      counts["encode writes what it read"]++;
    else counts["encode writes other bytes"]++;
    assert(bytes.equals(format.edit(bytes, () => {})), "an empty edit changes bytes");
    counts["edit writes every byte"]++;
  } catch (error) {
    failed++;
    console.log(`FAIL ${id}: ${error.message.slice(0, 300)}`);
  }
}
console.log(counts);
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
