import { own } from "../builtins.ts";
import { sameBytes } from "../byte-arrays.ts";
import { EncodeError } from "../errors.ts";
import type { Limits } from "../format.ts";
import { formatPath, parsePath, type Step } from "../path.ts";
import { type Engine, writeChecked } from "./checked.ts";
import type { WriteNode } from "./node.ts";
import type { Piece } from "./piece.ts";
import { WriteTracer } from "./tracer.ts";

type Values = AsyncIterable<unknown> | Iterable<unknown>;

export async function* encodeEach(encode: (value: never) => Uint8Array, values: Values): AsyncGenerator<Uint8Array> {
  for await (const value of values) yield encode(value as never);
}

export async function* encodeItems(
  engine: Engine,
  items: Values,
  path: string,
  rest: unknown,
  limits?: Limits,
): AsyncGenerator<Uint8Array> {
  const sender = new ItemSender(engine, parsePath(path), rest, limits);
  for await (const item of items) yield* sender.add(item).filter((chunk) => chunk.length);
  yield* sender.end().filter((chunk) => chunk.length);
}

/** The bytes of the whole value, with only some of the items in its array. */
interface Written {
  head: Uint8Array;
  items: Uint8Array;
  tail: Uint8Array;
  alone: boolean;
}

/**
 * Where the items stand alone, each is written with the one before it, which is then let go. Otherwise all are kept
 * and written again whenever their number has doubled. Either way, bytes that were sent must come out the same again.
 */
class ItemSender {
  private held: unknown[] = [];
  /** The bytes of the held items that were sent, and how many items those are. */
  private sent: Uint8Array = new Uint8Array();
  private sentCount = 0;
  private readonly letGo = { items: 0, bytes: 0 };
  private around: Written | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly steps: Step[],
    private readonly rest: unknown,
    private readonly limits: Limits | undefined,
  ) {}

  add(item: unknown): Uint8Array[] {
    const count = this.held.push(item);
    if (count < this.sentCount * 2) return [];
    let written: Written;
    try {
      written = this.write(true);
    } catch (error) {
      // What is wrong elsewhere, such as a fixed count, may come right with more items.
      if (!(error instanceof EncodeError) || !["length", "check"].includes(error.code) || this.isInItem(error))
        throw error;
      this.sentCount = count;
      return [];
    }
    const chunks = this.unsent(written);
    if (written.alone && this.sent.length && this.sentCount === count - 1) {
      this.letGo.items += count - 1;
      this.letGo.bytes += this.sent.length;
      this.held = [item];
      written.items = written.items.subarray(this.sent.length);
    }
    // A copy, because the chunks are the caller's to change.
    this.sent = written.items.slice();
    this.sentCount = this.held.length;
    return chunks;
  }

  end(): Uint8Array[] {
    const written = this.write(false);
    return [...this.unsent(written), written.tail];
  }

  private refusal(reason: string): EncodeError {
    return new EncodeError("not-streamable", `cannot be written as a stream: ${reason}`, formatPath(this.steps));
  }

  private unsent(written: Written): Uint8Array[] {
    const { around, sent } = this;
    if (around && !sameBytes(around.head, written.head)) throw this.refusal("a field before it depends on its items");
    if (around && !sameBytes(around.tail, written.tail)) throw this.refusal("a field after it depends on its items");
    if (!sameBytes(sent, written.items.subarray(0, sent.length))) throw this.refusal("its items depend on later ones");
    this.around ??= { ...written, head: written.head.slice(), tail: written.tail.slice() };
    return [...(around ? [] : [written.head]), written.items.subarray(sent.length)];
  }

  private isInItem({ path }: EncodeError): boolean {
    return path.startsWith(`${formatPath(this.steps)}[`);
  }

  /** With `open`, more items may follow. */
  private write(open: boolean): Written {
    const { engine, held, letGo, steps } = this;
    const path = formatPath(steps);
    const tracer = new WriteTracer();
    let found: { output: Piece; start: number; end: number; alone: boolean } | undefined;
    let isUnreadable = false;
    const isTarget = (node?: WriteNode) => node?.value === held;
    tracer.isStreamed = (node) => open && isTarget(node.parent);
    tracer.alreadySent = (node) => (isTarget(node) ? letGo : undefined);
    tracer.onItems = (node, output, start, end, standing) => {
      if (!isTarget(node)) return;
      found = { output: output as Piece, start, end, alone: standing !== undefined };
      isUnreadable = standing === "unreadable";
    };
    const value = withPart(this.rest, steps, held);
    let bytes: Uint8Array;
    try {
      bytes = writeChecked(engine, value, tracer, {
        limits: this.limits,
        isPart: () => (found?.alone ? isUnreadable : open),
      });
    } catch (error) {
      if (!(error instanceof EncodeError) || !this.isInItem(error)) throw error;
      const inner = error.path.slice(path.length).replace(/\d+/, (index) => String(letGo.items + Number(index)));
      throw new EncodeError(error.code, error.reason, path + inner);
    }
    if (!found) throw new EncodeError("no-such-path", "there is no array here", path);
    const { output, start, end, alone } = found;
    if (end < start) throw this.refusal("an item leads back to the bytes before it");
    if (!sameBytes(bytes.subarray(start, end), output.bytes.subarray(start, end)))
      throw this.refusal("it is transformed, or lies at an offset");
    return { head: bytes.subarray(0, start), items: bytes.subarray(start, end), tail: bytes.subarray(end), alone };
  }
}

function withPart(whole: unknown, [step, ...steps]: Step[], part: unknown): unknown {
  if (step === undefined) return part;
  const inner = withPart(own(whole, String(step)), steps, part);
  return Array.isArray(whole)
    ? Object.assign([...whole], { [Number(step)]: inner })
    : { ...(whole as object), [step]: inner };
}
