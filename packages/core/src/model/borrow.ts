import type { BitOrder, Declaration, Definition, Endian, Type } from "./definition.ts";
import { DefinitionError, diagnostic } from "./definition-error.ts";
import { localNames } from "./local-names.ts";

export interface Borrowed {
  /** The root, or the type that was asked for. */
  type: Type;
  declarations: Declaration[];
}

/**
 * A definition's declarations, made fit to stand in another: renamed, with their own byte and bit order, and with
 * `$root` still meaning their own root.
 */
export function borrow(definition: Definition, rename: (name: string) => string, wanted?: string): Borrowed {
  const { declarations, endian, bitOrder = "msb" } = definition;
  const names = new Map(declarations.map(({ name }) => [name, rename(name)]));
  if (wanted !== undefined && !names.has(wanted)) {
    throw new DefinitionError([diagnostic("unknown-name", `The format has no type \`${wanted}\`.`)]);
  }
  const root = definition.root ?? {
    kind: "named",
    name: declarations.find((each) => each.kind === "struct" && !each.typeParameters)?.name ?? "",
  };
  let rootType = root;
  while ("type" in rootType) rootType = rootType.type;
  const rootName = rootType.kind === "named" ? names.get(rootType.name) : undefined;

  const copy = <T>(part: T, fields: ReadonlySet<string>): T => {
    if (Array.isArray(part)) return part.map((item) => copy(item, fields)) as T;
    if (typeof part !== "object" || part === null) return part;
    const entries = Object.entries(part).map(([key, value]) => [
      key,
      key === "conversion" ? value : copy(value, fields),
    ]);
    const node = Object.fromEntries(entries) as {
      kind?: string;
      name: string;
      struct?: string;
      type?: { kind?: string; name: string };
    };
    // A plain name in an expression is a declaration's only where no field has it, as in `Color.rgb`.
    if (
      (node.kind === "named" || node.kind === "name") &&
      !fields.has(node.kind === "name" ? node.name : `<${node.name}>`)
    )
      node.name = names.get(node.name) ?? node.name;
    if (node.kind === "context" && node.name === "root" && rootName)
      node.struct = node.struct ? names.get(node.struct) : rootName;
    if (node.type && !node.type.kind) node.type.name = names.get(node.type.name) ?? node.type.name;
    return node as T;
  };
  const own = (declaration: Declaration): Declaration => {
    const typeParameters = ("typeParameters" in declaration && declaration.typeParameters) || [];
    const orders: { endian?: Endian; bitOrder: BitOrder } = endian ? { endian, bitOrder } : { bitOrder };
    return {
      ...orders,
      ...copy(declaration, new Set([...localNames(declaration), ...typeParameters.map((name) => `<${name}>`)])),
      name: names.get(declaration.name) as string,
    };
  };
  if (wanted !== undefined || root.kind === "named") {
    return {
      type: copy(wanted === undefined ? root : { kind: "named", name: wanted }, new Set()),
      declarations: declarations.map(own),
    };
  }
  names.set("", rename("Root"));
  return {
    type: { kind: "named", name: names.get("") as string },
    declarations: [...declarations, { kind: "alias", name: "", type: root } as const].map(own),
  };
}
