// Gives the integers of a real header's structs values, by their names, and reads what a compiler makes of them.
import { existsSync, readFileSync, statSync } from "node:fs";
import { compile } from "@binfmt/core";
import { expect } from "vitest";
import { parseHeader } from "../src/index.ts";
import { plain } from "./agreement.ts";
import { compiledBytes } from "./compilers.ts";
import { literal, randomSource } from "./random-header.ts";

export function parseWith(source, abi, includePath) {
  const readFile = (path) => (existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined);
  return parseHeader(source, { file: "main.h", abi, includePath, readFile });
}

/** `{ designator, path, initializer, value }` for each field, the last item of each array and one member of each union. */
function assignments({ declarations }, { integer, pick }) {
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const within = (list, designator, step) =>
    list.map((each) => ({ ...each, designator: designator + each.designator, path: [step, ...each.path] }));
  const leaf = (initializer, value) => [{ designator: "", path: [], initializer, value }];
  const countOf = ({ count }) => (count?.kind === "name" ? byName.get(count.name).value : count)?.value ?? 0;
  const walk = (type) => {
    if (type.kind === "named")
      return byName.has(type.name) ? walk({ ...byName.get(type.name), ...(type.base && { base: type.base }) }) : [];
    if (type.kind === "alias") return walk(type.type);
    if (type.kind === "enum" && !type.base)
      return type.members
        .slice(-1)
        .flatMap(({ name }) => leaf(name, name))
        .map((each) => ({
          ...each,
          value: type.members.find(({ value }) => value === type.members.at(-1).value).name,
        }));
    if (type.kind === "framed" && type.type.kind !== "stringz") return walk(type.type);
    if ((type.kind === "int" && !type.endian) || type.kind === "bits") {
      const value = integer(type.width ?? type.bytes * 8, type.signed);
      return leaf(literal(value), value);
    }
    if (type.kind === "array" || type.kind === "bytes") {
      const last = countOf(type.extent) - 1;
      return last < 0 ? [] : within(walk(type.item ?? { kind: "int", bytes: 1 }), `[${last}]`, last);
    }
    if (type.kind !== "struct" || type.name === "long_double") return [];
    const fields = type.members.filter(({ kind, name }) => kind === "field" && !/^_+$/.test(name));
    return (type.union ? [pick(fields)] : fields).flatMap(({ name, type: inner }) =>
      within(walk(inner), name.startsWith("_unnamed") ? "" : `.${name}`, name),
    );
  };
  return walk(declarations.find(({ kind }) => kind !== "const"));
}

/** `types` are spelled as C spells them. */
export function expectRealAgreement(source, header, types, compiler) {
  const random = randomSource(1);
  const cases = types.map((type) => {
    const definition = header.definition(type);
    const given = assignments(definition, random);
    const initializer = `{ ${given.map(({ designator, initializer }) => `${designator} = ${initializer}`).join(", ")} }`;
    return { type, definition, given, initializer };
  });
  // Headers make macros of some members' names.
  const names = new Set(
    cases.flatMap(({ given }) => given.flatMap(({ path }) => path.filter((step) => typeof step === "string"))),
  );
  const bytes = compiledBytes(compiler, [source, ...[...names].map((name) => `#undef ${name}`)].join("\n"), cases);
  for (const [index, { type, definition, given }] of cases.entries()) {
    const hasFixedSize = definition.format.doc.includes("byte");
    const decoded = compile(definition).decode(bytes[index], { exact: hasFixedSize });
    const read = given.map(({ path }) => [path.join("."), path.reduce((part, step) => part[step], decoded)]);
    expect(plain(read), type).toEqual(plain(given.map(({ path, value }) => [path.join("."), value])));
  }
}

/** Each struct and union, with its keyword where the name is a tag. */
export function spelledTypes(header) {
  const defines = (type) => {
    try {
      return Boolean(header.definition(type));
    } catch (error) {
      return !/defines no|was declared as/.test(error.message);
    }
  };
  return header.types.map((name) => [`struct ${name}`, `union ${name}`].find(defines) ?? name);
}
