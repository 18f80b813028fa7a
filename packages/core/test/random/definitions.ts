// Random definitions, each with ways to make and to edit its values.
import fc from "fast-check";
import { compile } from "../../src/index.ts";
import { parse } from "../../src/language/index.ts";
import { Dice } from "./dice.ts";
import { FieldGroup } from "./field-group.ts";
import { group, openEnd } from "./groups.ts";
import { generic, LAYOUT_DECLARATIONS } from "./layouts.ts";
import { NUMBER_DECLARATIONS } from "./numbers.ts";
import { composite, DECLARATIONS, hazard, leaf, listOf } from "./types.ts";

class Maker extends Dice {
  structs = [];
  /** "risky": some values cannot be written. "overlaps": fields may share bytes. "pointers", "rooted" and more. */
  traits = new Set();
  /** The kinds of edit that were made. */
  edits = [];
  /** Whether values are made for an edit, and whether the file at hand comes straight from `encode`. */
  isEditing = false;
  isFresh = false;
  /** Whether what is being changed is a deep copy. */
  isCopying = false;

  constructor(seed, daring) {
    super(seed);
    this.daring = daring && this.oneIn(2);
    this.points = this.oneIn(2);
  }

  having(...traits) {
    for (const trait of traits) this.traits.add(trait);
    return this;
  }

  did(edit, result) {
    this.edits.push(edit);
    return result;
  }

  copying(change) {
    const { isCopying } = this;
    this.isCopying = true;
    const result = change();
    this.isCopying = isCopying;
    return result;
  }

  type(depth) {
    if (depth > 0 && this.oneIn(8)) return generic(this, this.type(depth - 1));
    if (depth > 0 && !this.oneIn(3)) return composite(this, depth);
    return this.daring && this.oneIn(6) ? hazard(this, leaf(this)) : leaf(this);
  }

  /** A group whose value is one field. */
  holding(name, type, ...lines) {
    return new FieldGroup(this, name, type, lines);
  }

  /** The lines of the groups whose part of the value passes the test. */
  linesWhere(root, value, test) {
    const found = [];
    this.onPart = (group, part) => test(group, part) && found.push(group.lines.join("; "));
    root.given(value);
    this.onPart = undefined;
    return found;
  }

  declare(lines) {
    const name = `S${this.structs.length}`;
    const block = (head, inner) => `${head} ${name} {\n  ${inner.join("\n  ")}\n}`;
    const apart = this.structs.length % 2 ? lines.filter((line) => line.startsWith("on ")) : [];
    const struct = block(
      "struct",
      lines.filter((line) => !apart.includes(line)),
    );
    this.structs.unshift(`/// Struct ${name}.\n${struct}${apart.length ? `\n${block("rules", apart)}` : ""}`);
    return name;
  }

  structOf(groups, more = []) {
    return {
      text: this.declare([...groups.flatMap(({ lines }) => lines), ...more]),
      make: () => Object.assign({}, ...groups.map((each) => each.make())),
      change: (value) => {
        const edited = this.oneIn(5) ? this.did("spread", { ...value }) : value;
        this.pick(groups).change(edited);
        return edited;
      },
      given: (value) => Object.assign({}, ...groups.map((each) => each.given(value))),
    };
  }

  struct(depth, { open, gaps, extra = [] } = {}) {
    const groups = this.exactly(this.int(1, 3), (index) => group(this, `f${index}`, depth));
    groups.splice(this.int(0, groups.length), 0, ...extra);
    if (open) groups.push(openEnd(this, "last"));
    // That makes it a space, in which no target can follow the open end.
    if (open && groups[0].lines[0] === "origin") this.traits.add("risky");
    if (gaps && this.points) this.traits.add("pointers");
    return this.structOf(groups, gaps && this.points ? ["gaps: unclaimed"] : []);
  }
}

/** As the builder's `convert`, which the language has no word for. */
function withConversion(definition) {
  const alias = definition.declarations.find(({ name }) => name === "Boxed");
  const conversion = { decode: (stored) => stored - 1, encode: (value) => value + 1 };
  alias.type = { kind: "converted", type: alias.type, conversion };
  return definition;
}

/** Every root has the field `probe`, a u16 whose value is 0x1111. With `streamed`, it has the array `items` too. */
export function randomCase(seed, { daring = true, streamed = false } = {}) {
  const maker = new Maker(seed, daring);
  const depth = maker.pick([0, 1, 1, 2, 2, 3]);
  const extra = [maker.holding("probe", { make: () => 0x1111 }, "probe: u16")];
  if (streamed) {
    const item = maker.struct(Math.max(0, depth - 1));
    const marked = maker.structOf([maker.holding("v", item, "_: u8 const 1", `v: ${item.text}`)]);
    const list = { ...listOf(maker, marked, '[until x"00"]'), make: () => maker.times(6, marked.make) };
    extra.push(maker.holding("items", list, `items: ${list.text}`));
  }
  const root = maker.struct(streamed ? 0 : depth, { extra, gaps: maker.oneIn(5) });
  const source = `endian ${maker.pick(["little", "big"])}\n${maker.structs.join("\n")}${DECLARATIONS}${NUMBER_DECLARATIONS}${LAYOUT_DECLARATIONS}`;
  const model = () => withConversion(parse(source));
  return { maker, root, source, model, traits: maker.traits, format: () => compile(model()) };
}

/** For fast-check: definitions whose values can all be written. */
export const definitionsWithValues = fc.noShrink(
  fc.nat().map((seed) => {
    const { source, root, traits } = randomCase(seed, { daring: false });
    return { seed, source, value: root.make(), given: root.given, traits };
  }),
);

/** Small changes to a sequence: `[place, replacement]` pairs, where a negative replacement deletes. */
export const mutations = fc.array(fc.tuple(fc.nat(), fc.integer({ min: -40, max: 255 })), {
  minLength: 1,
  maxLength: 3,
});

export function mutate(items, changes, itemFor) {
  const result = [...items];
  for (const [place, replacement] of changes) {
    result.splice(place % (result.length || 1), 1, ...(replacement < 0 ? [] : [itemFor(replacement)]));
  }
  return result;
}
