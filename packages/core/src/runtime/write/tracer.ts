import { own } from "../builtins.ts";
import { EncodeError, type EncodeErrorCode, type Fault, fail, show } from "../errors.ts";
import { formatPath, type Step } from "../path.ts";
import type { TraceNode } from "../read/tracer.ts";
import { didYouMean } from "../suggest.ts";
import { equals } from "../values/equals.ts";
import { Undecided } from "../values/index.ts";
import { doubt, type Writing } from "./writing.ts";

/** The byte in which a bit field ended, and how much of it was used. */
interface LastBits {
  byte: number;
  phase: number;
  lsb: boolean;
}

export class WriteNode {
  /** The items that an edit left in this array, once something needs to know. */
  survivors: Set<unknown> | undefined;

  constructor(
    readonly parent: WriteNode | undefined,
    readonly key: Step,
    readonly value: unknown,
    /** In an edit, the same field as it was read. */
    readonly old: TraceNode | undefined,
    /** The value is the draft's own copy of the old one, not something put in its place. */
    readonly original: boolean,
  ) {}

  get steps(): Step[] {
    return this.parent?.parent ? [...this.parent.steps, this.key] : [];
  }

  get path(): string {
    return formatPath(this.steps);
  }
}

/** Follows a careful writer. For an edit, it walks the tree that was read alongside. */
export class WriteTracer {
  top: WriteNode;
  node: WriteNode;
  /** Called for each `default` that needs no layout. */
  onDefault: ((owner: Record<string, unknown>, name: Step, value: unknown) => void) | undefined;
  /** Called where an array's items start and end. */
  onItems: ((node: WriteNode, output: unknown, start: number, end: number) => void) | undefined;
  /** The array whose items are written a few at a time, so that its last item is not known. */
  isStreamed: ((node: WriteNode) => boolean) | undefined;
  private readonly lastBits = new WeakMap<object, LastBits | undefined>();

  constructor(
    read?: TraceNode,
    /** From each object of the draft to the node that it was copied from. */
    private readonly origins?: Map<unknown, TraceNode>,
  ) {
    this.top = this.node = new WriteNode(undefined, "", undefined, read, false);
  }

  enter(key: Step, site: number, value: unknown): WriteNode {
    const origin = this.origins?.get(value);
    this.node = new WriteNode(this.node, key, value, origin ?? this.oldChild(key, site), origin !== undefined);
    return this.node;
  }

  leave(): void {
    this.node = this.node.parent as WriteNode;
  }

  private oldChild(key: Step, site: number): TraceNode | undefined {
    const { node, origins } = this;
    const children = node.old?.children;
    if (typeof key === "string") return children?.find((child) => child.site === site);
    const old = children?.[key];
    if (!old || typeof old.value !== "object") return old;
    // A new item takes the place of the old one only if that has not just moved along.
    node.survivors ??= new Set(Array.from(node.value as unknown[], (item) => origins?.get(item)));
    return node.survivors.has(old) ? undefined : old;
  }

  kept(site: number): unknown {
    return this.node.old?.kept?.get(site);
  }

  /** In an edit, what was read counts rather than `$raw`. */
  spelling(site: number, raw: unknown): unknown {
    return this.node.old ? this.kept(site) : raw;
  }

  /** A conversion turned the node's value into what is stored. */
  converted(stored: unknown): void {
    const { parent, key, value, old } = this.node;
    if (stored !== value && typeof stored === "object") this.node = new WriteNode(parent, key, stored, old, false);
  }

  decide(value: unknown, arm: number): unknown {
    return value instanceof Undecided ? value.choose(arm) : value;
  }

  isUnchanged(): boolean {
    const { old, value } = this.node;
    return old !== undefined && equals(value, old.value);
  }

  /** A bit field was written. If it turns out to be the last in its byte, the rest of that byte is kept. */
  wroteBits(output: object, site: number): void {
    // The items of a packed array have no nodes of their own.
    const old = this.node.old ?? this.node.parent?.old;
    if (this.origins) this.lastBits.set(output, old?.kept?.get(site) as LastBits | undefined);
  }

  keepBits(output: { bytes: Uint8Array }, at: number, phase: number): void {
    const last = this.lastBits.get(output);
    if (phase && last?.phase === phase) output.bytes[at] |= last.byte & (last.lsb ? 255 << phase : 255 >> phase);
  }

  /** The value to write for a field with a `default`: none, if an edit should recompute it. */
  unlessDefaulted(given: unknown): unknown {
    const { old } = this.node;
    return old?.expected !== undefined && equals(old.expected, old.value) && equals(given, old.value)
      ? undefined
      : given;
  }

  /** A wrong checksum stays as it was when an edit changed nothing that it covers. */
  recomputed(value: unknown, { old } = this.node): unknown {
    return old?.expected !== undefined && equals(old.expected, value) ? old.value : value;
  }

  /** An edit may not set a field that is worked out, except to what it works out to. */
  checkDerived(writing: Writing, written: unknown): void {
    const { old, value, parent } = this.node;
    if (!old || !parent?.original || value === undefined || equals(value, old.value) || equals(value, written)) return;
    doubt(
      writing,
      "read-only",
      `is worked out from other fields, which make it ${show(written)}; change those instead`,
    );
  }

  checkComputed(name: string, site: number, value: unknown): void {
    if (!this.node.original) return;
    const old = this.oldChild(name, site);
    this.node = new WriteNode(this.node, name, value, old, false);
    if (!equals(value, old?.value)) fail("read-only", "is computed, so it cannot be changed");
    this.node = this.node.parent as WriteNode;
  }

  /** A misspelt name in an edit would otherwise change nothing, silently. */
  checkNames(value: object, names: readonly string[]): void {
    if (!this.origins || Object.getPrototypeOf(value) !== Object.prototype) return;
    const unknown = Object.keys(value).find(
      (key) => key !== "$raw" && !names.includes(key) && own(value, key) !== undefined,
    );
    if (unknown === undefined) return;
    this.enter(unknown, -1, undefined);
    fail("unknown-field", `there is no such field.${didYouMean(unknown, names)}`);
  }

  explain({ code, reason }: Fault, node = this.node): EncodeError {
    return new EncodeError(code === "truncated" ? "range" : (code as EncodeErrorCode), reason, node.path);
  }
}
