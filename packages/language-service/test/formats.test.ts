/** The service finds names by itself, so it is held against the checker, on the shipped formats. */
import { layout, parse } from "@binfmt/core/language";
import { expect, test } from "vitest";
import { checkProgram } from "../../core/dist/checker/check.js";
import { Workspace } from "../src/workspace.ts";
import { applied, editing, formats, nameOfImport, offsetAt, positionAt } from "./editor.ts";

const RUNS = Number(process.env.BINFMT_RUNS ?? 2);
let seed = Number(process.env.BINFMT_SEED ?? 1);
function pick(items) {
  seed = (seed * 48271) % 2147483647;
  return items[seed % items.length];
}

const modelOf = (name, files) =>
  parse(files[name], {
    file: name,
    readImport: (path) => ({ file: nameOfImport(path), source: files[nameOfImport(path)] }),
  });
const everyItem = (items) => items.flatMap((item) => [item, ...item.children]);

test.each(Object.keys(formats))("%s: every name is understood", (name) => {
  const { names } = new Workspace({ read: (file) => formats[file], resolve: nameOfImport }).project(name);
  const unknown = names.found.mentions.filter((mention) => names.meaningOf(mention).isUncertain);
  expect(unknown.filter((each) => each.name !== "$parent").map(({ name, at }) => `${name} ${at.line}`)).toEqual([]);
});

/** The first places where two graphs differ, but for their locations and for what `restore` undoes in a text. */
function differences(before, after, restore) {
  const found = [];
  const pairs = [[before, after]];
  const seen = new Map();
  const entriesOf = (part) => Object.entries(part instanceof Map || part instanceof Set ? [...part] : part);
  // A quotation may end within a name.
  const plain = (value) => (typeof value === "string" ? restore(value).replace(/\w*…$/, "") : value);
  for (const [a, b] of pairs) {
    const [was, now] = [a, b].map((each) => entriesOf(each).filter(([key]) => key !== "location"));
    if (was.length !== now.length) found.push([was.map(([key]) => key), now.map(([key]) => key)]);
    else
      for (const [index, [, value]] of was.entries()) {
        const other = now[index][1];
        const isObject = value instanceof Object && other instanceof Object && typeof value !== "function";
        if (!isObject && plain(value) !== plain(other)) found.push([was[index][0], String(value), String(other)]);
        if (!isObject || seen.get(value)?.has(other)) continue;
        seen.set(value, (seen.get(value) ?? new Set()).add(other));
        pairs.push([value, other]);
      }
  }
  return found.slice(0, 3);
}

test.each(Object.keys(formats))(
  "%s: renames change only names in the checked program",
  { timeout: 600_000 },
  (name) => {
    const { service, files } = editing(formats, { files: () => [] });
    const oldNames = new Map();
    for (let run = 0; run < RUNS * 2 || (!oldNames.size && run < 30); run++) {
      const item = pick(everyItem(service.outline(name)).filter((each) => /^(?!Qz)[a-z]\w{4,}$/i.test(each.name)));
      if (!item) break;
      // Of the same length, since messages quote expressions up to a length.
      const fresh = `Qz${run.toString(36)}Q`.padEnd(item.name.length, "q");
      try {
        for (const [file, edits] of service.rename(name, item.nameRange.start, fresh))
          files[file] = applied(files[file], edits);
        oldNames.set(fresh, item.name);
      } catch (error) {
        expect(error.message).toMatch(/as text|cannot be renamed/);
      }
    }
    expect(oldNames.size).toBeGreaterThan(0);
    const restore = (text) => text.replace(/Qz[a-z\d]+Qq*/g, (fresh) => oldNames.get(fresh) ?? fresh);
    const [before, after] = [formats, files].map((texts) => checkProgram(modelOf(name, texts)));
    expect(differences(before, after, restore)).toEqual([]);
  },
);

test.each(["bmp", "elf", "zip"])("%s: hover gives the offsets of `layout`", (name) => {
  const { service } = editing(formats);
  const outline = service.outline(name);
  let compared = 0;
  for (const struct of layout(modelOf(name, formats)).slice(0, 12)) {
    const field = struct.fields.findLast((each) => each.bitOffset % 8 === 0 && each.name !== "_");
    const item = outline.find((each) => each.name === struct.name)?.children.find((each) => each.name === field?.name);
    if (!item) continue;
    expect(service.hover(name, item.nameRange.start).layout).toMatch(new RegExp(`at offset ${field.bitOffset / 8}\\b`));
    compared++;
  }
  expect(compared).toBeGreaterThan(3);
});

test("every request is answered, within the text, wherever typing stops", { timeout: 600_000 }, () => {
  for (let run = 0; run < RUNS * 15; run++) {
    const name = pick(Object.keys(formats));
    const whole = formats[name];
    const { index } = pick([...whole.matchAll(/\w+|[^\w\s]/g)]);
    const rest = whole.slice(index);
    const text = whole.slice(0, index) + pick(["", rest.replace(/.*/, ""), rest.slice(1), pick([...'({}"`.']) + rest]);
    const { service } = editing({ ...formats, [name]: text }, { files: () => [] });
    const position = positionAt(text, index);
    const found = [
      service.completions(name, position),
      service.hover(name, position) ?? [],
      service.problems(name),
      everyItem(service.outline(name)),
      service.references(name, position).filter(({ file }) => file === name),
    ].flat();
    const { line: lastLine } = positionAt(text, text.length);
    for (const { range } of found) expect(range.start.line <= range.end.line && range.end.line <= lastLine).toBe(true);
    expect(offsetAt(text, found[0].range.start)).toBeLessThanOrEqual(index);
    for (const { range, nameRange } of everyItem(service.outline(name)))
      expect(nameRange.end.line < range.end.line || nameRange.end.character <= range.end.character).toBe(true);
  }
});
