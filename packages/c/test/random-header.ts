// Seeded random C types, each with a value as C initialises it and as binfmt should read it.
// Nothing here knows a layout, and the values fit on every ABI unless the ABI's name is asked.

export function randomSource(seed) {
  let state = seed;
  const below = (n) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % n;
  };
  const integer = (bits, signed) => {
    const raw = Array.from({ length: 8 }, () => below(65536)).reduce((sum, n) => (sum << 16n) | BigInt(n), 0n);
    return signed ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw);
  };
  return { below, integer, pick: (list) => list[below(list.length)], oneIn: (n) => below(n) === 0 };
}

export function literal(value) {
  const low = `${BigInt.asUintN(64, value)}ULL`;
  if (value >= -(2n ** 63n) && value < 2n ** 64n) return value < 0n ? `(long long)${low}` : low;
  return `((unsigned __int128)${BigInt.asUintN(64, value >> 64n)}ULL << 64 | ${low})`;
}

/** A type is `{ spelled, suffix?, sample(), leaves }`, and a leaf is an integer's path in C and in the value. */
export function randomHeader(seed, abi, count) {
  const { below, integer, pick, oneIn } = randomSource(seed);
  const windows = abi.startsWith("windows");
  const wide = /64|^windows$/.test(abi);
  const lines = ["#include <stdint.h>", "#include <stddef.h>"];
  let names = 0;

  const integerType = (spelled, bits, signed) => ({
    spelled,
    bits,
    leaves: [{ designator: "", path: [] }],
    sample(width = bits) {
      const value = integer(width, signed);
      return { initializer: literal(value), value };
    },
  });
  const long = wide && !windows ? 64 : 32;
  const integers = [
    integerType("char", 8, !/^(arm|aarch64)/.test(abi)),
    integerType("signed char", 8, true),
    integerType("char unsigned", 8, false),
    integerType("short", 16, true),
    integerType("unsigned short int", 16, false),
    integerType("int", 32, true),
    integerType("unsigned", 32, false),
    integerType("long", long, true),
    integerType("long unsigned int", long, false),
    integerType("long long", 64, true),
    ...[8, 16, 32, 64].flatMap((n) => [integerType(`int${n}_t`, n, true), integerType(`uint${n}_t`, n, false)]),
  ];
  const simple = (spelled, sample, more) => ({ spelled, sample, leaves: [], ...more });
  const same = (value) => ({ initializer: `${value}`, value });
  const bool = simple("_Bool", () => same(oneIn(2)), { bits: 1 });
  const fraction = () => (below(2000) - 1000.5) / 8;
  const longDouble = simple("long double", () => {
    const number = fraction();
    const isDouble = !/^(x86-64|i386|aarch64)/.test(abi);
    return { initializer: `${number}L`, value: isDouble ? number : { value: number }, readOnly: !isDouble };
  });
  const pointer = (spelled, suffix) =>
    simple(
      spelled,
      () => {
        const value = integer(wide ? 64 : 32, false);
        return { initializer: `(void *)(uintptr_t)${value}ULL`, value };
      },
      { suffix },
    );
  const others = [
    ...[
      bool,
      longDouble,
      pointer("void *"),
      pointer("int (*", ")(int, char *)"),
      integerType("size_t", wide ? 64 : 32),
    ],
    ...["float", "double"].map((spelled) => simple(spelled, () => same(fraction()))),
    ...(wide ? [integerType("__int128", 128, true)] : []),
  ];
  lines.push("#define false 0", "#define true 1");

  function enumeration() {
    const tag = `e${names++}`;
    const last = pick([2n, 200n, -3n, 300n, 70000n, -40000n, ...(windows ? [] : [0xffffffffn, 2n ** 40n])]);
    const packed = !windows && oneIn(3) ? "__attribute__((packed))" : "";
    lines.push(`enum ${packed} ${tag} { ${tag}_a, ${tag}_b, ${tag}_c = ${last} };`);
    const sample = (width) => {
      const name = `${tag}_${pick(width ? ["a", "b"] : ["a", "b", "c"])}`;
      return width !== 2 && oneIn(4) ? same(3) : same(name);
    };
    return simple(`enum ${tag}`, sample, { bits: 8, leastWidth: 3 });
  }

  function array(item) {
    const length = 1 + below(3);
    const expression = pick([`${length}`, `${length} * sizeof(short) / 2`, `(int)-1 + ${length + 1}`]);
    const suffix = `[${expression}]${item.suffix ?? ""}`;
    if (item.spelled === "char" && !item.suffix) {
      const sample = () => {
        const value = "xyz".slice(0, below(length + 1));
        return { initializer: `"${value}"`, value };
      };
      return simple("char", sample, { suffix });
    }
    const isBytes = !item.suffix && /^(uint8_t|char unsigned)$/.test(item.spelled);
    const sample = () => {
      const items = Array.from({ length }, () => item.sample());
      const values = items.map(({ value }) => value);
      return {
        initializer: `{ ${items.map(({ initializer }) => initializer).join(", ")} }`,
        value: isBytes ? Uint8Array.from(values, Number) : values,
        readOnly: items.some(({ readOnly }) => readOnly),
      };
    };
    const leaves = isBytes ? [] : within(item.leaves, `[${length - 1}]`, length - 1);
    return { spelled: item.spelled, suffix, sample, leaves };
  }

  function alignedTypedef() {
    const [base, name] = [pick(integers), `t${names++}`];
    lines.push(`typedef ${base.spelled} ${name} __attribute__((aligned(${pick([1, 2, 4, 8, 16])})));`);
    return { ...base, spelled: name };
  }

  const within = (leaves, designator, ...steps) =>
    leaves.map((leaf) => ({ ...leaf, designator: designator + leaf.designator, path: [...steps, ...leaf.path] }));
  const attributes = (rarity) =>
    (oneIn(rarity) ? " __attribute__((packed))" : "") +
    (oneIn(rarity * 2) ? ` __attribute__((aligned(${pick([1, 2, 4, 8, 16, 32])})))` : "");
  const records = [];

  /** Adds to `fields` what the value has for it, and returns its C. */
  function member(kind, fields, depth, likesBits) {
    const name = `m${names++}`;
    if (below(10) < likesBits) {
      const type = oneIn(8) ? bool : oneIn(8) ? enumeration() : pick(integers);
      if (fields.length && oneIn(4)) return `${type.spelled} : ${oneIn(2) ? 0 : 1 + below(type.bits)};`;
      const width = Math.max(type.leastWidth ?? 1, 1 + below(oneIn(2) ? Math.min(type.bits, 7) : type.bits));
      fields.push({ name, leaves: type.leaves, sample: () => type.sample(width) });
      return `${type.spelled} ${name} : ${width}${oneIn(15) ? " __attribute__((packed))" : ""};`;
    }
    if (depth < 2 && oneIn(8)) {
      const innerKind = pick(["struct", "union"]);
      if (innerKind === kind && kind === "struct") return `${body(kind, fields, depth + 1)}${attributes(8)};`;
      const inner = [];
      const text = body(innerKind, inner, depth + 1) + attributes(8);
      const anonymous = innerKind !== kind;
      fields.push({ name, anonymous, ...recordOf(innerKind, inner) });
      return `${text} ${anonymous ? "" : name};`;
    }
    let type = oneIn(4) ? pick(others) : oneIn(10) ? enumeration() : pick(integers);
    if (records.length && oneIn(8)) type = pick(records.filter(({ leaves }) => leaves.length < 12)) ?? type;
    if (oneIn(20)) type = alignedTypedef();
    else for (let rank = 0; rank < 2 && oneIn(4); rank++) type = array(type);
    fields.push({ ...type, name });
    return `${type.spelled} ${name}${type.suffix ?? ""}${attributes(12)};`;
  }

  function body(kind, fields, depth) {
    const [likesBits, own] = [pick([0, 3, 8]), []];
    const members = Array.from({ length: 1 + below(7) }, () => member(kind, own, depth, likesBits));
    fields.push(...own);
    return `${kind} { ${members.join(" ")} }`;
  }

  function recordOf(kind, fields) {
    const anonymous = fields.filter((field) => field.anonymous);
    const keyOf = (field) => (field.anonymous ? `_unnamed${anonymous.indexOf(field)}` : field.name);
    const leaves = fields.flatMap((field) =>
      within(field.leaves, field.anonymous ? "" : `.${field.name}`, keyOf(field)),
    );
    const sample = () => {
      const given = (kind === "union" ? [pick(fields)] : fields).map((field) => [field, field.sample()]);
      const list = given.map(([{ name, anonymous }, each]) =>
        anonymous ? each.list : `.${name} = ${each.initializer}`,
      );
      return {
        list: list.join(", "),
        initializer: `{ ${list.join(", ")} }`,
        value: Object.fromEntries(given.map(([field, { value }]) => [keyOf(field), value])),
        readOnly: given.some(([, { readOnly }]) => readOnly),
      };
    };
    return { leaves, sample };
  }

  const cases = Array.from({ length: count }, () => {
    const [kind, name, fields] = [oneIn(6) ? "union" : "struct", `r${names++}`, []];
    const text = `typedef ${body(kind, fields, 0)}${attributes(5)} ${name};`;
    const pack = oneIn(4) && pick([1, 2, 4, 8, 16]);
    lines.push(pack ? `#pragma pack(push, ${pack})\n${text}\n#pragma pack(pop)` : text);
    const record = { spelled: name, ...recordOf(kind, fields) };
    records.push(record);
    return { type: name, text: lines.at(-1), ...record.sample(), leaf: pick(record.leaves) };
  });
  // With one integer set to all ones, the bytes show which bits are its own.
  const samples = cases.flatMap(({ type, initializer, leaf }) => [
    { type, initializer },
    { type, initializer: leaf ? `{ ${leaf.designator} = -1 }` : initializer },
  ]);
  return { header: lines.join("\n"), cases, samples };
}
