/** Goes through the input block by block, and puts the outermost hits in order. */
import { toBytes } from "../bytes.ts";
import type { BinaryInput, Source } from "../format.ts";
import { openSource, type RandomSource } from "../pull/source.ts";
import { type Ends, Prober, type Scannable, type Scene } from "./prober.ts";
import { Signatures } from "./signatures.ts";
import { ScanWindow } from "./window.ts";

const BLOCK = 2 ** 20;

export interface ScanHit<Known = unknown> {
  offset: number;
  size: number;
  format: Known;
}

export interface SearchOptions<Known> {
  /** `false` accepts files with wrong checksums. */
  verify?: boolean;
  /** Receives each signature that was given up before it was known whether a file starts there. */
  onSkipped?: (skipped: { offset: number; format: Known; reason: string }) => void;
}

interface Found<Known> extends Ends {
  offset: number;
  format: Known;
}

export async function* search<Known extends Scannable>(
  input: BinaryInput | Source,
  formats: readonly Known[],
  { verify, onSkipped }: SearchOptions<Known>,
  compileSkeleton: Scene["compileSkeleton"],
): AsyncGenerator<ScanHit<Known>> {
  const source = isInMemory(input) ? memorySource(toBytes(input)) : await openSource(input);
  try {
    const scene = { source, window: new ScanWindow(source), verify, compileSkeleton };
    const signatures = new Signatures(
      formats.map((format) => {
        const prober = new Prober(format, scene, (offset, reason) => onSkipped?.({ offset, format, reason }));
        return [{ format, prober }, format.info.signatures];
      }),
    );
    const readBlock = await blockReader(source);
    // It waits for a larger one at its offset, and for one that starts in its slack.
    let last: Found<Known> | undefined;
    let from = 0;
    while (from < source.size) {
      const bytes = await readBlock(from, Math.min(BLOCK + signatures.reach, source.size - from));
      scene.window.moveHome(from, bytes);
      for (const { start, owner } of signatures.find(bytes, BLOCK)) {
        const offset = from + start;
        if (last && offset > last.offset && offset < last.end) continue;
        const probed = owner.prober.probe(offset);
        const ends = probed instanceof Promise ? await probed : probed;
        if (!ends || (last && ends.end <= last.end)) continue;
        if (last && offset > last.offset) yield hitOf(last, offset);
        last = { ...ends, offset, format: owner.format };
      }
      from = Math.max(from + BLOCK, last?.end ?? 0);
      if (last && last.slackEnd <= from) {
        yield hitOf(last, from);
        last = undefined;
      }
    }
  } finally {
    await source.close();
  }
}

/** Fresh memory for each block would cost as much as searching it. No block is larger than the first. */
async function blockReader(source: RandomSource): Promise<RandomSource["read"]> {
  const readNow = await source.withoutWaiting();
  if (!readNow) return source.read;
  let memory: Uint8Array | undefined;
  return async (offset, length) => {
    memory ??= new Uint8Array(length);
    const block = memory.subarray(0, length);
    readNow(block, offset);
    return block;
  };
}

function hitOf<Known>({ offset, end, slackEnd, format }: Found<Known>, next: number): ScanHit<Known> {
  return { offset, size: Math.max(end, Math.min(slackEnd, next)) - offset, format };
}

function isInMemory(input: BinaryInput | Source): input is BinaryInput {
  return ArrayBuffer.isView(input) || /ArrayBuffer\]$/.test(Object.prototype.toString.call(input));
}

function memorySource(bytes: Uint8Array): RandomSource {
  return {
    size: bytes.length,
    read: async (offset, length) => new Uint8Array(bytes.buffer, bytes.byteOffset + offset, Math.max(0, length)),
    withoutWaiting: async () => undefined,
    close: async () => {},
  };
}
