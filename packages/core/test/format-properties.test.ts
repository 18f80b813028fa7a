import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatSource, parse, print } from "../src/language/index.ts";
import { EVERY_FEATURE, withoutLocations } from "./every-feature.ts";
import { randomCase } from "./random/definitions.ts";
import { Dice } from "./random/dice.ts";

const SEED = Number(process.env.BINFMT_SEED ?? 1);
const RUNS = Number(process.env.BINFMT_RUNS ?? 200);

const formats = new URL("../../formats/", import.meta.url);
const ours = readdirSync(formats)
  .map((name) => [name, new URL(`${name}/${name}.binfmt`, formats)])
  .filter(([, url]) => existsSync(url))
  .map(([name, url]) => [name, readFileSync(url, "utf8")]);

// The test's own idea of a token, so that it shares no mistake with the formatter.
const PART =
  /\/\/.*|\/\*[\s\S]*?\*\/|x?"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|`(?:\\.|[^`])*`|\d+\.\d+(?:e[-+]?\d+)?|\de[-+]\d+|[$\p{ID_Continue}]+|>>>|[=!]==|=>|\.\.|\*\*|<<|>>|[<>=!]=|&&|\|\||\?\?|\n|\S/gu;
const partsOf = (text) => text.match(PART) ?? [];
const visible = (text) => text.replace(/\s/g, "");
const modelOf = (text) =>
  JSON.stringify(withoutLocations(parse(text, { readImport: (file) => ({ file, source: "" }) })));

/** Puts `fill()` between all tokens. */
function refilled(text, fill) {
  const parts = partsOf(text);
  return parts.map((part, index) => part + (part.startsWith("//") ? "" : fill(part, parts[index + 1] ?? ""))).join("");
}

const mangledSpacing = (text, dice) =>
  refilled(text, (part, next) => {
    const mayTouch = /^[()[\]{},;:\n]$/.test(part) || /^[()[\]{},;:\n]$/.test(next);
    const more = part === "\n" && next === "\n" ? ["\n", "\n \n"] : [];
    return dice.pick([mayTouch ? "" : " ", " ", "\t", "    ", "\u00a0", ...more]);
  });

const withComments = (text, dice) =>
  refilled(text, (part, next) => {
    const mark = `${dice.int(0, 999)} "{ (`;
    if (part === "\n")
      return dice.pick([`// ${mark}\n`, `/// ${mark}\n`, `/*\n* ${mark}\n*/ `, `/* ${mark}\n  */\n`, ""]);
    return next === "\n" && dice.oneIn(2) ? ` // ${mark} /*` : ` /* ${mark} // */`;
  });

function expectKept(text) {
  const formatted = formatSource(text);
  expect(visible(formatted)).toBe(visible(text));
  expect(modelOf(formatted)).toBe(modelOf(text));
  expect(formatSource(formatted)).toBe(formatted);
  return formatted;
}

describe.each(ours)("%s", { timeout: 60_000 }, (name, text) => {
  const dice = () => new Dice(SEED + text.length + name.length);

  test("comes out the same however it was spaced", () => {
    expect(formatSource(mangledSpacing(text, dice()))).toBe(expectKept(text));
  });

  test("keeps a comment after every token", () => {
    expectKept(withComments(text, dice()));
  });
});

const randomSources = Array.from({ length: RUNS }, (_, run) => randomCase(SEED * 1e6 + run).source);

test("lines may be broken and joined wherever the parser allows it", { timeout: 600_000 }, () => {
  const dice = new Dice(SEED);
  const declarations = ours.flatMap(([, text]) => text.split(/\n\n(?=\S)/));
  const sources = [...randomSources, ...dice.exactly(RUNS * 3, () => dice.pick(declarations))];
  let accepted = 0;
  for (const source of sources) {
    const joined = source.replace(/\n/g, (end) => (dice.oneIn(40) ? "; " : end));
    const text = refilled(joined, () => (dice.oneIn(30) ? dice.pick(["\n", "\n\n\n", " // a\n", " /*\n*/"]) : " "));
    try {
      modelOf(text);
    } catch {
      expect(() => formatSource(text)).toThrow(expect.objectContaining({ name: "DefinitionError" }));
      continue;
    }
    expectKept(text);
    accepted++;
  }
  expect(accepted).toBeGreaterThan(RUNS);
});

test("what the printer writes is formatted already", { timeout: 600_000 }, () => {
  const readImport = (file) => ({ file, source: "" });
  for (const source of [
    ...EVERY_FEATURE.map(({ source }) => source),
    ...randomSources,
    ...ours.map(([, text]) => text),
  ]) {
    const printed = print(parse(source, { readImport }));
    expect(formatSource(printed)).toBe(printed);
  }
});
