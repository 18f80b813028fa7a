import { toBytes } from "../bytes.ts";
import { type DecodeError, type Fault, fail } from "../errors.ts";
import type { BinaryInput, FieldNode, Inspection, InspectOptions } from "../format.ts";
import type { Step } from "../path.ts";
import type { Schema } from "../schema.ts";
import type { Reader } from "./decode.ts";
import { Kept } from "./kept.ts";
import { readDamaged } from "./salvage.ts";
import type { Gap } from "./space.ts";
import { leftover } from "./space.ts";
import { TraceNode, Tracer } from "./tracer.ts";

/** What the definition says of a field or a type. `labels` is the index of its enum in the schema; `struct` names an arm's. */
export type Site = Pick<FieldNode, "type" | "doc" | "role" | "show"> & {
  labels?: number;
  settable?: boolean;
  struct?: string;
};
export type Sites = Record<number, Site | undefined>;

/** Keeps every node. */
export class TreeTracer extends Tracer {
  nodesLeft = Number.POSITIVE_INFINITY;

  override enter(key: Step, site: number, source: unknown, start: number, bit: number, hidden = false): TraceNode {
    if (--this.nodesLeft < 0) fail("limit", "there are more fields than `maxNodes`");
    const parent = this.node;
    const node = super.enter(key, site, source, start, bit, hidden);
    if (parent.children) parent.children.push(node);
    else parent.children = [node];
    return node;
  }

  /** A lazy sibling may have been read since the node was entered, so it need not be the last. */
  override discard(): void {
    const siblings = this.node.parent?.children ?? [];
    if (siblings[siblings.length - 1] === this.node) siblings.pop();
    else siblings.splice(siblings.lastIndexOf(this.node), 1);
    super.discard();
  }

  override leave(value: unknown, end: number, bit: number): void {
    this.node.value = value;
    this.pin(end, bit);
    this.node = this.node.parent as TraceNode;
  }

  /** The fields so far are among the children, so they are put together only now. */
  override explain(fault: Fault): DecodeError {
    for (let node: TraceNode | undefined = this.node; node; node = node.parent) {
      for (const { key, value, hidden } of node.value === undefined ? (node.children ?? []) : []) {
        if (hidden || value === undefined || typeof key === "number") continue;
        node.partial ??= {};
        node.partial[key] = value;
      }
    }
    return super.explain(fault);
  }

  keep(site: number | string, spelling: unknown, node = this.node): void {
    node.kept = new Kept(site, spelling, node.kept);
  }

  keepLeftover(site: number | string, ...region: Parameters<typeof leftover>): void {
    this.keep(site, leftover(...region));
  }

  expect(node: TraceNode, value: unknown): void {
    node.expected = value;
  }

  /** Gives an `unclaimed` field a node for each gap, once they are known. */
  override traceGaps(origin: number): (gaps: Gap[]) => void {
    const { node } = this;
    return (gaps) => {
      node.children = gaps.map((gap, index) => {
        const child = new TraceNode(node, index, -1, node.source, origin + gap.offset, 0, false);
        return Object.assign(child, { value: gap, end: child.start + gap.data.length });
      });
    };
  }
}

export function inspect(
  trace: Reader,
  sites: Sites,
  schema: Schema,
  input: BinaryInput,
  options: InspectOptions = {},
): Inspection {
  const bytes = toBytes(input);
  const tracer = new TreeTracer(bytes, 0);
  tracer.nodesLeft = options.maxNodes ?? 5_000_000;
  const { problems, stop } = readDamaged(trace, bytes, options, tracer, options.partial === true);
  const [error] = problems;
  const labels = schema.types.map(
    (type) => new Map(type.kind === "enum" ? type.members.map((m) => [m.name, m.label]) : []),
  );
  const tree = describe(tracer.top.children?.[0] ?? tracer.top, sites, labels);
  if (options.partial) return error ? { tree, error: stop ?? error, problems } : { tree, problems };
  return error ? { tree, error } : { tree };
}

function describe(node: TraceNode, sites: Sites, labels: Map<unknown, string | undefined>[]): FieldNode {
  const site = sites[node.site];
  const typeSite = sites[node.typeSite];
  const children = node.children?.map((child) => describe(child, sites, labels));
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

/** How far a node got before it failed. */
function reachedBy(node: TraceNode): Pick<TraceNode, "end" | "endBit"> {
  const last = node.data ? undefined : node.children?.at(-1);
  if (!last || last.source !== node.source) return { end: node.start, endBit: node.startBit };
  return last.end >= 0 ? last : reachedBy(last);
}
