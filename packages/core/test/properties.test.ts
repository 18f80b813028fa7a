import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, DecodeError, DefinitionError, EncodeError } from "../src/index.ts";
import { WITHOUT_NET } from "../src/runtime/edit/edit.ts";
import { collect } from "./helpers.ts";
import { definitionsWithValues, mutate, mutations, randomCase } from "./random/definitions.ts";

const settings = { seed: Number(process.env.BINFMT_SEED ?? 1), numRuns: Number(process.env.BINFMT_RUNS ?? 150) };
const TIMEOUT = 600_000;

const forAll = (name, check) =>
  test(
    name,
    () =>
      fc.assert(
        fc.asyncProperty(definitionsWithValues, mutations, async (made, changes) => {
          const format = compile(made.source);
          await check({ ...made, format, bytes: format.encode(made.value), changes });
        }),
        settings,
      ),
    TIMEOUT,
  );

/** The result, or the error's name. Any error that is not ours fails the test. */
async function outcome(run) {
  try {
    return { value: await run() };
  } catch (error) {
    if (![DecodeError, DefinitionError, EncodeError].some((type) => error instanceof type)) throw error;
    return { failed: error.name };
  }
}

const everything = { maxBytes: 2 ** 30, maxItems: 2 ** 30 };
const opened = (format, bytes) =>
  format.open({ size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) }, everything);

function inspected(format, bytes) {
  const { tree, error } = format.inspect(bytes);
  if (error) throw error;
  return tree.value;
}

forAll("what is written reads back", ({ format, value, bytes, given }) => {
  const read = format.decode(bytes);
  expect(given(read)).toEqual(given(value));
  expect(format.encode(read)).toEqual(bytes);
  expect(format.sizeOf(value)).toBe(bytes.length);
  expect(format.size ?? bytes.length).toBe(bytes.length);
});

forAll("the JSON form and a structured clone write the same bytes", ({ format, bytes }) => {
  const read = format.decode(bytes);
  const json = JSON.parse(JSON.stringify(format.toJson(read)));
  expect(format.equals(format.fromJson(json), read)).toBe(true);
  expect(format.encode(format.fromJson(json))).toEqual(bytes);
  expect(format.encode(structuredClone(read))).toEqual(bytes);
});

forAll("the fast, tracing and pulling readers agree, on damaged bytes too", async ({ format, bytes, changes }) => {
  for (const input of [bytes, Uint8Array.from(mutate(bytes, changes, (byte) => byte))]) {
    const fast = await outcome(() => format.decode(input));
    expect(await outcome(() => inspected(format, input))).toStrictEqual(fast);
    expect(await outcome(async () => (await opened(format, input)).read())).toStrictEqual(fast);
  }
});

forAll("a stream gives the same values however it is cut", async ({ source, traits, format, bytes, changes }) => {
  if (traits.has("pointers") || /\$remaining|\.size/.test(source)) return;
  const twice = [...bytes, ...bytes];
  for (const size of [1, 1 + (changes[0][0] % 9), twice.length]) {
    const chunks = Array.from({ length: Math.ceil(twice.length / size) }, (_, i) =>
      Uint8Array.from(twice.slice(i * size, (i + 1) * size)),
    );
    const values = [];
    for await (const value of format.stream(chunks)) values.push(value);
    expect(values).toStrictEqual([format.decode(bytes), format.decode(bytes)]);
  }
});

test("streamed items are those of `decode`, wherever the buffer ends", { timeout: TIMEOUT }, async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), mutations, async (seed, changes) => {
      const { source, root } = randomCase(seed, { daring: false, streamed: true });
      const format = compile(source);
      const bytes = format.encode(root.make());
      for (const input of [bytes, Uint8Array.from(mutate(bytes, changes, (byte) => byte))]) {
        const { value } = await outcome(() => format.decode(input));
        if (!value) continue;
        expect(await collect((await opened(format, input)).items("items"))).toStrictEqual(value.items);
        for (let cut = 0; cut < input.length; cut += 1 + (input.length >> 6)) {
          const items = await collect(format.stream([input.slice(0, cut), input.slice(cut)], "items")).catch(
            (error) => {
              if (error.code !== "not-streamable") throw error;
            },
          );
          if (items) expect(items).toStrictEqual(value.items);
        }
      }
    }),
    { ...settings, endOnFailure: true },
  );
});

forAll("an edit that changes nothing keeps every byte, however it was spelled", async ({ format, bytes, changes }) => {
  for (const input of [bytes, Uint8Array.from(mutate([...bytes, 1, 2, 3], changes, (byte) => byte))]) {
    if ((await outcome(() => format.decode(input, { verify: false }))).failed) continue;
    expect(format.edit(input, () => {}, { verify: false, [WITHOUT_NET]: true })).toEqual(input);
  }
});

forAll("an edit of a fixed-size field changes only its bytes", async ({ format, bytes }) => {
  const { offset } = format.inspect(bytes).tree.children.find(({ name }) => name === "probe").span;
  const wanted = bytes.slice().fill(0x22, offset, offset + 2);
  expect(format.edit(bytes, (draft) => Object.assign(draft, { probe: 0x2222 }))).toEqual(wanted);
  expect(await (await opened(format, bytes)).patches({ probe: 0x2222 })).toEqual([
    { offset, data: Uint8Array.of(0x22, 0x22) },
  ]);
});

forAll("an edit under a checksum changes only the field and the checksum", ({ source, traits, bytes, value }) => {
  if (traits.size || /align|offsetof|\$position|\.size/.test(source)) return;
  const [, root] = source.match(/struct (\w+)/);
  const format = compile(`struct Summed { sum: u32 = adler32(raw(body)); body: ${root} }\n${source}`);
  const summed = format.encode({ body: value });
  const edited = format.edit(summed, (draft) => Object.assign(draft.body, { probe: 0x2211 }));
  const changed = [...edited.keys()].filter((index) => edited[index] !== summed[index]);
  expect(edited.length).toBe(bytes.length + 4);
  expect(changed.filter((index) => index >= 4)).toHaveLength(1);
  expect(format.decode(edited).body.probe).toBe(0x2211);
});

forAll("damaged definitions raise only our own errors", async ({ source, bytes, value, changes }) => {
  const words = source.match(/\s+|\w+|\S/g);
  const damaged = mutate(words, changes, (number) => words[(number * 7919) % words.length]).join("");
  const { value: format, failed } = await outcome(() => compile(damaged));
  expect(failed ?? "DefinitionError").toBe("DefinitionError");
  if (!format) return;
  await outcome(() => format.encode(value));
  await outcome(() => format.edit(bytes, () => {}));
  await outcome(async () => (await opened(format, bytes)).read());
});

forAll("damaged input gives a partial value, and repair gives what reads", async ({ format, bytes, changes }) => {
  const damaged = Uint8Array.from(mutate(bytes, changes, (byte) => byte));
  const whole = await outcome(() => format.decode(damaged));
  const { value, problems } = format.decodePartial(damaged);
  expect(problems.length ? { failed: "DecodeError" } : { value }).toEqual(whole);
  expect(format.inspect(damaged, { partial: true }).problems.map(String)).toEqual(problems.map(String));
  // Nothing of what made stand-ins unusable is left.
  expect(await outcome(() => format.clone(value))).toHaveProperty("value");
  const repaired = await outcome(() => format.repair(damaged));
  if (repaired.value) format.decode(repaired.value.bytes);
  if (repaired.value?.changes.length === 0) expect(repaired.value.bytes).toEqual(damaged);
});
