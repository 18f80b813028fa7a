import { formatPath, type Step } from "../path.ts";
import type { TraceNode } from "../read/tracer.ts";

/** What earlier passes found out about one place in the value. */
export class Memo {
  children: Map<Step, Memo> | undefined;
  /** By site: how many ways of writing it have failed. */
  failedWays: Map<number, number> | undefined;
  /** It is an offset whose target has to move. */
  moved = false;
  /** What its `=` or `default` gave when the bytes were read back. */
  learnt: unknown;
  /** The writer changed or dropped it, because what it depends on changed. */
  followed = false;

  child(key: Step): Memo {
    this.children ??= new Map();
    if (!this.children.has(key)) this.children.set(key, new Memo());
    return this.children.get(key) as Memo;
  }
}

/** Unnamed fields share their name, so their site tells them apart. */
export function memoKey({ key, site }: { key: Step; site: number }): Step {
  return key === "_" ? `$${site}` : key;
}

/** One of several ways to write a part, which gives way to the next if it turns out not to work. */
export interface Trial {
  site: number;
  /** How many ways there are. */
  count(): number;
}

/** A field, item or alternative that the careful writer is at. */
export class WriteNode {
  /** In an edit, the same field as it was read. */
  old: TraceNode | undefined = undefined;
  /** Where its members were read: `old`, unless its value came from a field of another type. */
  origin: TraceNode | undefined = undefined;
  /** The value is the draft's own copy of the old one, not something put in its place. */
  original = false;
  /** It lies in a second copy of something that was read, so the old bytes' place is not its own. */
  twin = false;
  /** It is written as another arm than it was read as. */
  switched = false;
  /** Where among the children of `origin` the next member is likely to be. */
  nextChild = 0;
  trials: Trial[] | undefined = undefined;
  private knownMemo: Memo | undefined;

  constructor(
    readonly parent: WriteNode | undefined,
    readonly key: Step,
    readonly site: number,
    public value: unknown,
  ) {
    this.knownMemo = parent ? parent.knownMemo?.children?.get(memoKey(this)) : new Memo();
  }

  /** What is remembered of it, if anything is. */
  get recalled(): Memo | undefined {
    return this.knownMemo;
  }

  get memo(): Memo {
    this.knownMemo ??= (this.parent as WriteNode).memo.child(memoKey(this));
    return this.knownMemo;
  }

  get steps(): Step[] {
    const steps: Step[] = [];
    for (let node: WriteNode = this; node.parent?.parent; node = node.parent) steps.push(node.key);
    return steps.reverse();
  }

  get path(): string {
    return formatPath(this.steps);
  }
}
