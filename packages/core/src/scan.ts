import { openListsOf, skeletonOf } from "./checker/skeleton.ts";
import { type CompileDefinitionOptions, compilePuller } from "./compiler/compile.ts";
import type { Definition } from "./model/definition.ts";
import type { BinaryInput, Source } from "./runtime/format.ts";
import type { Scannable, Skeleton } from "./runtime/scan/prober.ts";
import { type ScanHit, type SearchOptions, search } from "./runtime/scan/search.ts";

export type { ScanHit };

/** `codecs` and `functions` are those that were given to `compile`, if any. */
export interface ScanOptions<Known = unknown>
  extends SearchOptions<Known>,
    Pick<CompileDefinitionOptions, "codecs" | "functions"> {}

/** The outermost files of these `formats` that lie anywhere in `input`, in order. */
export function scan<Known extends Scannable>(
  input: BinaryInput | Source,
  formats: readonly Known[],
  options: ScanOptions<Known> = {},
): AsyncIterable<ScanHit<Known>> {
  const { codecs, functions } = options;
  return search(input, formats, options, (definition) => {
    if (codecs || functions) return compileSkeleton(definition as Definition, { codecs, functions });
    const skeleton = compiled.get(definition) ?? compileSkeleton(definition as Definition, {});
    compiled.set(definition, skeleton);
    return skeleton;
  });
}

const compiled = new WeakMap<object, Skeleton>();

function compileSkeleton(definition: Definition, options: CompileDefinitionOptions): Skeleton {
  const skeleton = skeletonOf(definition);
  const { pull, sites } = compilePuller(skeleton, options);
  const isDeclared = definition.format?.scan !== undefined;
  return { pull, sites: sites(), isDeclared, openLists: isDeclared ? [] : openListsOf(skeleton) };
}
