// The laws of writing (docs/writing.md), on random definitions. What a value must read as comes from their generator.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { DecodeError, EncodeError } from "../src/index.ts";
import { formatPath } from "../src/language/index.ts";
import { WITHOUT_NET, WITHOUT_OUTLINES } from "../src/runtime/edit/edit.ts";
import { FAR_ABOVE } from "../src/runtime/pull/edit-file.ts";
import { collect, sourceOf } from "./helpers.ts";
import { randomCase } from "./random/definitions.ts";
import { aimReferences } from "./random/references.ts";

const SEED = Number(process.env.BINFMT_SEED ?? 1);
const RUNS = Number(process.env.BINFMT_RUNS ?? 400);
const EDITS_PER_INPUT = 3;

const tally = new Map();
const count = (name) => tally.set(name, (tally.get(name) ?? 0) + 1);
const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

/** The result, or else the refusal. Any other error fails the test. */
async function attempt(run, type = EncodeError) {
  try {
    return { result: await run() };
  } catch (error) {
    if (!(error instanceof type)) throw error;
    return { refusal: error };
  }
}

async function forSeeds(check, runs = RUNS) {
  const failures = [];
  for (let seed = SEED; seed < SEED + runs; seed++) {
    const notes = [];
    try {
      await check(seed, notes);
    } catch (error) {
      const about = notes.map((note) =>
        typeof note === "string" ? note : inspect(note, { depth: 9, breakLength: 160 }),
      );
      failures.push({
        seed,
        text: `${about.join("\n")}\n${error.stack.split("\n    at ").slice(0, 2).join(" at ").slice(0, 1500)}`,
      });
    }
  }
  const shortest = failures.sort((a, b) => a.text.length - b.text.length).slice(0, 5);
  const reports = shortest.map(({ seed, text }) => `Seed ${seed}:\n${text}`).join("\n\n");
  const seeds = failures.slice(0, 50).map(({ seed }) => seed);
  if (failures.length)
    assert.fail(`${failures.length} cases fail, as with the seeds ${seeds}. The shortest:\n${reports}`);
}

function start(seed, notes, options) {
  const made = randomCase(seed, options);
  notes.push(
    made.source
      .split("\nenum Color")[0]
      .replace(/\/\/\/.*\n/g, "")
      .replaceAll("\n  ", "; "),
  );
  return { ...made, format: made.format() };
}

/** What the generator knows, and the value does not bear out. */
const untruths = ({ maker, root }, value) => maker.linesWhere(root, value, (group, part) => !group.holds(part));
const forbidden = ({ maker, root }, value) => maker.linesWhere(root, value, (group, part) => group.isForbidden(part));

/** Law 1, and law 4 for definitions that hold no hazard. Returns the bytes, unless the value was refused. */
async function encoded(made, value) {
  const { format, root, traits, maker } = made;
  const { result, refusal } = await attempt(() => format.encode(value));
  const checked = await attempt(() => format.encode(value, { check: true }));
  assert.equal(
    checked.result && hexOf(checked.result),
    result && hexOf(result),
    `\`check\` changes the outcome: ${checked.refusal}`,
  );
  if (refusal) assert(traits.has("risky"), refusal);
  if (refusal) return undefined;
  const read = format.decode(result);
  assert.deepEqual(root.given(read), root.given(value));
  maker.isFresh = true;
  assert.deepEqual(untruths(made, read), []);
  maker.isFresh = false;
  return result;
}

/** The file with its references pointing where they should. Under a codec, that can move their targets again. */
async function withReferences({ format }, bytes) {
  for (let [next, rounds] = [bytes, 0]; next && rounds < 5; rounds++) {
    const value = format.decode(next);
    if (!aimReferences(value)) return next;
    next = (await attempt(() => format.encode(value))).result;
  }
  return bytes;
}

/** The same file as another program might have spelled it, or a damaged one that still reads. */
async function roughened({ format, maker }, bytes) {
  let rough = maker.oneIn(2) ? Uint8Array.of(...bytes, 0xe1, 0xe2) : bytes;
  if ((await attempt(() => format.decode(rough), DecodeError)).refusal) rough = bytes;
  for (let tries = 0; tries < 8; tries++) {
    const next = rough.slice();
    const zeros = [...next.keys()].filter((index) => next[index] === 0);
    next[zeros.length && tries % 2 ? maker.pick(zeros) : maker.int(0, next.length - 1)] = maker.pick([
      1, 2, 0x80, 0xee,
    ]);
    if ((await attempt(() => format.decode(next), DecodeError)).result) rough = next;
  }
  return rough;
}

function leavesOf(node, steps = []) {
  if (node.role === "computed" || node.role === "view") return [];
  if (!node.children) return [{ node, steps }];
  return node.children.flatMap((child) => leavesOf(child, [...steps, child.name]));
}

/** Whether a pointer, or a `seek`, has fields share bytes. */
function sharesBytes(node) {
  const spans = [];
  const visit = (each) => {
    if (each.role === "computed" || each.role === "view") return false;
    const { offset, bitOffset, bitLength, length } = each.span;
    if (each.children && !each.data) {
      const inner = each.children
        .map(({ span }) => span)
        .filter((span) => span.offset >= offset && span.offset < offset + length);
      const [first, last] = [
        inner[0]?.offset ?? offset + length,
        Math.max(offset, ...inner.map((span) => span.offset + span.length)),
      ];
      // A prefix, and a terminator.
      spans.push(
        ...[
          [offset, first],
          [Math.max(first, last), offset + length],
        ]
          .filter(([a, b]) => a < b)
          .map(([a, b]) => [a * 8, b * 8]),
      );
      return each.children.some(visit);
    }
    if (bitLength) spans.push([offset * 8 + bitOffset, offset * 8 + bitOffset + bitLength]);
    return each.data && sharesBytes({ children: each.children });
  };
  if (node.children?.some(visit)) return true;
  return spans.sort((a, b) => a[0] - b[0]).some(([from], index) => index > 0 && from < spans[index - 1][1]);
}

function editedAtOffset(format, input, change) {
  return format.edit(Uint8Array.of(1, 2, 3, ...input), change, { offset: 3 }).slice(3);
}

/** No object has its identity there. */
function editedAsJson(format, input, change) {
  const value = format.decode(input);
  change(value);
  return format.editJson(input, JSON.parse(JSON.stringify(format.toJson(value))));
}

/** Law 2 with the run-time check on and off, and law 4 for an input that we wrote ourselves. */
async function checkEdit(made, input, isCanonical, notes) {
  const { format, root, maker, traits } = made;
  const { state } = maker;
  const before = format.decode(input);
  const isSound = !untruths(made, before).length && !forbidden(made, before).length;
  let [wanted, mustRefuse] = [{}, false];
  const alter = (draft) => {
    Object.assign(maker, { state, edits: [], isEditing: true });
    for (let i = maker.int(1, 2); i > 0; i--) Object.assign(draft, root.change(draft));
  };
  const change = (draft) => {
    alter(draft);
    wanted = structuredClone(root.given(draft));
    mustRefuse = forbidden(made, draft).length > 0;
    notes[2] = { input: hexOf(input), read: root.given(before), wanted, edits: maker.edits };
  };
  const bare = await attempt(() => format.edit(input, change, { [WITHOUT_NET]: true }));
  const netted = await attempt(() => format.edit(input, change));
  await checkPlan(format, input, alter, netted, input.length % 4);
  const traced = await attempt(() => format.edit(input, alter, { [WITHOUT_OUTLINES]: true }));
  assert.deepEqual(netted.result, traced.result, `outlines change the outcome: ${netted.refusal ?? traced.refusal}`);
  const other = input.length % 2 ? editedAtOffset : editedAsJson;
  const { result: another } = await attempt(() => other(format, input, alter));
  if (other === editedAtOffset) assert.deepEqual(another, netted.result, "an `offset` changes the outcome");
  if (mustRefuse && isSound) {
    assert(netted.refusal, "what the definition forbids was written");
    return count("forbidden");
  }
  const kind = `${isCanonical ? "clean" : "rough"} ${traits.has("risky") ? "risky" : "plain"}`;
  count(`edits, ${kind}`);
  if (netted.refusal) count(`edits, ${kind}, refused`);
  if (netted.refusal && isCanonical) assert(traits.has("risky"), netted.refusal);
  // A `require` is judged on what is read back.
  if (bare.result && !mustRefuse) assert(netted.result, `only the net caught ${netted.refusal}`);
  for (const result of [bare.result, netted.result, another].filter(Boolean)) {
    notes[3] = `written: ${hexOf(result)}`;
    if (sharesBytes(format.inspect(input).tree)) continue;
    const read = format.decode(result);
    assert.deepEqual(root.given(read), wanted);
    if (isSound) assert.deepEqual(untruths(made, read), []);
  }
  if (!netted.result) return;
  for (const edit of [...maker.edits, ...(isSound ? traits : [])]) count(edit);
  if (netted.result.length !== input.length) count(netted.result.length > input.length ? "grow" : "shrink");
}

/** Law 3: an edit that loads no field above `maxBytes` has the same outcome. */
async function checkPlan(format, input, change, { result, refusal }, maxBytes) {
  const file = await format.open(sourceOf(input), { [FAR_ABOVE]: maxBytes });
  const plan = await attempt(() => file.edit(change));
  const planned = plan.result && hexOf(Buffer.concat(await collect(plan.result)));
  assert.equal(planned ?? plan.refusal.message, result ? hexOf(result) : refusal.message);
}

/** Law 3: `patches` gives what `edit` does, or refuses. */
async function checkPatch({ format, maker }, input, notes) {
  const leaves = leavesOf(format.inspect(input).tree).filter(({ node, steps }) => !node.role && !steps.includes("_"));
  const { node, steps } = maker.pick(leaves);
  const others = {
    number: (value) => maker.pick([value + 1, value - 1, 0]),
    bigint: (value) => value ^ 1n,
    boolean: (value) => !value,
    string: (value) => maker.pick([value.replace(/./u, "b"), value.slice(0, -1), "red"]),
    object: (value) => (value instanceof Uint8Array ? value.map((byte) => byte ^ 1) : undefined),
  };
  const value = others[typeof node.value]?.(node.value);
  const path = formatPath(steps);
  if (value === undefined || !(await attempt(() => format.select(input, path), DecodeError)).result) return;
  notes[2] = { input: hexOf(input), path, value };
  assert.deepEqual(await (await format.open(sourceOf(input))).read(path), node.value);
  const { result: patches } = await attempt(async () =>
    (await format.open(sourceOf(input))).patches({ [path]: value }),
  );
  count(patches ? "patches" : "patches refused");
  if (!patches) return;
  const patched = input.slice();
  for (const { offset, data } of patches) patched.set(data, offset);
  const change = (draft) => {
    const owner = steps.slice(0, -1).reduce((part, step) => part[step], draft);
    owner[steps.at(-1)] = value;
  };
  assert.equal(hexOf(patched), hexOf(format.edit(input, change)));
}

describe("on random definitions", { timeout: 0 }, () => {
  test("what is written and edited reads back, and every way agrees", async () => {
    await forSeeds(async (seed, notes) => {
      const made = start(seed, notes);
      const { format, root } = made;
      const value = root.make();
      notes[1] = value;
      const bytes = await encoded(made, value);
      count(bytes ? "encoded" : "encode refused");
      if (!bytes) return;
      notes[1] = "";
      const target = new Uint8Array(bytes.length + 1);
      assert.deepEqual(target.subarray(1, format.encodeInto(value, target, 1)), bytes);
      const clean = await withReferences(made, bytes);
      for (const input of [clean, await roughened(made, clean)]) {
        notes[2] = `an empty edit of ${hexOf(input)}`;
        assert.equal(hexOf(format.edit(input, () => {}, { [WITHOUT_NET]: true })), hexOf(input));
        for (let i = 0; i < EDITS_PER_INPUT; i++) await checkEdit(made, input, input === clean, notes);
        await checkPatch(made, input, notes);
      }
    });
  });

  test("a stream of items is what `encode` writes, or is refused", async () => {
    await forSeeds(async (seed, notes) => {
      const { format, root } = start(seed, notes, { streamed: true });
      const { items, ...rest } = root.make();
      notes[1] = { ...rest, items };
      const whole = await attempt(() => format.encode({ ...rest, items }));
      const { result } = await attempt(async () =>
        Buffer.concat(await collect(format.encodeStream(items, "items", rest))),
      );
      if (whole.result) count(result ? "streams" : "streams refused");
      if (result) assert.equal(hexOf(result), whole.result ? hexOf(whole.result) : `${whole.refusal}`);
    }, RUNS / 4);
  });

  test("refusing is no way to pass", () => {
    if (process.env.BINFMT_RUNS) console.log(Object.fromEntries([...tally].sort()));
    const share = (part, whole) => (tally.get(part) ?? 0) / tally.get(whole);
    expect(share("encode refused", "encoded")).toBeLessThan(0.35);
    expect(share("edits, rough plain, refused", "edits, rough plain")).toBeLessThan(0.05);
    expect(share("edits, clean risky, refused", "edits, clean risky")).toBeLessThan(0.2);
    expect(share("patches refused", "patches")).toBeLessThan(1);
    expect(share("streams refused", "streams")).toBeLessThan(1);
    for (const edit of ["grow", "shrink", "insert", "remove", "reorder", "copy", "spread", "switch arms"])
      expect(tally.get(edit), edit).toBeGreaterThan(RUNS / 50);
    for (const kind of ["rules", "references", "forbidden"]) expect(tally.get(kind), kind).toBeGreaterThan(RUNS / 200);
  });
});
