import { sameBytes } from "../byte-arrays.ts";
import { copyOf, farOf, toBytes } from "../bytes.ts";
import { type DecodeError, EncodeError, type EncodeErrorCode } from "../errors.ts";
import type { BinaryInput, EditOptions } from "../format.ts";
import { startOf } from "../read/decode.ts";
import type { Sites } from "../read/inspect.ts";
import { RelatedEdit } from "../relations/related-edit.ts";
import { equals } from "../values/equals.ts";
import { type Engine, writeChecked } from "../write/checked.ts";
import { readOutlined } from "../write/read-back.ts";
import { WriteTracer } from "../write/tracer.ts";
import { CopiedItemsTracer } from "./copied-items.ts";
import { Draft } from "./draft.ts";
import { detachChangedBytes } from "./in-place.ts";
import { EditJudge } from "./judge.ts";
import { OutlineTracer } from "./outline-tracer.ts";

/** An option for the writer's own tests, which must not pass merely because a fault became a refusal. */
export const WITHOUT_NET = Symbol();
/** Another: every item is traced and carefully written, which must give the same. */
export const WITHOUT_OUTLINES = Symbol();
/** An option that has every `=` that is written worked out anew, hidden ones too, where an edit keeps a wrong one. */
export const REPAIRS = Symbol();

/** Writes the changed value again, spelling everything else as the tree that was read has it. */
export function edit(
  engine: Engine,
  sites: Sites,
  input: BinaryInput,
  change: (draft: never) => unknown,
  options: EditOptions & { [WITHOUT_NET]?: boolean; [WITHOUT_OUTLINES]?: boolean; [REPAIRS]?: boolean } = {},
  /** With "replaces", what `change` returns takes the place of the draft. */
  effect: "mutates" | "replaces" = "mutates",
): Uint8Array {
  const bytes = toBytes(input);
  const start = startOf(bytes.length, options);
  // Far bytes are copied when they are written to.
  const isFar = farOf(bytes) !== undefined;
  const copy = isFar ? bytes : new Uint8Array(bytes);
  const reader = new OutlineTracer(copy, start, sites);
  reader.outlining = !options[WITHOUT_OUTLINES];
  // A lazy field that cannot be read is absent from the draft, and its bytes stay as they are.
  let readsWhole = true;
  const onLazyError = (error: DecodeError) => {
    readsWhole = false;
    options.onLazyError?.(error);
  };
  const value = readOutlined(engine, copy, { ...options, exact: false, onLazyError }, reader);

  const draft = new Draft(reader, value, sites);
  draft.keepsWrongSums = !options[REPAIRS];
  const returned: unknown = change(draft.value as never);
  if (returned instanceof Promise) throw new TypeError("The function given to `edit` must not be async.");
  const result = effect === "replaces" ? returned : draft.value;
  const hasChangedBytes = !sameBytes(copy, bytes);
  const changed = hasChangedBytes ? detachChangedBytes(result, copy, bytes) : result;
  const check = !options[WITHOUT_NET];
  draft.findChangedItems(hasChangedBytes);
  if (check && !options[REPAIRS] && equals(changed, value)) return copyOf(bytes);

  const relations = new RelatedEdit(engine, sites, draft, changed, options);
  relations.applyRules(edit);
  const write = (tracer: WriteTracer) => {
    const written = writeChecked(relations.engine, changed, tracer, {
      adjust: relations.referenceFollower(tracer),
      check,
      tracerFor: (result) =>
        relations.baseTracer(result) ?? (tracer.keptItems ? new CopiedItemsTracer(result, changed, draft) : undefined),
      limits: options.limits,
      verify: options.verify,
      readsWhole,
      inputSize: bytes.length - start,
      likelySize: isFar ? 0 : bytes.length - start,
      judge: () => new EditJudge(draft, tracer.top, tracer.shared),
    });
    relations.confirmBases(written);
    return written;
  };
  const written = keepingItemsIfPossible(draft, write);
  relations.confirm(bytes.subarray(start), written);
  if (!start) return written;
  const whole = farOf(bytes)?.blank(start + written.length) ?? new Uint8Array(start + written.length);
  whole.set(bytes.subarray(0, start));
  whole.set(written, start);
  return whole;
}

/** What is wrong with a value by itself, however the items around it are written. */
const OWN_FAULTS: readonly EncodeErrorCode[] = [
  "range",
  "wrong-type",
  "unknown-field",
  "read-only",
  "refused",
  "limit",
];

/** Items that were left alone are copied. Where they then read as something else, they are written like the rest. */
function keepingItemsIfPossible(draft: Draft, write: (tracer: WriteTracer) => Uint8Array): Uint8Array {
  const tracer = new WriteTracer(draft);
  try {
    return write(tracer);
  } catch (error) {
    if (!tracer.keptItems || !(error instanceof EncodeError) || OWN_FAULTS.includes(error.code)) throw error;
    return write(Object.assign(new WriteTracer(draft), { keepsItems: false }));
  }
}
