import { own } from "../builtins.ts";
import { sameBytes } from "../bytes.ts";
import { EncodeError } from "../errors.ts";
import { formatPath, parsePath, type Step } from "../path.ts";
import { encodeCarefully, type Writer } from "./encode.ts";
import type { Output } from "./output.ts";
import { type WriteNode, WriteTracer } from "./tracer.ts";

type Values = AsyncIterable<unknown> | Iterable<unknown>;

export async function* encodeEach(encode: (value: never) => Uint8Array, values: Values): AsyncGenerator<Uint8Array> {
  for await (const value of values) yield encode(value as never);
}

/**
 * Writes each item together with the one before it, in an array of their own. If the bytes around the array or those
 * of the earlier item ever differ from what was sent, they depend on what a stream cannot know, and that is an error.
 */
export async function* encodeItems(
  careful: Writer,
  items: Values,
  path: string,
  rest: unknown,
): AsyncGenerator<Uint8Array> {
  const steps = parsePath(path);
  let head: Uint8Array | undefined;
  let tail: Uint8Array | undefined;
  let previous: { item: unknown; bytes: Uint8Array }[] = [];
  let count = 0;
  const write = (added: unknown[], open: boolean) => {
    const parts = encodeAround(
      careful,
      rest,
      steps,
      [...previous.map(({ item }) => item), ...added],
      open,
      count - previous.length,
    );
    const sent = previous[0]?.bytes ?? new Uint8Array();
    const refuse = (reason: string) =>
      new EncodeError("not-streamable", `cannot be written as a stream: ${reason}`, path);
    if (head && !sameBytes(head, parts.head)) throw refuse("a field before it depends on its items");
    if (tail && !sameBytes(tail, parts.tail)) throw refuse("a field after it depends on its items");
    if (!sameBytes(sent, parts.items.subarray(0, sent.length))) throw refuse("its items depend on their place");
    const unsent = head ? [] : [parts.head];
    ({ head, tail } = parts);
    return [...unsent, parts.items.subarray(sent.length)];
  };
  for await (const item of items) {
    const chunks = write([item], true);
    previous = [{ item, bytes: chunks[chunks.length - 1].slice() }];
    count++;
    yield* chunks.filter((chunk) => chunk.length);
  }
  yield* [...write([], false), tail as unknown as Uint8Array].filter((chunk) => chunk.length);
}

function encodeAround(
  careful: Writer,
  rest: unknown,
  steps: Step[],
  items: unknown[],
  open: boolean,
  firstIndex: number,
) {
  const path = formatPath(steps);
  const tracer = new WriteTracer();
  let found: { output: Output; start: number; end: number } | undefined;
  const isTarget = (node?: WriteNode) => node?.value === items;
  tracer.isStreamed = (node) => open && isTarget(node.parent);
  tracer.onItems = (node, output, start, end) => {
    if (isTarget(node)) found = { output: output as Output, start, end };
  };
  let bytes: Uint8Array;
  try {
    bytes = encodeCarefully(careful, withPart(rest, steps, items), undefined, tracer);
  } catch (error) {
    if (!(error instanceof EncodeError) || !error.path.startsWith(`${path}[`)) throw error;
    const inner = error.path.slice(path.length).replace(/\d+/, (index) => String(firstIndex + Number(index)));
    throw new EncodeError(error.code, error.reason, path + inner);
  }
  if (!found) throw new EncodeError("no-such-path", "there is no array here", path);
  const { output, start, end } = found;
  if (!sameBytes(bytes.subarray(start, end), output.bytes.subarray(start, end))) {
    throw new EncodeError(
      "not-streamable",
      "cannot be written as a stream: it is transformed, or lies at an offset",
      path,
    );
  }
  return { head: bytes.subarray(0, start), items: bytes.subarray(start, end), tail: bytes.subarray(end) };
}

function withPart(whole: unknown, [step, ...steps]: Step[], part: unknown): unknown {
  if (step === undefined) return part;
  const inner = withPart(own(whole, String(step)), steps, part);
  return Array.isArray(whole)
    ? Object.assign([...whole], { [Number(step)]: inner })
    : { ...(whole as object), [step]: inner };
}
