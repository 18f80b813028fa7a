/** The service finds names by itself, so it is held against the checker and the compiler, on the shipped formats. */
import { emitModule, layout, parse } from "@binfmt/core/language";
import { expect, test } from "vitest";
import { RenameError } from "../src/index.ts";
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

test.each(Object.keys(formats))(
  "%s: a rename changes only that name in the compiled module",
  { timeout: 600_000 },
  (name) => {
    const { service } = editing(formats);
    const codeOf = (files) => JSON.stringify(emitModule(modelOf(name, files)));
    const items = everyItem(service.outline(name)).filter((item) => /^[a-z]\w*$/i.test(item.name));
    for (let run = 0; run < RUNS; run++) {
      const item = pick(items);
      // Of the same length, since messages quote expressions up to a length.
      const fresh = `Q${"zqjxkvw".repeat(9)}`.slice(0, item.name.length);
      if (fresh.length < 3) continue;
      let edits;
      try {
        edits = service.rename(name, item.nameRange.start, fresh);
      } catch (error) {
        expect(error).toBeInstanceOf(RenameError);
        expect(error.message).toMatch(/as text|cannot be renamed/);
        continue;
      }
      const renamed = { ...formats };
      for (const [file, own] of edits) renamed[file] = applied(formats[file], own);
      expect(codeOf(renamed).replaceAll(fresh, item.name) === codeOf(formats), item.name).toBe(true);
    }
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
  for (let run = 0; run < RUNS * 30; run++) {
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
