// An edit overwrites the offsets in items that it copies. The expected bytes come from a writer of this file's own.
import { expect, test } from "vitest";
import { FAR_ABOVE } from "../src/runtime/pull/edit-file.ts";
import { collect, format, hex, sourceOf } from "./helpers.ts";
import { Dice } from "./random/dice.ts";

const SEED = Number(process.env.BINFMT_SEED ?? 1);
const RUNS = Number(process.env.BINFMT_RUNS ?? 150);

const [LEAF, LINK, GROUP, SUMMED, RELATIVE, LATE] = [0, 1, 2, 3, 4, 5];
const treeWith = (extra) =>
  format(
    "nodes: Node[..]",
    `struct Node {
    kind: u8
    body: switch kind { 0 => bytes(..); 1 => Link; 2 => Group; 3 => Summed; 4 => Relative; _ => Late } size prefix u16
  }
  struct Link { to: Number follows offset }
  struct Group { nodes: Node[..]; ${extra} }
  struct Summed { total: u8 default sum(raw(nodes)) % 256; nodes: Node[..] }
  struct Relative { by: i16 follows offset from offsetof($parent) + 1 }
  struct Late { by: i16 follows offset from offsetof($parent) + sizeof($parent) - 4 }
  type Number = oneof { _: u8 within 0..0x7f; _: u16 reads $it - 0x8000 writes $it + 0x8000 within 0..0x7fff }`,
  );

const everyNode = (nodes) => nodes.flatMap((node) => [node, ...everyNode(node.nodes ?? [])]);
const word = (number) => [(number >> 8) & 255, number & 255];

/** One pass, which notes where each node lies. */
function spell(nodes, start) {
  const bytes = [];
  for (const node of nodes) {
    node.at = start + bytes.length;
    const body = bodyOf(node);
    bytes.push(node.kind, ...word(body.length), ...body);
  }
  return bytes;
}

function bodyOf(node) {
  const { kind, at, target } = node;
  if (kind === LEAF) return node.data;
  if (kind === GROUP) return spell(node.nodes, at + 3);
  if (kind === SUMMED) {
    const inner = spell(node.nodes, at + 4);
    return [inner.reduce((total, byte) => total + byte, 0) % 256, ...inner];
  }
  if (kind !== LINK) return word((target.at ?? 0) - at - 1);
  return node.isWide ? word(0x8000 + (target.at ?? 0)) : [target.at ?? 0];
}

/** A link that has once needed two bytes keeps them. */
function bytesOf(nodes) {
  for (;;) {
    spell(nodes, 0);
    const outgrown = everyNode(nodes).filter(
      ({ kind, isWide, target }) => kind === LINK && !isWide && target.at > 0x7f,
    );
    if (!outgrown.length) return Uint8Array.from(spell(nodes, 0));
    for (const node of outgrown) node.isWide = true;
  }
}

function randomTree(dice, depth = 0) {
  // The fast reader gives up on a long list, so that its items are outlined in turn.
  const count = depth === 1 && dice.oneIn(8) ? 150 : dice.int(1, 5);
  return Array.from({ length: count }, () => {
    const kinds = [LEAF, LEAF, LINK, LINK, RELATIVE, ...(depth < 3 && count < 9 ? [GROUP, GROUP, SUMMED, LATE] : [])];
    const kind = dice.pick(kinds);
    if (kind === GROUP || kind === SUMMED) return { kind, nodes: randomTree(dice, depth + 1) };
    return kind === LEAF ? { kind, data: Array(dice.int(0, 6)).fill(0xee) } : { kind };
  });
}

/** Changes the model, and returns the same change for a draft. */
function randomChange(dice, root) {
  const path = [];
  let { nodes } = root;
  for (let index = dice.int(1, nodes.length - 1); nodes[index].nodes && !dice.oneIn(4); ) {
    path.push(index);
    nodes = nodes[index].nodes;
    index = dice.int(0, nodes.length - 1);
  }
  const [least, data] = [path.length ? 0 : 1, Array(dice.pick([0, 1, 40, 130])).fill(0xdd)];
  const [index, how] = [dice.int(least, nodes.length - 1), dice.int(0, 2)];
  const apply = (list, leaf, resize) => {
    if (how === 0) list.push(...list.splice(index, 1));
    else if (how === 1 && list[index].kind === LEAF) resize(list[index]);
    else list.splice(index, 0, leaf);
  };
  apply(nodes, { kind: LEAF, data }, (node) => Object.assign(node, { data }));
  const body = Uint8Array.from(data);
  return (draft) =>
    apply(
      path.reduce((list, step) => list[step].body.nodes, draft.nodes),
      { kind: LEAF, body },
      (node) => Object.assign(node, { body }),
    );
}

async function editedUnloaded(Tree, input, change) {
  const file = await Tree.open(sourceOf(input), { [FAR_ABOVE]: 4 });
  return Buffer.concat(await collect(await file.edit(change)));
}

test.each([
  ["copied", ""],
  ["rewritten, since their places are seen", "let places = sum(nodes, offsetof($it)) hidden"],
])(
  "offsets follow their nodes in items that are %s",
  async (_, extra) => {
    const Tree = treeWith(extra);
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      const dice = new Dice(seed);
      // Nothing points to the first node, since an offset of 0 means "none".
      const root = { nodes: [{ kind: LEAF, data: [] }, { kind: LEAF, data: [1] }, ...randomTree(dice)] };
      const all = everyNode(root.nodes).slice(1);
      for (const node of all) node.target = dice.pick(all.filter((other) => other !== node).concat(all[0]));
      const input = bytesOf(root.nodes);
      const change = randomChange(dice, root);
      const changed = Tree.decode(input);
      change(changed);
      // Swapping two nodes that read the same is no change.
      if (Tree.equals(changed, Tree.decode(input))) continue;
      const wanted = Buffer.from(bytesOf(root.nodes)).toString("hex");
      expect(Buffer.from(Tree.edit(input, change)).toString("hex"), `seed ${seed}`).toBe(wanted);
      expect(Buffer.from(await editedUnloaded(Tree, input, change)).toString("hex"), `seed ${seed}, unloaded`).toBe(
        wanted,
      );
    }
  },
  120_000,
);

test("an offset that counts from another keeps its base, although that has followed before it is traced", () => {
  const Pairs = format(
    "lead: bytes(prefix u8); items: Item[2]; a: u8; gap: bytes(prefix u8); z: u8",
    `struct Item { let base = find($parent.items, true).to ?? 0 hidden; to: Number follows offset from base }
    type Number = oneof { _: u8 within 0..0x7f; _: u16 reads $it - 0x8000 writes $it + 0x8000 within 0..0x7fff }`,
  );
  const change = (draft) => Object.assign(draft, { lead: hex("1111"), gap: new Uint8Array(0x80) });
  expect(Pairs.edit(hex("00  03 02  aa 00 ff"), change)).toEqual(hex(`021111  06 8082  aa 80${"00".repeat(0x80)} ff`));
});
