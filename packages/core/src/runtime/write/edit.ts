import { concatBytes, toBytes } from "../bytes.ts";
import { DecodeError, EncodeError } from "../errors.ts";
import type { BinaryInput, DecodeOptions } from "../format.ts";
import { decodeTraced, decodeWith, type Reader, startOf } from "../read/decode.ts";
import { type Sites, TreeTracer } from "../read/inspect.ts";
import type { TraceNode } from "../read/tracer.ts";
import { clone } from "../values/clone.ts";
import { encodeCarefully, type Writer } from "./encode.ts";
import { WriteTracer } from "./tracer.ts";

export interface Editor {
  read: Reader;
  trace: Reader;
  careful: Writer;
  sites: Sites;
}

/** Writes the changed value again, spelling everything else as the tree that was read has it. */
export function edit(
  editor: Editor,
  input: BinaryInput,
  change: (draft: never) => void,
  options?: DecodeOptions,
): Uint8Array {
  const bytes = toBytes(input);
  const start = startOf(bytes.length, options);
  const reader = new TreeTracer(bytes, start);
  reader.editing = true;
  // A lazy field that cannot be read is absent from the draft, and its bytes stay as they are.
  const tolerant = { ...options, exact: false, onLazyError: options?.onLazyError ?? (() => {}) };
  const { value } = decodeTraced(editor.trace, bytes, tolerant, reader);

  const nodes = nodesByValue(reader.top, editor.sites);
  const origins = new Map<unknown, TraceNode>();
  const draft = clone(value, (copy, original) => {
    const node = nodes.get(original);
    if (node) origins.set(copy, node);
  });
  const returned: unknown = change(draft as never);
  if (returned instanceof Promise) throw new TypeError("The function given to `edit` must not be async.");

  const written = encodeCarefully(editor.careful, draft, options?.limits, new WriteTracer(reader.top, origins));
  const result = start ? concatBytes(bytes.subarray(0, start), written) : written;
  try {
    decodeWith(editor.read, editor.trace, result, { ...tolerant, onLazyError: () => {} });
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    throw new EncodeError("invalid", `after this edit it could not be read: ${error.reason}`, error.path);
  }
  return result;
}

function nodesByValue(top: TraceNode, sites: Sites): Map<unknown, TraceNode> {
  const nodes = new Map<unknown, TraceNode>();
  const stack = [top];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (sites[node.site]?.role === "computed") continue;
    if (typeof node.value === "object" && !ArrayBuffer.isView(node.value)) nodes.set(node.value, node);
    for (const child of node.children ?? []) stack.push(child);
  }
  return nodes;
}
