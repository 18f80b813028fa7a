import { readdirSync, readFileSync } from "node:fs";
import { LanguageService } from "../src/index.ts";

const FORMATS = new URL("../../formats/", import.meta.url);

/** The shipped definitions, by name. */
export const formats = Object.fromEntries(
  readdirSync(FORMATS).map((name) => [name, readFileSync(new URL(`${name}/${name}.binfmt`, FORMATS), "utf8")]),
);

export const nameOfImport = (path) => path.replace(/^\.\/|@.*/g, "");

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export function offsetAt(text, { line, character }) {
  return text.split(/(?<=\n|\r(?!\n))/, line).join("").length + character;
}

export function applied(text, edits) {
  return edits.reduceRight(
    (result, { range, newText }) =>
      result.slice(0, offsetAt(text, range.start)) + newText + result.slice(offsetAt(text, range.end)),
    text,
  );
}

/** A service over these files, or over one named "main". `‸` marks the cursor. */
export function editing(given, host = {}) {
  const files = typeof given === "string" ? { main: given } : { ...given };
  const file = Object.keys(files).find((name) => files[name].includes("‸")) ?? Object.keys(files)[0];
  const position = positionAt(files[file], files[file].indexOf("‸"));
  files[file] = files[file].replace("‸", "");
  const service = new LanguageService({
    read: (name) => files[name],
    resolve(path) {
      if (!Object.hasOwn(files, nameOfImport(path))) throw new Error("there is no such file");
      return nameOfImport(path);
    },
    files: () => Object.keys(files),
    ...host,
  });
  /** Such as "main:2 count": the file, the line from 1, and the text in the range. */
  const shown = ({ file: name, range: { start, end } }) =>
    `${name}:${start.line + 1} ${files[name].slice(offsetAt(files[name], start), offsetAt(files[name], end))}`;
  return {
    service,
    files,
    file,
    position,
    shown,
    labels: () => service.completions(file, position).items.map(({ label }) => label),
    hover: () => service.hover(file, position),
    definitions: () => service.definitions(file, position).map(shown),
    references: (options?) => service.references(file, position, options).map(shown),
    problems: () => service.problems(file).map(({ range, message }) => [shown({ file, range }), message]),
    renamed(newName) {
      const edits = service.rename(file, position, newName);
      const texts = Object.entries(files).map(([name, text]) => [name, applied(text, edits.get(name) ?? [])]);
      return typeof given === "string" ? texts[0][1] : Object.fromEntries(texts);
    },
  };
}
