/** Changes to a large file that move no byte. */
import { sameBytes } from "../bytes.ts";
import { DecodeError, EncodeError, type EncodeErrorCode } from "../errors.ts";
import type { OpenOptions, Patch } from "../format.ts";
import { formatPath, type Step } from "../path.ts";
import { startOf } from "../read/decode.ts";
import type { Sites } from "../read/inspect.ts";
import { asFault, type TraceNode } from "../read/tracer.ts";
import { equals } from "../values/index.ts";
import { Piece } from "../write/piece.ts";
import { Writing } from "../write/writing.ts";
import { FileWindow } from "./file-window.ts";
import { type Run, runForValue } from "./run.ts";
import type { RandomSource } from "./source.ts";
import { Changes, NOWHERE, Survey } from "./survey.ts";
import type { FileAccess, PullNode, PullTracer } from "./tracer.ts";
import type { Window } from "./window.ts";

export interface PatchContext {
  source: RandomSource;
  file: FileAccess;
  options: OpenOptions;
  sites: Sites;
  hasLazies: boolean;
  runWith(tracer: PullTracer, options: OpenOptions): Run;
  checked(path: string): Step[];
}

/** A checksum may cover another, which covers another. */
const MAX_ROUNDS = 16;

/** The result is what `edit` would write. Whatever cannot be shown to be that is refused. */
export async function planPatches(context: PatchContext, wanted: Record<string, unknown>): Promise<Patch[]> {
  const changes = new Changes();
  const { patches } = changes;
  const survey = async (target: Step[], overlay: Patch[], before?: Survey) => {
    const { source, options, file, sites } = context;
    const tracer = new Survey(new FileWindow(source, overlay), startOf(source.size, options), target, undefined, file);
    Object.assign(tracer, { changes, sites, before, stopsEarly: target !== NOWHERE && !context.hasLazies });
    const run = context.runWith(tracer, { ...options, verify: false, onLazyError: () => {} });
    // A wrong checksum decides which alternative of a `oneof` reads. Once bytes are patched, it is merely stale.
    if (!overlay.length && options.verify !== false)
      Object.defineProperty(run.reading, "verify", { get: () => tracer.attempts > 0 });
    if (target === NOWHERE) run.reading.everyLazy = [];
    // Only an edit can tell whether a requirement that comes or goes is the same one.
    if (target === NOWHERE) run.reading.audit = (key) => tracer.rest.addValue(key);
    await runForValue(run);
    return tracer;
  };
  const overwrite = async (tracer: Survey, node: PullNode, value: unknown) => {
    const patch = await patchFor(tracer, node, value, new FileWindow(context.source, patches));
    if (patch) changes.add(node, value, patch);
    return patch !== undefined;
  };
  for (const [path, value] of Object.entries(wanted)) {
    const tracer = await survey(context.checked(path), []).catch((error) => {
      throw error instanceof DecodeError && error.code === "no-such-path"
        ? new EncodeError(error.code, error.reason, error.path)
        : error;
    });
    if (!tracer.found) throw notInPlace("it has no bytes of its own", path);
    refuseReadOnly(tracer.found, context.sites, value);
    await overwrite(tracer, tracer.found, value);
  }
  const given = new Set(changes.values.keys());
  const [firstPath = ""] = Object.keys(wanted);
  for (let round = 0, again = patches.length > 0; again; round++) {
    if (round === MAX_ROUNDS) throw notInPlace("its checksums depend on each other in too long a chain", firstPath);
    const before = await survey(NOWHERE, []);
    const after = await survey(NOWHERE, [...patches], before).catch((error) => {
      if (!(error instanceof DecodeError)) throw error;
      throw new EncodeError(
        error.code === "check" || error.code === "const" ? error.code : "layout",
        `after this change it could not be read: ${error.reason}`,
        error.path,
      );
    });
    if (!before.layout.equals(after.layout)) throw notInPlace("other fields would move", firstPath);
    again = false;
    for (const [key, { node, expected, old }] of after.followers) {
      if (given.has(key) || equals(expected, node.value)) continue;
      const always = context.sites[node.site]?.role === "derived";
      if (always || equals(old.expected, old.value)) again = (await overwrite(after, node, expected)) || again;
    }
    if (again) continue;
    const unseen = before.unseen ?? after.unseen;
    if (unseen) throw notInPlace(`\`${formatPath(unseen.steps)}\` depends on it, and is too large to check`, firstPath);
    if (after.overlaps || !before.rest.equals(after.rest))
      throw notInPlace("other fields would change with it", firstPath);
    for (const [key, node] of after.changed) {
      if (await patchFor(after, node, changes.values.get(key), new FileWindow(context.source, patches)))
        throw notInPlace("another change alters how it is read", formatPath(node.steps));
    }
  }
  return patches;
}

function notInPlace(why: string, path: string): EncodeError {
  return new EncodeError("layout", `cannot be changed in place: ${why}`, path);
}

function refuseReadOnly(found: PullNode, sites: Sites, value: unknown): void {
  for (let node: TraceNode | undefined = found; node && !equals(value, found.value); node = node.parent) {
    const role = sites[node.site]?.role;
    if (sites[node.site]?.settable) throw notInPlace("it is stored by a rule", formatPath(found.steps));
    if (role !== "computed" && role !== "view" && (node !== found || role !== "derived")) continue;
    throw new EncodeError(
      "read-only",
      "is worked out from other fields; change those instead",
      formatPath(found.steps),
    );
  }
}

async function patchFor(tracer: Survey, node: PullNode, value: unknown, current: Window): Promise<Patch | undefined> {
  const path = formatPath(node.steps);
  const place = node.slot;
  const refuse = (why: string) => notInPlace(why, path);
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

  const output = new Piece(old.slice());
  // A bit field is added to its first byte, whose later bits must be clear.
  if (startBit) output.bytes[0] &= place.lsb ? ~(255 << startBit) : ~(255 >> startBit);
  let written: number;
  try {
    written = place.spell(
      output,
      value,
      Object.assign(new Writing(), { bit: startBit }),
      place.pads ? size : undefined,
    );
  } catch (error) {
    const { code, reason } = asFault(error);
    throw new EncodeError(code as EncodeErrorCode, reason, path);
  }
  if (written !== size) throw refuse(`it would take ${written} bytes instead of ${size}`);
  const data = output.bytes.slice(0, size);
  // As in an edit, the unread end of a region stays for as far as the new value leaves it alone.
  const kept = Math.max(output.holes[0] ?? size, (place.unread ?? end) - start);
  if (place.unread !== undefined) data.set(old.subarray(kept), kept);
  if (endBit) data[size - 1] |= old[size - 1] & (place.lsb ? 255 << endBit : 255 >> endBit);
  return sameBytes(data, old) ? undefined : { offset: start, data };
}
