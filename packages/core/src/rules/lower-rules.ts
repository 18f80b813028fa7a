/** Reader rules as the model. */
import { isBuiltInType } from "../language/parse-type.ts";
import type { Declaration, Definition, Field, Located, Member, Type } from "../model/definition.ts";
import { type Diagnostic, diagnostic } from "../model/definition-error.ts";
import type { Expression } from "../model/expression.ts";
import { MAX_INTEGER_BYTES } from "../program/value-type.ts";
import { didYouMean } from "../runtime/suggest.ts";
import type { Named, RuleReader, Rules, Table } from "./parse-rules.ts";

const DISPLAYS = ["int", "hex", "bin"] as const;

export function lowerRules(rules: Rules, file: string | undefined, diagnostics: Diagnostic[]): Definition {
  const declared = new Map<string, Table | RuleReader>();
  for (const declaration of rules.declarations) {
    const { name, location } = declaration;
    if (declared.has(name)) diagnostics.push(diagnostic("duplicate-name", `\`${name}\` is declared twice.`, location));
    else declared.set(name, declaration);
  }
  if (!rules.main && !diagnostics.length) {
    diagnostics.push(
      diagnostic("invalid", "There is no `main { read … }` to say what to read.", { line: 1, column: 1, file }),
    );
  }
  const lowering = new Lowering(declared, diagnostics);
  const readers = [...declared.values()].filter((each) => each.kind === "reader");
  const structs = readers.map((reader) => lowering.struct(reader));
  const root = lowering.root(rules.main ?? []);
  return { endian: "little", declarations: [root, ...structs, ...lowering.tables.values()] };
}

/** Gives a name that repeats the suffix `_2`, `_3` and so on, passing over names that are written out. */
function numbering(
  written: Iterable<string>,
  isReserved: (name: string) => boolean = () => false,
): (name: string) => string {
  const taken = new Set(written);
  const counts = new Map<string, number>();
  return (name) => {
    let count = (counts.get(name) ?? (isReserved(name) ? 1 : 0)) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    const numbered = count > 1 ? `${name}_${count}` : name;
    taken.add(numbered);
    return numbered;
  };
}

class Lowering {
  /** A table becomes one declaration for each width at which it is used. */
  readonly tables = new Map<string, Declaration>();
  private readonly structNames = new Map<RuleReader, string>();
  private readonly typeName: (name: string) => string;

  constructor(
    private readonly declared: Map<string, Table | RuleReader>,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.typeName = numbering(declared.keys(), isBuiltInType);
  }

  struct(reader: RuleReader): Declaration {
    const fieldName = numbering(
      reader.fields.map(({ name }) => name),
      (name) => name === "_",
    );
    const members = reader.fields.map(
      (field): Field => ({
        kind: "field",
        name: fieldName(field.name),
        location: field.location,
        ...this.typeOf(field),
      }),
    );
    const name = this.typeName(reader.name);
    this.structNames.set(reader, name);
    return { kind: "struct", name, members, location: reader.location };
  }

  root(main: NonNullable<Rules["main"]>): Declaration {
    const keyName = numbering(main.map(({ reader }) => reader.name));
    const lastRead = new Map<string, string>();
    const members = main.flatMap((instruction): Member[] => {
      const { name, location } = instruction.reader;
      const reader = this.find(instruction.reader, ["reader"], "reader") as RuleReader | undefined;
      if (!reader) return [];
      if (instruction.kind === "read") {
        lastRead.set(name, keyName(name));
        return [
          {
            kind: "field",
            name: lastRead.get(name) as string,
            type: { kind: "named", name: this.structNames.get(reader) as string, location },
            location,
          },
        ];
      }
      if (!lastRead.has(name))
        this.diagnostics.push(diagnostic("invalid", `\`${name}\` has not been read yet.`, location));
      const object: Expression = { kind: "name", name: lastRead.get(name) ?? name, location };
      return [{ kind: "seek", offset: { kind: "member", object, ...instruction.field }, location }];
    });
    return { kind: "struct", name: this.typeName("Main"), members };
  }

  private typeOf({ size, as, location }: RuleReader["fields"][0]): Pick<Field, "type" | "show"> {
    const extent = { kind: "count", count: { kind: "integer", value: size, location } } as const;
    const word = as && this.declared.has(as.name) ? undefined : (as?.name.toLowerCase() ?? "hex");
    if (word === "str") return { type: { kind: "string", extent, pad: 0, location } };
    const show = DISPLAYS.find((display) => display === word);
    // Filler too wide, or too narrow, to be a number is still kept.
    if (word === "bytes" || (show && (size > MAX_INTEGER_BYTES || size === 0)))
      return { type: { kind: "bytes", extent, location } };
    const integer: Type = { kind: "int", bytes: size, signed: false, location };
    if (show || !as) return show === "int" ? { type: integer } : { type: integer, show };
    const table = this.find(as, ["map", "bitflag"], "map or bitflag", [...DISPLAYS, "bytes", "str"]) as
      | Table
      | undefined;
    return { type: table ? { kind: "named", name: this.table(table, integer, size).name, location } : integer };
  }

  private table(table: Table, type: Type, size: number): Declaration {
    const key = `${size} ${table.name}`;
    const known = this.tables.get(key);
    if (known) return known;
    const common = { name: this.typeName(table.name), type, location: table.location };
    const bits = Math.max(0, Math.min(size, MAX_INTEGER_BYTES)) * 8;
    // A row that cannot occur at this width is left out.
    const rows = table.rows.filter(({ from }) => BigInt.asUintN(bits, BigInt(from)) === BigInt(from));
    const nameOf = ({ to }: Table["rows"][0]) => ("text" in to ? to.text : String(to.integer));
    const flagName = numbering(rows.map(nameOf), (name) => name === "unknownBits");
    const declaration: Declaration =
      table.kind === "map"
        ? { ...common, kind: "map", entries: [...new Map(rows.map((row) => [row.from, row])).values()] }
        : {
            ...common,
            kind: "flags",
            members: rows
              .filter(({ from }) => from !== 0)
              .map((row) => ({ name: flagName(nameOf(row)), value: row.from, location: row.location })),
          };
    this.tables.set(key, declaration);
    return declaration;
  }

  private find(
    { name, location }: Named & Located,
    kinds: string[],
    what: string,
    others: string[] = [],
  ): Table | RuleReader | undefined {
    const found = this.declared.get(name);
    if (found && kinds.includes(found.kind)) return found;
    const names = [...this.declared.values()].filter(({ kind }) => kinds.includes(kind)).map((each) => each.name);
    this.diagnostics.push(
      diagnostic(
        "unknown-name",
        `There is no ${what} \`${name}\`.${didYouMean(name, [...names, ...others])}`,
        location,
      ),
    );
    return undefined;
  }
}
