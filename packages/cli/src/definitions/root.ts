import { borrow, type Definition, didYouMean, type Type } from "@binfmt/core/language";
import { reachableFrom } from "@binfmt/core/tooling";
import { UsageError } from "../errors.ts";

/** The part of a definition that reads one of its types: `Chunk`, `Chunk[4]` or `Chunk[]`. */
export function withRoot(definition: Definition, written: string, file: string): Definition {
  const [, name = written, count] = /^(.+?)(?:\[(\d*)\])?$/.exec(written.trim()) ?? [];
  const names = definition.declarations.flatMap((each) => (each.kind === "const" ? [] : [each.name]));
  if (!names.includes(name)) {
    const hint = didYouMean(name, names);
    throw new UsageError(`${file} has no type named ${name}.${hint}`, hint ? undefined : `It has ${names.join(", ")}.`);
  }
  // Borrowed, so that `$root` does not come to mean another struct.
  const { type: item, declarations } = borrow(definition, (same) => same, name);
  const root: Type =
    count === undefined
      ? item
      : {
          kind: "array",
          item,
          extent: count ? { kind: "count", count: { kind: "integer", value: Number(count) } } : { kind: "rest" },
        };
  const used = reachableFrom([root], declarations);
  const { endian, bitOrder } = definition;
  return { endian, bitOrder, root, declarations: declarations.filter((each) => used.has(each)) };
}
