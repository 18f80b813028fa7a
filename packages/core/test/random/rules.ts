// `on` rules. Each keeps something true that `make` starts with, and that `change` does not look after.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { identified } from "./relations.ts";

/** So many that no copy comes to look like another item. */
const anyNumber = (m) => ({ make: () => m.int(0, 2 ** 30) });

function settablePath(m, f) {
  const rule = `on ${f} {
    let slash = indexOf(${f}, "/")
    refuse "needs a slash" if slash < 0
    ${f}a = slice(${f}, 0, slash); ${f}b = slice(${f}, slash + 1)
  }`;
  const path = { make: () => `${m.text()}/${m.text()}${m.int(0, 2 ** 30)}` };
  const change = () => (m.oneIn(3) ? "none" : path.make());
  return m
    .holding(f, { ...path, change }, `${f}a: stringz`, `${f}b: stringz`, `let ${f} = ${f}a + "/" + ${f}b`, rule)
    .making((value) => ({ [`${f}a`]: value[f].split("/")[0], [`${f}b`]: value[f].split("/")[1] }))
    .forbidding((value) => !value[f].includes("/"));
}

function settableView(m, f) {
  const row = { make: () => ({ v: m.int(0, 255), kids: m.times(2, () => ({ v: m.int(0, 255), kids: [] })) }) };
  const bytesOf = ({ v, kids }) => [v, kids.length, ...kids.flatMap(bytesOf)];
  const lines = [
    `${f}n: u8`,
    ...m.pick([
      [`let ${f}at = $position hidden`, `${f}data: bytes(${f}n)`, `${f}: Tree at ${f}at view`],
      [`${f}: Tree size ${f}n view`, `${f}data: bytes(${f}n)`],
    ]),
    `on ${f} { ${f}data = ${m.pick([`encoded(${f}, Tree)`, `has(old(${f})) ? edited(old(${f}data), ${f}) : encoded(${f}, Tree)`])} }`,
  ];
  return m
    .having("pointers")
    .holding(f, row, ...lines)
    .making((value) => ({ [`${f}data`]: Uint8Array.from(bytesOf(value[f])) }));
}

function chain(m, f) {
  const lines = [
    `${f}: u32`,
    `${f}rest: u8`,
    `${f}echo: u64`,
    `let ${f}third = ${f} % 3 hidden`,
    `on ${f}rest, ${f} { ${f}echo = ${f} * 0x100000000 + ${f} % 3 }`,
    `on ${f} {
    if ${f}third == 0 { ${f}rest = 7 } else if ${f}third == 1 { ${f}rest = 8 } else { ${f}rest = 9 }
    warn "is now " + str(${f}) if changed(${f})
  }`,
  ];
  const others = (value) => ({
    [`${f}rest`]: 7 + (value[f] % 3),
    [`${f}echo`]: (BigInt(value[f]) << 32n) + BigInt(value[f] % 3),
  });
  return m
    .holding(f, anyNumber(m), ...lines)
    .making(others)
    .knowing((value) => Object.entries(others(value)).every(([key, wanted]) => value[key] === wanted));
}

function compressedCopy(m, f) {
  const rule = `on ${f} {
    ${f}zip = encoded(bytes(str(${f}), "utf-16le"), deflate)
    ${f}size = nothing
    refuse "does not come back" if decoded(x"0100", Tree).v * int(text(decoded(${f}zip, deflate), "utf-16le")) != ${f}
  }`;
  const bytesOf = (value) => Buffer.from(String(value[f]), "utf16le");
  const holdsNumber = (value) => {
    try {
      return inflateRawSync(value[`${f}zip`]).equals(bytesOf(value));
    } catch {
      return false;
    }
  };
  return m
    .holding(f, anyNumber(m), `${f}: u32`, `${f}zip: bytes(prefix u8)`, `${f}size: u8 default ${f}zip.length`, rule)
    .making((value) => ({ [`${f}zip`]: new Uint8Array(deflateRawSync(bytesOf(value))) }))
    .knowing((value) => holdsNumber(value) && value[`${f}size`] === value[`${f}zip`].length);
}

function numberedItems(m, f, type) {
  const list = identified(m, type, ["number: u8"], { number: 0 });
  const rule = `on ${f} { for item in ${f} { item.number = $index } }`;
  const make = () => list.make().map((item, number) => ({ ...item, number }));
  const count = `on items(${f}) { ${f}count = ${f}.length }`;
  return m
    .holding(f, { ...list, make }, `${f}count: u8`, `${f}: ${list.text}`, rule, count)
    .making((value) => ({ [`${f}count`]: value[f].length }))
    .knowing((value) => value[f].every(({ number }, i) => number === i) && value[`${f}count`] === value[f].length);
}

function numberedTree(m, f) {
  const grow = (depth) => ({ v: 0, kids: m.times(depth, () => grow(depth - 1)) });
  const levels = (nodes) => (nodes.length ? [...nodes, ...levels(nodes.flatMap(({ kids }) => kids))] : []);
  const numbered = (nodes) => {
    for (const [index, node] of levels(nodes).entries()) node.v = index;
    return nodes;
  };
  const shape = ({ kids }) => kids.map(shape);
  const trees = {
    make: () => numbered(m.times(2, () => grow(2))),
    change: (nodes) => (m.oneIn(2) ? [grow(1), ...nodes.slice(0, 2)] : nodes.slice(1)),
    given: (nodes) => nodes.map(shape),
  };
  const rule = `on ${f} { for node in walk(${f}, $it.kids) { node.v = $index } }`;
  return m
    .holding(f, trees, `${f}: Tree[prefix u8]`, rule)
    .knowing((value) => levels(value[f]).every(({ v }, index) => v === index));
}

function parallelArrays(m, f, type) {
  const list = identified(m, type);
  const rule = `on ${f} {
    ${f}ids = []
    for item in ${f} {
      let was = oldIndex(${f}, $index)
      refuse "is lost" if was >= 0 && newIndex(${f}, was) != $index
      ${f}ids = ${f}ids + [was < 0 || changed(item.id) ? item.id : old(${f}ids)[was]]
    }
    ${f}odd = map(filter(${f}, $it.id % 2 == 1), { v: $it.id % 256, kids: [] })
  }`;
  const others = (value) => {
    const ids = value[f].map(({ id }) => id);
    return { [`${f}ids`]: ids, [`${f}odd`]: ids.filter((id) => id % 2).map((id) => ({ v: id % 256, kids: [] })) };
  };
  const lines = [`${f}: ${list.text}`, `${f}ids: u32[prefix u8]`, `${f}odd: Tree[prefix u8]`, rule];
  return m
    .holding(f, list, ...lines)
    .making(others)
    .knowing((value) =>
      Object.entries(others(value)).every(([key, all]) => JSON.stringify(value[key]) === JSON.stringify(all)),
    );
}

function reportingChild(m, f, type) {
  const child = m.structOf(
    [m.holding("n", anyNumber(m), "n: u32"), m.holding("v", type, `v: ${type.text}`)],
    [`on $self { $parent.${f}seen = n }`],
  );
  return m
    .holding(f, child, `${f}seen: u32`, `${f}: ${child.text}`)
    .making((value) => ({ [`${f}seen`]: value[f].n }))
    .knowing((value) => value[`${f}seen`] === value[f].n);
}

export function ruleGroup(m, f, type) {
  const groups = [settablePath, chain, compressedCopy, numberedItems, numberedTree, parallelArrays, reportingChild];
  return m.pick(m.points ? [...groups, settableView] : groups)(m.having("rules"), f, type);
}
