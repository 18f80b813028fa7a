/** Changes to a large file that move no byte. */
import { sameBytes } from "../bytes.ts";
import { DecodeError, EncodeError, type EncodeErrorCode } from "../errors.ts";
import type { OpenOptions, Patch } from "../format.ts";
import { formatPath, type Step } from "../path.ts";
import { startOf } from "../read/decode.ts";
import type { Sites } from "../read/inspect.ts";
import { asFault, type TraceNode } from "../read/tracer.ts";
import { equals } from "../values/index.ts";
import { Output } from "../write/output.ts";
import { Writing } from "../write/writing.ts";
import { FileWindow } from "./file-window.ts";
import { type Run, runForValue } from "./run.ts";
import type { RandomSource } from "./source.ts";
import { type FileAccess, type PullNode, PullTracer } from "./tracer.ts";
import type { Window } from "./window.ts";

/** Generated. Returns the end. */
type Speller = (output: Output, value: unknown, writing: Writing, room: number) => number;

interface Place {
  spell: Speller;
  source: Window;
  start: number;
  startBit: number;
  end: number;
  endBit: number;
  lsb: boolean;
}

export interface PatchContext {
  source: RandomSource;
  file: FileAccess;
  options: OpenOptions;
  sites: Sites;
  runWith(tracer: PullTracer, options: OpenOptions): Run;
  checked(path: string): Step[];
}

/** A checksum may cover another, which covers another. */
const MAX_ROUNDS = 16;
const MAX_VISITED_ITEMS = 65_536;
/** No step of any real path, so that everything is off it. */
const NOWHERE: Step[] = [-1];

/** Notes where values lie, what each `=` and `default` gives, and a digest of the whole layout. */
class PatchTracer extends PullTracer {
  override locating = true;
  override editing = true;
  readonly expectations = new Map<string, { node: PullNode; expected: unknown }>();
  readonly places = new WeakMap<TraceNode, Place>();
  found: PullNode | undefined;
  digest = 0;
  /** The ranges that change. Only checks that cover one of them are worth their bytes. */
  changed: readonly Patch[] = [];

  override leave(value: unknown, end: number, bit: number): void {
    const { node } = this;
    node.value = typeof value === "object" && !ArrayBuffer.isView(value) && !this.places.has(node) ? undefined : value;
    if (node.matched === this.target.length) this.found = node;
    if (end > node.start && node.source === this.top.source)
      this.digest = (Math.imul(this.digest, 31) + (node.start % 2 ** 31) * 7 + (end % 2 ** 31)) | 0;
    super.leave(value, end, bit);
  }

  locate(
    spell: Speller,
    source: Window,
    start: number,
    startBit: number,
    end: number,
    endBit: number,
    lsb: boolean,
  ): void {
    this.places.set(this.node, { spell, source, start, startBit, end, endBit, lsb });
  }

  expect(node: PullNode, expected: unknown): void {
    if (node.source === this.top.source) this.expectations.set(`${node.site}@${node.start}`, { node, expected });
  }

  override skips(): boolean {
    return this.target !== NOWHERE && super.skips();
  }

  override visitsAll(start: number, size: number, count: number): boolean {
    return (
      this.target === NOWHERE &&
      (count <= MAX_VISITED_ITEMS || (count <= MAX_VISITED_ITEMS * 16 && this.verifies(start, start + size)))
    );
  }

  protected override verifies(start: number, end: number): boolean {
    return this.changed.some(({ offset, data }) => offset < end && offset + data.length > start);
  }
}

export async function planPatches(context: PatchContext, changes: Record<string, unknown>): Promise<Patch[]> {
  const patches: Patch[] = [];
  const survey = async (target: Step[], overlay: Patch[]) => {
    const tracer = new PatchTracer(
      new FileWindow(context.source, overlay),
      startOf(context.source.size, context.options),
      target,
      undefined,
      context.file,
    );
    tracer.changed = patches;
    await runForValue(context.runWith(tracer, { ...context.options, verify: false, onLazyError: () => {} }));
    return tracer;
  };
  const overwrite = async (tracer: PatchTracer, node: PullNode, value: unknown) => {
    const patch = await patchFor(tracer, node, value, new FileWindow(context.source, patches));
    if (patch) patches.push(patch);
    return patch !== undefined;
  };
  const set = new Set<string>();
  for (const [path, value] of Object.entries(changes)) {
    const tracer = await survey(context.checked(path), []).catch((error) => {
      throw error instanceof DecodeError && error.code === "no-such-path"
        ? new EncodeError(error.code, error.reason, error.path)
        : error;
    });
    if (!tracer.found) throw new EncodeError("layout", "cannot be changed in place: it has no bytes of its own", path);
    refuseReadOnly(tracer.found, context.sites, value);
    set.add(`${tracer.found.site}@${tracer.found.start}`);
    await overwrite(tracer, tracer.found, value);
  }
  const [firstPath = ""] = Object.keys(changes);
  for (let round = 0, again = patches.length > 0; again; round++) {
    if (round === MAX_ROUNDS)
      throw new EncodeError("layout", "the checksums depend on each other and never settle", firstPath);
    const before = await survey(NOWHERE, []);
    const after = await survey(NOWHERE, [...patches]).catch((error) => {
      if (!(error instanceof DecodeError)) throw error;
      throw new EncodeError(
        error.code === "check" || error.code === "const" ? error.code : "layout",
        `after this change it could not be read: ${error.reason}`,
        error.path,
      );
    });
    if (before.digest !== after.digest)
      throw new EncodeError("layout", "cannot be changed in place: other fields would move", firstPath);
    again = false;
    for (const [key, { node, expected }] of after.expectations) {
      const old = before.expectations.get(key);
      if (!old || set.has(key) || equals(expected, node.value) || equals(expected, old.expected)) continue;
      const always = context.sites[node.site]?.role === "derived";
      if (always || equals(old.expected, old.node.value)) again = (await overwrite(after, node, expected)) || again;
    }
  }
  return patches;
}

function refuseReadOnly(found: PullNode, sites: Sites, value: unknown): void {
  for (let node: TraceNode | undefined = found; node && !equals(value, found.value); node = node.parent) {
    const role = sites[node.site]?.role;
    if (role !== "computed" && role !== "view" && (node !== found || role !== "derived")) continue;
    throw new EncodeError(
      "read-only",
      "is worked out from other fields; change those instead",
      formatPath(found.steps),
    );
  }
}

async function patchFor(
  tracer: PatchTracer,
  node: PullNode,
  value: unknown,
  current: Window,
): Promise<Patch | undefined> {
  const path = formatPath(node.steps);
  const place = tracer.places.get(node);
  const refuse = (why: string) => new EncodeError("layout", `cannot be changed in place: ${why}`, path);
  if (place?.source !== tracer.top.source || !place)
    throw refuse(place ? "it lies in transformed data" : "it is not a single number, string or run of bytes");
  if (equals(value, node.value)) return undefined;
  const { start, startBit, end, endBit } = place;
  const size = end - start + (endBit ? 1 : 0);
  if (value instanceof Uint8Array && size > value.length + 2 ** 20) throw refuse(`it has ${size} bytes`);
  const loading = current.view(start, start + size);
  let step = loading.next();
  while (!step.done) step = loading.next(await step.value);
  const old = step.value;

  const output = new Output(old.slice());
  let written: number;
  try {
    written = place.spell(output, value, Object.assign(new Writing(), { bit: startBit }), size);
  } catch (error) {
    const { code, reason } = asFault(error);
    throw new EncodeError(code as EncodeErrorCode, reason, path);
  }
  if (written !== size) throw refuse(`it would take ${written} bytes instead of ${size}`);
  const data = output.bytes.slice(0, size);
  if (endBit) data[size - 1] |= old[size - 1] & (place.lsb ? 255 << endBit : 255 >> endBit);
  return sameBytes(data, old) ? undefined : { offset: start, data };
}
