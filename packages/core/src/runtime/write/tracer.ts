import { own } from "../builtins.ts";
import type { Draft, UnchangedRun } from "../edit/draft.ts";
import { putRun } from "../edit/patched-items.ts";
import { ItemRewriter, type ItemWriter, type Rewritten } from "../edit/rewritten-items.ts";
import { EncodeError, type EncodeErrorCode, type Fault, fail, show } from "../errors.ts";
import { type Step, shortPath } from "../path.ts";
import type { Placements } from "../relations/placements.ts";
import type { Schema, Shape } from "../schema.ts";
import { didYouMean } from "../suggest.ts";
import { equals } from "../values/equals.ts";
import { Undecided } from "../values/index.ts";
import { candidateArms, likeliestArm } from "./arms.ts";
import { WriteNode } from "./node.ts";
import { resizeIfLarge } from "./output.ts";
import type { Piece } from "./piece.ts";
import { SharedBytes } from "./provenance.ts";
import { doubt, type Writing } from "./writing.ts";

/** The byte in which a bit field ended, and how much of it was used. */
interface LastBits {
  byte: number;
  phase: number;
  lsb: boolean;
}

/** Of an array whose items can be written a few at a time: whether those few can also be read by themselves. */
export type Standing = "readable" | "unreadable";

const twoWays = () => 2;

/** Follows a careful writer. For an edit, it walks the tree that was read alongside. */
export class WriteTracer {
  readonly top = new WriteNode(undefined, "", -1, undefined);
  node = this.top;
  /** The nodes of this pass that are on trial. */
  tried: WriteNode[] = [];
  /** Where this pass let a change show through an overlapping field. */
  shared = new SharedBytes();
  /** Called for each `default` that needs no layout. */
  onDefault: ((owner: Record<string, unknown>, name: Step, value: unknown) => void) | undefined;
  /** Called where an array's items start and end. */
  onItems: ((node: WriteNode, output: unknown, start: number, end: number, standing?: Standing) => void) | undefined;
  /** The array whose items are written a few at a time, so that its last item is not known. */
  isStreamed: ((node: WriteNode) => boolean) | undefined;
  /** The items, and their bytes, that went before those which the current array is given. */
  alreadySent: ((node: WriteNode) => { items: number; bytes: number } | undefined) | undefined;
  private readonly lastBits = new WeakMap<object, LastBits | undefined>();

  /** Whether an edit may copy the items that it left alone, and whether it then did. */
  keepsItems = true;
  keptItems = false;

  /** Set where references need to know where the input's fields have gone. */
  placements: Placements | undefined;

  constructor(readonly draft?: Draft) {
    this.top.old = this.top.origin = draft?.top;
  }

  restart(): void {
    this.node = this.top;
    this.tried = [];
    this.shared = new SharedBytes();
    this.placements?.clear();
  }

  enter(key: Step, site: number, value: unknown): WriteNode {
    const node = new WriteNode(this.node, key, site, value);
    this.node = this.draft ? this.draft.recognise(node) : node;
    return node;
  }

  leave(): void {
    this.node = this.node.parent as WriteNode;
  }

  /** The node's bytes start here. Only formats with pointers or references say so. */
  begin(piece: Piece, at: number): void {
    if (this.draft) piece.provenance.begin(this.node, at);
    this.placements?.begin(this.node, piece, at);
  }

  end(piece: Piece, at: number): void {
    if (this.draft) piece.provenance.end(this.node, at);
    this.placements?.end(this.node, piece, at);
  }

  /** Copies the run of unchanged items that starts at `index`, if there is one. */
  keepItems(
    writing: Writing,
    piece: Piece,
    at: number,
    items: unknown[],
    index: number,
    site: number,
  ): { end: number; count: number } | undefined {
    const run = this.keepsItems ? this.draft?.unchangedRun(items, index, site) : undefined;
    if (!run) return undefined;
    const { input } = this.draft as Draft;
    if (piece.bytes.length === writing.likelySize && !piece.runs.length && run.end - run.start > at) {
      // Most likely nothing after this run changes its size. Finding that out later would cost two more copies.
      resizeIfLarge(piece, at, at + input.length - run.start);
      if (piece.bytes.length !== writing.likelySize) writing.likelySize = 0;
    }
    this.noteKept(writing, run, piece, at);
    return { end: putRun(piece, at, run, input), count: run.count };
  }

  /** Returns what gives an unchanged item of the current array to the fast writer. */
  rewriter(
    writing: Writing,
    piece: Piece,
    region: unknown,
    write: ItemWriter,
    mayFollow: boolean,
    reusesCells = false,
  ) {
    const { draft } = this;
    if (!draft || !this.keepsItems) return undefined;
    // Without `verify`, an `=` may have been wrong, and must then stay so.
    const rewriter = new ItemRewriter(
      writing,
      piece,
      region,
      write,
      mayFollow && draft.isVerified,
      reusesCells,
      draft.input,
    );
    return (at: number, items: unknown[], index: number, site: number): Rewritten | undefined => {
      const run = draft.unchangedRun(items, index, site, 1);
      if (!run) return undefined;
      // Even a failed attempt may have derived an outer field.
      this.keptItems = writing.unsure = true;
      const written = rewriter.rewrite(at, items[index], index, run);
      if (written) this.noteKept(writing, run, piece, at);
      return written;
    };
  }

  private noteKept(writing: Writing, run: UnchangedRun, piece: Piece, at: number): void {
    this.keptItems = writing.unsure = true;
    piece.provenance.copy(this.node.twin ? undefined : this.draft?.input, run.start, at);
    this.placements?.keep(run, this.node, piece, at);
  }

  kept(site: number | string): unknown {
    return this.node.old?.kept?.get(site);
  }

  /** The unread end of a region, which goes with the arm that did not read it. */
  leftover(site: number): unknown {
    return this.node.switched ? undefined : this.kept(site);
  }

  /** In an edit, what was read counts rather than `$raw`. */
  spelling(site: number | string, raw: unknown): unknown {
    return this.node.old ? this.kept(site) : raw;
  }

  /** Puts the current node on trial. Returns how many of its ways have failed. */
  private trial(writing: Writing, site: number, count: () => number): number {
    const { node } = this;
    if (!node.trials) this.tried.push(node);
    node.trials = [...(node.trials ?? []), { site, count }];
    writing.tentative = true;
    return node.recalled?.failedWays?.get(site) ?? 0;
  }

  /** Whether to write the part as it was read, which holds until that causes a problem. */
  keeps(writing: Writing, site: number): boolean {
    return this.trial(writing, site, twoWays) === 0;
  }

  /** What a hidden field held, for as long as it can still hold that. */
  hiddenValue(writing: Writing): unknown {
    const { node } = this;
    node.value = node.old?.value !== undefined && this.keeps(writing, node.site) ? node.old.value : undefined;
    return node.value;
  }

  /** An arm that nothing selects: the one that was read, or else each in turn that the value could be of. */
  tryArm(writing: Writing, site: number, schema: Schema, shapes: Shape[], value: unknown): number {
    const first = likeliestArm(schema, shapes, value, this.kept(site) as number | undefined);
    const arms = () => candidateArms(schema, shapes, value, first);
    const failed = this.trial(writing, site, () => arms().length);
    return failed ? (arms()[failed] ?? first) : first;
  }

  /** JSON that several arms accept is converted once the arm is known. */
  decide(value: unknown, arm: number, site = -1): unknown {
    this.node.switched ||= (this.kept(site) ?? arm) !== arm;
    return value instanceof Undecided ? value.choose(arm) : value;
  }

  /** A conversion turned the node's value into what is stored. */
  converted(stored: unknown): void {
    if (stored !== this.node.value && typeof stored === "object")
      Object.assign(this.node, { value: stored, original: false });
  }

  isUnchanged(): boolean {
    const { old, value } = this.node;
    return old !== undefined && equals(value, old.value);
  }

  /** Whether the field is the writer's to change, because an edit left it alone. Notes that it then does. */
  follows(): boolean {
    if (!this.isUnchanged()) return false;
    this.node.memo.followed = true;
    return true;
  }

  /** `follows`, for a member of the current node. */
  leavesAlone(key: Step, site: number, value: unknown): boolean {
    // It came from another field, so the bytes that lay here are not its own.
    if (this.node.origin !== this.node.old) return false;
    this.enter(key, site, value);
    const follows = this.follows();
    this.leave();
    return follows;
  }

  /** A bit field was written. If it turns out to be the last in its byte, the rest of that byte is kept. */
  wroteBits(output: object, site: number | string): void {
    // The items of a packed array have no nodes of their own.
    const old = this.node.old ?? this.node.parent?.old;
    if (this.draft) this.lastBits.set(output, old?.kept?.get(site) as LastBits | undefined);
  }

  keepBits(output: { bytes: Uint8Array }, at: number, phase: number): void {
    const last = this.lastBits.get(output);
    if (phase && last?.phase === phase) output.bytes[at] |= last.byte & (last.lsb ? 255 << phase : 255 >> phase);
  }

  /** The value to write for a field with a `default`: none, if an edit should recompute it. */
  unlessDefaulted(given: unknown): unknown {
    const { old, recalled } = this.node;
    const follows = old?.expected !== undefined && equals(old.expected, old.value) && equals(given, old.value);
    return follows || given === undefined ? recalled?.learnt : given;
  }

  /** A wrong checksum stays as it was when an edit changed nothing that it covers. */
  recomputed(worked: unknown): unknown {
    const { old, recalled } = this.node;
    const value = recalled?.learnt ?? worked;
    const isAsBefore = old?.expected !== undefined && equals(old.expected, value);
    return isAsBefore && this.draft?.keepsWrongSums ? old.value : value;
  }

  /** A value that only a reader can work out, from the finished bytes. Until then, `guess` stands in. */
  awaited(writing: Writing, guess: unknown): unknown {
    writing.needsReader = true;
    return this.node.recalled?.learnt === undefined ? guess : this.recomputed(undefined);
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

  /** Only modules of the first release call this. Computed fields are checked when the result is read back. */
  checkComputed(): void {}

  /** A misspelt name in an edit would otherwise change nothing, silently. */
  checkNames(value: object, names: readonly string[]): void {
    if (!this.draft || Object.getPrototypeOf(value) !== Object.prototype) return;
    // The keys are mostly in the order of the names.
    let next = 0;
    for (const key in value) {
      const index = names.indexOf(key, next);
      if (index >= 0) next = index + 1;
      else if (key !== "$raw" && !names.includes(key) && own(value, key) !== undefined) {
        this.enter(key, -1, undefined);
        fail("unknown-field", `there is no such field.${didYouMean(key, names)}`);
      }
    }
  }

  explain({ code, reason }: Fault, node = this.node): EncodeError {
    return new EncodeError(code === "truncated" ? "range" : (code as EncodeErrorCode), reason, shortPath(node.steps));
  }
}
