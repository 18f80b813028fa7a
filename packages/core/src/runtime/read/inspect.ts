import { toBytes } from "../bytes.ts";
import type { BinaryInput, FieldNode, Inspection, InspectOptions } from "../format.ts";
import type { Step } from "../path.ts";
import type { Schema } from "../schema.ts";
import type { Reader } from "./decode.ts";
import { readDamaged } from "./salvage.ts";
import type { Gap } from "./space.ts";
import type { TraceNode, Tracer } from "./tracer.ts";
import { TreeTracer } from "./tree-tracer.ts";

/** What the definition says of a field or a type. `labels` is the index of its enum in the schema; `struct` names an arm's. */
export type Site = Pick<FieldNode, "type" | "doc" | "role" | "show"> & {
  labels?: number;
  settable?: boolean;
  struct?: string;
};
export type Sites = Record<number, Site | undefined>;

export function inspect(
  trace: Reader,
  sites: Sites,
  schema: Schema,
  input: BinaryInput,
  options: InspectOptions = {},
): Inspection {
  const bytes = toBytes(input);
  const tracer = new Inspector(bytes, sites, schema);
  tracer.nodesLeft = options.maxNodes ?? 5_000_000;
  const { problems, stop } = readDamaged(trace, bytes, options, tracer, options.partial === true);
  const [error] = problems;
  const tree = tracer.describe(tracer.top.children?.[0] ?? tracer.top);
  if (options.partial) return error ? { tree, error: stop ?? error, problems } : { tree, problems };
  return error ? { tree, error } : { tree };
}

/** How many items are described at a time. */
const BATCH = 64;

/** Holding two trees of a long array would double the memory, so its items are described as soon as nothing can change them. */
class Inspector extends TreeTracer {
  private readonly labels: Map<unknown, string | undefined>[];
  /** By array: its items before those that are still among its children. */
  private readonly described = new Map<TraceNode, FieldNode[]>();
  private awaitsGaps = false;

  constructor(
    bytes: Uint8Array,
    private readonly sites: Sites,
    schema: Schema,
  ) {
    super(bytes, 0);
    this.labels = schema.types.map(
      (type) => new Map(type.kind === "enum" ? type.members.map((m) => [m.name, m.label]) : []),
    );
  }

  override enter(key: Step, site: number, source: unknown, start: number, bit: number, hidden = false): TraceNode {
    const { node } = this;
    if (typeof key === "number" && node.children?.length === BATCH && !this.reading.lazies && !this.awaitsGaps) {
      const items = this.described.get(node) ?? [];
      for (const item of node.children) items.push(this.describe(item));
      this.described.set(node, items);
      node.children = undefined;
    }
    return super.enter(key, site, source, start, bit, hidden);
  }

  override rewind(mark: ReturnType<Tracer["mark"]>): void {
    this.described.delete(mark.node);
    super.rewind(mark);
  }

  override traceGaps(origin: number): (gaps: Gap[]) => void {
    this.awaitsGaps = true;
    return super.traceGaps(origin);
  }

  describe(node: TraceNode): FieldNode {
    const { sites, labels } = this;
    const site = sites[node.site];
    const typeSite = sites[node.typeSite];
    const latest = node.children?.map((child) => this.describe(child));
    const children =
      typeof latest?.[0]?.name === "number" ? (this.described.get(node)?.concat(latest) ?? latest) : latest;
    const { end, endBit } = node.end >= 0 ? node : reachedBy(node);
    const bitLength = Math.max(0, (end - node.start) * 8 + endBit - node.startBit);
    const length = bitLength && Math.ceil((node.startBit + bitLength) / 8);
    const field: FieldNode = {
      name: node.key,
      type: typeSite?.type ?? "bytes",
      value: node.value ?? node.partial,
      span: { offset: node.start, length, bitOffset: node.startBit, bitLength },
    };
    const doc = site?.doc ?? typeSite?.doc;
    const label = typeSite?.labels === undefined ? undefined : labels[typeSite.labels]?.get(node.value);
    if (doc) field.doc = doc;
    if (label) field.label = label;
    if (site?.show) field.show = site.show;
    if (site?.role) field.role = site.role;
    if (node.data) field.data = node.data;
    if (children) field.children = children;
    return field;
  }
}

/** How far a node got before it failed. */
function reachedBy(node: TraceNode): Pick<TraceNode, "end" | "endBit"> {
  const last = node.data ? undefined : node.children?.at(-1);
  if (!last || last.source !== node.source) return { end: node.start, endBit: node.startBit };
  return last.end >= 0 ? last : reachedBy(last);
}
