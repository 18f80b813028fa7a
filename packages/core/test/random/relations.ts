// References, requirements and placement (docs/relations.md). The file itself says what each number must point to.
import { NOWHERE } from "./references.ts";
import { changed, givenOf, listOf } from "./types.ts";

const GONE = 0xfffffff1;
/** Items that an edit makes have ids from here on. */
const NEW_IDS = 2 ** 30;

/** An array of items that have an `id` of their own, as their copies do. */
export function identified(m, type, lines = [], more = {}) {
  const newId = () => m.int(1, NEW_IDS - 1) + (m.isEditing ? NEW_IDS : 0);
  const item = {
    text: m.declare(["id: u32", ...lines, `v: ${type.text}`]),
    make: () => ({ id: newId(), v: type.make(), ...more }),
    change: (value) => Object.assign(m.oneIn(4) ? { ...value } : value, { v: changed(type, value.v) }),
    given: ({ id, v }) => ({ id, v: givenOf(type, v) }),
    copy: (value) => ({ ...value, id: newId() }),
  };
  return listOf(m, item, "[prefix u8]");
}

function offsetOfField(m, f, type) {
  const [from, minus] = m.oneIn(3) ? [` from offsetof(${f}b)`, ` - offsetof(${f}b)`] : ["", ""];
  const reference = `${f}ref: u32 follows offset${from}`;
  const lines = [
    `${f}b: u8 const 1`,
    `${f}: ${type.text}`,
    `${f}t: u16 const 2`,
    `let ${f}is = offsetof(${f}t) + ${m.int(0, 1)}${minus}`,
  ];
  lines.splice(m.int(1, 3), 0, reference);
  return m
    .having("references")
    .holding(f, type, ...lines)
    .making(() => ({ [`${f}ref`]: NOWHERE }))
    .knowing((value) => [NOWHERE, value[`${f}is`]].includes(value[`${f}ref`]));
}

function linksToItems(m, f, type) {
  const list = identified(m, type, ["let is = offsetof(id)"]);
  const link = m.declare([
    "wants: u32",
    `index: ${m.pick(["u8", "uleb128", "u64"])} follows index in $parent.${f} else 255`,
    `offset: u32 follows offset else ${GONE}`,
  ]);
  const lines = [`${f}: ${list.text}`, `${f}links: ${link}[prefix u8]`];
  const leadsWell = (items, { wants, index, offset }) => {
    // An item that takes the place of one that is removed may count as that one.
    const target = items.find(({ id }) => id === wants) ?? (items[index]?.id >= NEW_IDS ? items[index] : undefined);
    return (
      items[index] === target && (target || Number(index) === 255) && [NOWHERE, target?.is ?? GONE].includes(offset)
    );
  };
  return m
    .having("references")
    .holding(f, list, ...(m.oneIn(2) ? lines : lines.reverse()))
    .making((value) => {
      const links = value[f].map(({ id }, index) => ({ wants: id, index, offset: NOWHERE }));
      return { [`${f}links`]: m.isEditing ? [] : links };
    })
    .knowing((value) => value[`${f}links`].every((each) => leadsWell(value[f], each)));
}

function requirement(m, f, type) {
  const list = { ...listOf(m, type, "[prefix u8]"), make: () => m.exactly(m.pick([1, 3, 3]), () => type.make()) };
  const clauses = `require $it.length < 5 require $it.length <= ${f}most else "is too long"`;
  const group = m.holding(f, list, `${f}most: u8 const 3`, `${f}: ${list.text} ${clauses}`);
  return group.forbidding((value) => value[f].length > 3);
}

function placed(m, f, type) {
  const unit = m.pick([2, 8]);
  const clauses = m.pick([`aligned ${unit}`, `aligned ${unit} reclaim`, "reclaim"]);
  return m
    .having("pointers")
    .holding(f, type, `${f}p: u32`, `${f}: ${type.text} at ${f}p ${clauses}`)
    .knowing((value) => clauses === "reclaim" || value[`${f}p`] % unit === 0);
}

export function relationGroup(m, f, type) {
  return m.pick([offsetOfField, linksToItems, requirement, ...(m.points ? [placed] : [])])(m, f, type);
}
