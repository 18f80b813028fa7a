import { concatBytes, toBytes } from "../bytes.ts";
import type { DecodeError } from "../errors.ts";
import type { BinaryInput, DecodeOptions } from "../format.ts";
import { decodeTraced, startOf } from "../read/decode.ts";
import { type Sites, TreeTracer } from "../read/inspect.ts";
import { equals } from "../values/equals.ts";
import { type Engine, writeChecked } from "../write/checked.ts";
import { WriteTracer } from "../write/tracer.ts";
import { Draft } from "./draft.ts";
import { EditJudge } from "./judge.ts";

/** An option for the writer's own tests, which must not pass merely because a fault became a refusal. */
export const WITHOUT_NET = Symbol();

/** Writes the changed value again, spelling everything else as the tree that was read has it. */
export function edit(
  engine: Engine,
  sites: Sites,
  input: BinaryInput,
  change: (draft: never) => unknown,
  options: DecodeOptions & { [WITHOUT_NET]?: boolean } = {},
  /** With "replaces", what `change` returns takes the place of the draft. */
  effect: "mutates" | "replaces" = "mutates",
): Uint8Array {
  const bytes = toBytes(input);
  const start = startOf(bytes.length, options);
  const reader = new TreeTracer(bytes, start);
  reader.editing = true;
  // A lazy field that cannot be read is absent from the draft, and its bytes stay as they are.
  let readsWhole = true;
  const onLazyError = (error: DecodeError) => {
    readsWhole = false;
    options.onLazyError?.(error);
  };
  const { value } = decodeTraced(engine.trace, bytes, { ...options, exact: false, onLazyError }, reader);

  const draft = new Draft(reader.top, value, sites);
  const returned: unknown = change(draft.value as never);
  if (returned instanceof Promise) throw new TypeError("The function given to `edit` must not be async.");
  const changed = effect === "replaces" ? returned : draft.value;
  const check = !options[WITHOUT_NET];
  if (check && equals(changed, value)) return new Uint8Array(bytes);

  const tracer = new WriteTracer(draft);
  const written = writeChecked(engine, changed, tracer, {
    check,
    limits: options.limits,
    verify: options.verify,
    readsWhole,
    judge: () => new EditJudge(draft, tracer.top, tracer.shared),
  });
  return start ? concatBytes(bytes.subarray(0, start), written) : written;
}
