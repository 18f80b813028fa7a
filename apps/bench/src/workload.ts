export interface Contender<Value> {
  decode(bytes: Buffer): unknown;
  encode?(value: never): Uint8Array;
  /** What it read, in the form that all are compared in. Not timed. */
  normalise?(decoded: never): unknown;
  /** The value in the form that it writes. Not timed. */
  prepare?(value: Value): unknown;
}

export interface Workload<Value = unknown> {
  title: string;
  /** "headline" rows make up the geometric means. */
  group: "headline" | "more" | "formats";
  /** `scale` multiplies the number of items. */
  make(scale: number): { value: Value; bytes: Buffer };
  contenders: Record<string, () => Contender<Value> | Promise<Contender<Value>>>;
}

export const HAND = "hand-written";

/** The same numbers in every process. */
export function seededRandom(): (below: number) => number {
  let state = 1;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}
