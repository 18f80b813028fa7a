import type { Output } from "../write/output.ts";
import type { Writing } from "../write/writing.ts";
import type { Window } from "./window.ts";

/** Generated. Returns the end. */
export type Speller = (output: Output, value: unknown, writing: Writing, room?: number) => number;

/** Where a value lies, and how to spell another there. */
export interface Slot {
  spell: Speller;
  source: Window;
  start: number;
  startBit: number;
  end: number;
  endBit: number;
  lsb: boolean;
  /** A shorter value is padded to the same size. */
  pads: boolean;
  /** Where the unread end of its region starts. */
  unread: number | undefined;
}
