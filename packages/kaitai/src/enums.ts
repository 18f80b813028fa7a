/** A Kaitai enum has no type of its own, so it is declared with one that holds every use and every member. */
import { didYouMean, type EnumDeclaration, type Location, type NamedNumber, type Type } from "@binfmt/core/language";
import type { Library } from "./library.ts";
import { jsonInteger, sparse } from "./model.ts";
import type { EnumSpec, TypeSpec } from "./spec.ts";
import { asText, docOf, keysOf, type Tree } from "./yaml-tree.ts";

type Named = Extract<Type, { kind: "named" }>;
type Stored = Extract<Type, { kind: "int" | "bits" }>;

/** What a computed value may be. */
const COMPUTED: Stored = { kind: "int", bytes: 6, signed: true, endian: "big" };

export class Enums {
  private readonly uses = new Map<EnumSpec, { stored: Stored; named?: Named }[]>();

  constructor(private readonly library: Library) {}

  find(path: string[], from: TypeSpec, location: Location): EnumSpec | undefined {
    const found = this.library.findEnum(path, from);
    if (found) return found;
    const names = this.library.types.flatMap((type) => [...type.enums.keys()]);
    return this.library.problems.add(
      "unknown-name",
      `There is no enum \`${path.join("::")}\`.${didYouMean(path.at(-1) ?? "", names)}`,
      location,
    );
  }

  /** The enum's name, for a value that is computed rather than stored. */
  computed(tree: Tree, from: TypeSpec): string {
    return this.use(tree, from, COMPUTED)?.name ?? "int";
  }

  use(tree: Tree, from: TypeSpec, stored: Stored): Named | undefined {
    const spec = this.find(asText(tree).text.split("::"), from, tree.location);
    if (!spec) return undefined;
    const named: Named = { kind: "named", name: this.library.nameOf(spec), base: stored, location: tree.location };
    this.uses.set(spec, [...(this.uses.get(spec) ?? []), { stored, named }]);
    return named;
  }

  /** Call this last. A use of the declared type itself loses its `as`. */
  declare(spec: EnumSpec): EnumDeclaration {
    const members = spec.entries.map(([key, body]) => this.member(key, body));
    // Older definitions give a name twice. Each number needs its own, or it could not be written back.
    const names = new Set<string>();
    for (const member of members) {
      if (names.has(member.name)) member.name += `_${member.value}`;
      names.add(member.name);
    }
    const uses = this.uses.get(spec) ?? [];
    const values = [...members.map(({ value }) => BigInt(value)), ...uses.flatMap(({ stored }) => rangeOf(stored))];
    const holdsAll = (type: Stored) => values.every((value) => value >= rangeOf(type)[0] && value <= rangeOf(type)[1]);
    const wider = [1, 2, 4, 6, 8, 16].flatMap((bytes) =>
      [false, true].map((signed): Stored => ({ kind: "int", bytes, signed, endian: "big" })),
    );
    const type =
      [
        ...uses
          .map(({ stored }) => stored)
          .filter((stored) => stored.kind === "bits" || stored.endian || stored.bytes === 1 || this.hasDefaultOrder),
        ...(uses.length ? wider : [COMPUTED, ...wider]),
      ].find(holdsAll) ?? COMPUTED;
    const identity = (stored: Stored) => JSON.stringify({ ...stored, location: undefined });
    for (const { stored, named } of uses) if (named && identity(stored) === identity(type)) delete named.base;
    return { kind: "enum", name: this.library.nameOf(spec), type, members, location: spec.location };
  }

  /** Whether a type without a byte order of its own may stand in a declaration. */
  hasDefaultOrder = false;

  private member(key: Tree, body: Tree): NamedNumber {
    const { library } = this;
    const written = library.expression(key);
    const magnitude = written.kind === "unary" ? written.operand : written;
    if (magnitude.kind !== "integer") library.problems.add("syntax", "An enum's key must be an integer.", key.location);
    const value =
      magnitude.kind === "integer"
        ? magnitude.value * (written.kind === "unary" && written.operator === "-" ? -1n : 1n)
        : 0n;
    const keys = "entries" in body ? keysOf(body, ["id", "doc", "doc-ref"], library.problems) : { id: body };
    return sparse({
      name: asText(keys.id ?? body).text,
      value: jsonInteger(value),
      ...docOf(keys),
      location: key.location,
    });
  }
}

function rangeOf(type: Stored): [bigint, bigint] {
  const bits = Math.min(type.kind === "int" ? type.bytes * 8 : type.width, 128);
  const span = 1n << BigInt(Math.max(0, type.signed ? bits - 1 : bits));
  return [type.signed ? -span : 0n, span - 1n];
}
