/** A draft lacks its `lazy hidden` fields. They are read from the input, in which the items may have had other places. */
import type { DecodeOptions } from "../runtime/format.ts";
import type { Step } from "../runtime/path.ts";
import type { Place } from "../runtime/values/locate.ts";
import { isObject } from "../runtime/values/objects.ts";
import { Layer } from "./layer.ts";
import type { Meter } from "./nesting.ts";
import type { Waiting } from "./waiting.ts";

export class Original {
  private readonly meter: Meter;
  private input: Uint8Array | undefined;
  private reread: { layer: Layer; root: Place } | undefined;
  private readonly earlierIndexes = new Map<unknown, Map<unknown, number>>();
  private readonly added = new Set<unknown>();

  constructor(private readonly edited: Layer) {
    this.meter = edited.nesting.meter(edited.level);
  }

  /** For the edit. */
  get options(): DecodeOptions {
    return this.meter.options;
  }

  /** The edit has read its input. For a file that is not loaded, this is the only way to its bytes. */
  wasRead(): void {
    this.input = (this.meter.settle()?.tracer?.top.source ?? this.edited.input) as Uint8Array;
  }

  beforeChange({ parent }: Place, value: unknown): void {
    const items = parent?.value;
    if (isObject(value)) this.added.add(value);
    if (Array.isArray(items) && !this.earlierIndexes.has(items))
      this.earlierIndexes.set(items, new Map(items.map((item, index) => [item, index])));
  }

  *hidden(holder: Place, name: string): Waiting<unknown> {
    const steps: Step[] = [];
    for (let place = holder; place.parent; place = place.parent) {
      if (this.added.has(place.value)) return undefined;
      steps.unshift(this.earlierIndexes.get(place.parent.value)?.get(place.value) ?? (place.steps.at(-1) as Step));
    }
    if (!this.reread) {
      const { nesting, format, path, level } = this.edited;
      const layer = new Layer(nesting, format, this.input as Uint8Array, path, level);
      this.reread = { layer, root: yield* layer.read([]) };
    }
    return yield* this.reread.layer.hidden(this.reread.root.follow(steps).place, name);
  }
}
