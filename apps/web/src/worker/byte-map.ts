import type { FieldNode } from "@binfmt/core";
import { type Address, type ByteRun, type Range, TONES, UNCLAIMED } from "../protocol.ts";
import { overlapping } from "./ranges.ts";
import { childTone, packedIndexAt } from "./tree.ts";

/** An address as a chain towards the top, so that a million leaves share their ancestors. */
interface Link {
  parent: Link | undefined;
  index: number;
}

interface Leaf extends Range, Link {
  node: FieldNode;
  tone: number;
  /** A `view` or `unclaimed` field has only the bytes that no other field has. */
  weak: boolean;
}

interface Segment extends Range {
  leaf: Leaf;
}

/** Which field each byte of one space belongs to. Its size grows with the fields, not with the bytes. */
export class ByteMap {
  private readonly segments: Segment[];

  /** `top` is the root, or the `via` field at `base` that decodes to these `size` bytes. */
  constructor(
    top: FieldNode | undefined,
    private readonly size: number,
    private readonly base: Address = [],
    tone = 0,
  ) {
    this.segments = top ? flatten(leavesOf(top, tone, size, base.length > 0)) : [];
  }

  get unclaimed(): number {
    return this.segments.reduce(
      (n, { start, end, leaf }) => (leaf.tone === UNCLAIMED ? n : n - end + start),
      this.size,
    );
  }

  /** The innermost field that holds the byte at `offset`. */
  addressAt(offset: number): Address | undefined {
    const [segment] = overlapping(this.segments, offset, offset + 1);
    if (!segment) return undefined;
    const { node } = segment.leaf;
    const address = this.addressOf(segment.leaf);
    const decodesElsewhere = node.data && address.length > this.base.length;
    const item = decodesElsewhere ? undefined : packedIndexAt(node, offset);
    return item === undefined ? address : [...address, item];
  }

  /** Runs that cover `start..end` without a hole. */
  runs(start: number, end: number): (Range & { tone: number; address?: Address })[] {
    const runs = [];
    let at = start;
    for (const segment of overlapping(this.segments, start, end)) {
      if (segment.start > at) runs.push({ start: at, end: segment.start, tone: UNCLAIMED });
      const { leaf } = segment;
      runs.push({ start: segment.start, end: segment.end, tone: leaf.tone, address: this.addressOf(leaf) });
      at = segment.end;
    }
    if (at < end) runs.push({ start: at, end, tone: UNCLAIMED });
    return runs;
  }

  /** The whole space in at most `buckets` runs, each with the tone that most of its bytes have. */
  overview(buckets: number): ByteRun[] {
    const runs: ByteRun[] = [];
    const step = Math.ceil(this.size / buckets);
    for (let start = 0; start < this.size; start += step) {
      const end = Math.min(start + step, this.size);
      const shares = new Array<number>(TONES).fill(0);
      for (const segment of overlapping(this.segments, start, end)) {
        const { tone } = segment.leaf;
        if (tone !== UNCLAIMED) shares[tone] += Math.min(segment.end, end) - Math.max(segment.start, start);
      }
      const claimed = shares.reduce((a, b) => a + b);
      const tone = claimed * 2 <= end - start ? UNCLAIMED : shares.indexOf(Math.max(...shares));
      const last = runs.at(-1);
      if (last?.tone === tone) last.end = end;
      else runs.push({ start, end, tone });
    }
    return runs;
  }

  private addressOf(leaf: Link): Address {
    const steps: number[] = [];
    for (let link = leaf; link.parent; link = link.parent) steps.push(link.index);
    return [...this.base, ...steps.reverse()];
  }
}

/** Whether one map of the file serves both trees. */
export function haveOneLayout(a: FieldNode, b: FieldNode): boolean {
  if (a.span.offset !== b.span.offset || a.span.length !== b.span.length) return false;
  if (a.name !== b.name || a.type !== b.type || a.role !== b.role || a.data?.length !== b.data?.length) return false;
  if (ArrayBuffer.isView(a.value) !== ArrayBuffer.isView(b.value) || a.children?.length !== b.children?.length)
    return false;
  return a.children?.every((child, index) => haveOneLayout(child, (b.children as FieldNode[])[index])) ?? true;
}

function leavesOf(top: FieldNode, topTone: number, size: number, decoded: boolean): Leaf[] {
  const leaves: Leaf[] = [];
  const visit = (node: FieldNode, parent: Link | undefined, index: number, given: number, inView: boolean) => {
    if (node.role === "computed") return;
    const tone = node.type === "unclaimed" ? UNCLAIMED : given;
    const weak = inView || node.role === "view" || tone === UNCLAIMED;
    const whole = decoded && node === top;
    if (node.children?.length && (whole || !node.data)) {
      const link = { parent, index };
      for (const range of whole ? [] : framingOf(node))
        leaves.push({ ...range, node, tone, weak: true, parent, index });
      for (let position = 0; position < node.children.length; position++) {
        const child = node.children[position];
        visit(child, link, position, tone === UNCLAIMED ? tone : childTone(tone, child, position), weak);
      }
      return;
    }
    const start = whole ? 0 : node.span.offset;
    const end = whole ? size : Math.min(start + node.span.length, size);
    if (end > start) leaves.push({ start, end, node, tone, weak, parent, index });
  };
  visit(top, undefined, 0, topTone, false);
  return leaves;
}

const MAX_PREFIX = 10;

/** A length prefix and an array's terminator belong to the field, though to none of its children. */
function framingOf({ span, type, children = [] }: FieldNode): Range[] {
  const start = span.offset;
  const end = start + span.length;
  const first = children.find((child) => child.span.length > 0)?.span.offset ?? start;
  const last = children[children.length - 1].span;
  const ranges = first > start && first <= Math.min(start + MAX_PREFIX, end) ? [{ start, end: first }] : [];
  if (type.endsWith("]") && /\[until x?"[^\]]*\]$/.test(type)) ranges.push({ start: last.offset + last.length, end });
  return ranges;
}

/** Cuts overlapping leaves into disjoint segments. The one that starts last wins, then the shortest, then the first. */
function flatten(leaves: Leaf[]): Segment[] {
  leaves.reverse().sort((a, b) => a.start - b.start || b.end - a.end);
  const segments: Segment[] = [];
  const [strong, weak]: Leaf[][] = [[], []];
  let at = 0;
  const current = (stack: Leaf[]) => {
    while (stack.length > 0 && stack[stack.length - 1].end <= at) stack.pop();
    return stack.at(-1);
  };
  const advance = (to: number) => {
    while (at < to) {
      const leaf = current(strong) ?? current(weak);
      const end = Math.min(leaf?.end ?? to, to);
      const last = segments.at(-1);
      if (last && last.leaf === leaf) last.end = end;
      else if (leaf) segments.push({ start: at, end, leaf });
      at = end;
    }
  };
  for (const leaf of leaves) {
    advance(leaf.start);
    (leaf.weak ? weak : strong).push(leaf);
  }
  advance(Number.POSITIVE_INFINITY);
  return segments;
}
