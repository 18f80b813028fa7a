import { type DecodeError, type Fault, fail } from "../errors.ts";
import type { Step } from "../path.ts";
import { Kept } from "./kept.ts";
import { type Gap, leftover } from "./space.ts";
import { TraceNode, Tracer } from "./tracer.ts";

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
