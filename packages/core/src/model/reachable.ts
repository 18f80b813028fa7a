import type { Declaration } from "./definition.ts";

/** The declarations that `parts` of a definition name, directly or through others. It errs towards too many. */
export function reachableFrom(parts: unknown[], declarations: Declaration[]): Set<Declaration> {
  const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  const reached = new Set<Declaration>();
  const note = (name: unknown) => {
    const declaration = typeof name === "string" && byName.get(name);
    if (declaration && reached.size < reached.add(declaration).size) pending.push(declaration);
  };
  const pending = [...parts];
  for (const part of pending) {
    if (typeof part !== "object" || part === null) continue;
    const name = dottedName(part);
    note(name);
    if ("object" in part && byName.has(name as string)) continue;
    if ("struct" in part) note(part.struct);
    for (const key in part) {
      const member = part[key as never];
      if (typeof member === "object" && key !== "location") pending.push(member);
    }
  }
  return reached;
}

/** In an expression, `png.Color` is a member of `png`. */
function dottedName(part: { kind?: string; name?: unknown; object?: object }): unknown {
  return part.kind === "member" && part.object ? `${dottedName(part.object)}.${part.name}` : part.name;
}
