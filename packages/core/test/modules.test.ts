// One definition does the same in every form: compiled at run time, as a module, and imported under a name.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { emitModule, parse, print } from "../src/language/index.ts";
import { randomCase } from "./random/definitions.ts";
import { aimReferences } from "./random/references.ts";

const SEED = Number(process.env.BINFMT_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.BINFMT_RUNS ?? 60) }, (_, index) => SEED + index);

async function asModule(source) {
  const located = (_, name) => `from "${pathToFileURL(createRequire(import.meta.url).resolve(name))}"`;
  const code = emitModule(parse(source)).js.replace(/from "(@binfmt\/.*)"/g, located);
  return (await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`)).default;
}

function imported(source) {
  const readImport = (file) => ({ file, source });
  return compile(print(parse('import "other" as other\nroot other', { readImport })));
}

/** What a value and three edits of it come to, with their warnings and refusals. */
function outcomes(seed, format) {
  const { root, maker } = randomCase(seed, { daring: false });
  const value = format.decode(format.encode(root.make()));
  aimReferences(value);
  const bytes = format.encode(value);
  const seen = [value, bytes];
  maker.isEditing = true;
  for (let edits = 0; edits < 3; edits++) {
    try {
      const onWarning = ({ message }) => seen.push(message);
      seen.push(format.edit(bytes, (draft) => Object.assign(draft, root.change(draft)), { onWarning }));
    } catch (error) {
      if (error.name !== "EncodeError") throw error;
      seen.push([error.code, error.path]);
    }
  }
  return seen;
}

test.each(seeds)("the random definition %i", { timeout: 120_000 }, async (seed) => {
  const { source } = randomCase(seed, { daring: false });
  const expected = outcomes(seed, compile(source));
  expect(outcomes(seed, await asModule(source)), source).toEqual(expected);
  expect(outcomes(seed, imported(source)), source).toEqual(expected);
});
