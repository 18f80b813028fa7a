import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const COLLECT_EVERY = 8 * 2 ** 20;

/** For work that keeps much. Left to itself, V8 lets the heap grow to several times that. */
export function collectEagerly(): void {
  setFlagsFromString("--heap-growing-percent=10");
}

/**
 * For a long pass over data that is not kept. Left to itself, V8 lets some 100 MiB of dead records and buffers pile
 * up between collections. Returns a function to call with the size of each chunk.
 */
export function keepMemoryLow(): (bytesRead: number) => void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--expose-gc");
  let collect: (() => void) | undefined;
  let sinceLast = 0;
  return (bytesRead) => {
    sinceLast += bytesRead;
    // The more there is alive, as with one huge record, the longer a collection takes and the less it frees.
    if (sinceLast < COLLECT_EVERY || sinceLast < getHeapStatistics().used_heap_size / 2) return;
    sinceLast = 0;
    collect ??= runInNewContext("gc") as () => void;
    collect();
  };
}
