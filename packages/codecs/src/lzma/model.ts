/**
 * LZMA's literals and matches as bits, after the LZMA SDK's specification. Each method codes what it is given and
 * returns it; a decoder gives anything, and is returned what it read.
 */
import { damaged } from "../shared/errors.ts";
import { highestBit } from "../shared/matcher.ts";
import type { RangeCoder } from "./range-coder.ts";

/** lc = 3, lp = 0, pb = 2. */
export const USUAL_PROPERTIES = 0x5d;
export const MAX_MATCH = 273;
/** The `distance` of the match that ends a stream. */
export const END_MARKER = 2 ** 32;

const STATES = 12;
/** From this state on, the last thing coded was a match. */
const AFTER_MATCH = 7;
const LENGTH_ODDS = 2 + 2 * 16 * 8 + 256;

// Where each group starts among the odds.
const IS_MATCH = 0;
const IS_LONG = IS_MATCH + STATES * 16;
const IS_RECENT = IS_LONG + STATES * 16;
const WHICH_RECENT = IS_RECENT + STATES;
const SLOT = WHICH_RECENT + 3 * STATES;
const NEAR = SLOT + 4 * 64;
const ALIGN = NEAR + 128;
const NEW_LENGTH = ALIGN + 16;
const RECENT_LENGTH = NEW_LENGTH + LENGTH_ODDS;
const LITERAL = RECENT_LENGTH + LENGTH_ODDS;

export class Model {
  readonly literalBits: number;
  private readonly contextBits: number;
  private readonly literalMask: number;
  private readonly positionMask: number;
  private readonly odds: Int16Array;
  private state = 0;
  /** The distances of the last four matches, latest first. */
  private readonly recent = [1, 1, 1, 1];

  constructor(
    readonly properties: number,
    public coder: RangeCoder,
  ) {
    if (properties >= 9 * 5 * 5) damaged(`${properties} is not a byte of LZMA properties`);
    const [lc, lp, pb] = [properties % 9, Math.floor(properties / 9) % 5, Math.floor(properties / 45)];
    this.contextBits = lc;
    this.literalBits = lc + lp;
    this.literalMask = (1 << lp) - 1;
    this.positionMask = (1 << pb) - 1;
    this.odds = new Int16Array(LITERAL + (0x300 << (lc + lp)));
  }

  /** That of the last match. */
  get distance(): number {
    return this.recent[0];
  }

  isMatch(position: number, wanted: boolean): boolean {
    return this.flag(IS_MATCH + this.state * 16 + (position & this.positionMask), wanted);
  }

  /** The byte for `bytes[at]`, which is `position` bytes into the stream. */
  literal(bytes: Uint8Array, at: number, position: number, wanted: number): number {
    const { coder, odds, state, contextBits } = this;
    const previous = position ? bytes[at - 1] : 0;
    const group = LITERAL + 0x300 * (((position & this.literalMask) << contextBits) + (previous >> (8 - contextBits)));
    let node = 1;
    let shift = 7;
    if (state >= AFTER_MATCH) {
      // The byte that would have continued the match guides the bits, until one differs.
      const guide = bytes[at - this.distance];
      for (let same = true; same && shift >= 0; shift--) {
        const expected = (guide >> shift) & 1;
        const bit = coder.bit(odds, group + 0x100 * (1 + expected) + node, (wanted >> shift) & 1);
        node = 2 * node + bit;
        same = bit === expected;
      }
    }
    for (; shift >= 0; shift--) node = 2 * node + coder.bit(odds, group + node, (wanted >> shift) & 1);
    this.state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
    return node & 0xff;
  }

  /** Returns the length, and sets `distance`. */
  match(position: number, wantedLength: number, wantedDistance: number): number {
    const { recent, state } = this;
    const phase = position & this.positionMask;
    const wantedRank = wantedDistance ? recent.indexOf(wantedDistance) : -1;
    if (!this.flag(IS_RECENT + state, wantedRank >= 0)) {
      const length = this.length(NEW_LENGTH, phase, wantedLength);
      this.promote(3, this.offset(length, (wantedDistance - 1) >>> 0) + 1);
      this.state = state < AFTER_MATCH ? 7 : 10;
      return length;
    }
    let rank = 0;
    while (rank < 3 && this.flag(WHICH_RECENT + rank * STATES + state, wantedRank > rank)) rank++;
    this.promote(rank, recent[rank]);
    if (rank === 0 && !this.flag(IS_LONG + state * 16 + phase, wantedLength > 1)) {
      this.state = state < AFTER_MATCH ? 9 : 11;
      return 1;
    }
    this.state = state < AFTER_MATCH ? 8 : 11;
    return this.length(RECENT_LENGTH, phase, wantedLength);
  }

  private promote(rank: number, distance: number): void {
    for (let i = rank; i > 0; i--) this.recent[i] = this.recent[i - 1];
    this.recent[0] = distance;
  }

  private length(group: number, phase: number, wanted: number): number {
    if (!this.flag(group, wanted >= 10)) return 2 + this.tree(group + 2 + phase * 8, 3, wanted - 2);
    if (!this.flag(group + 1, wanted >= 18)) return 10 + this.tree(group + 130 + phase * 8, 3, wanted - 10);
    return 18 + this.tree(group + 258, 8, wanted - 18);
  }

  /** A distance less one. Its slot gives its two highest bits and their place. */
  private offset(length: number, wanted: number): number {
    const top = highestBit(wanted);
    const wantedSlot = wanted < 4 ? wanted : 2 * top + ((wanted >>> (top - 1)) & 1);
    const slot = this.tree(SLOT + 64 * Math.min(length - 2, 3), 6, wantedSlot);
    if (slot < 4) return slot;
    const lowBits = (slot >> 1) - 1;
    let offset = (2 | (slot & 1)) << lowBits;
    if (slot < 14) return offset + this.reversedTree(NEAR + offset - slot, lowBits, wanted);
    for (let shift = lowBits - 1; shift >= 4; shift--) offset |= this.coder.evenBit((wanted >>> shift) & 1) << shift;
    return (offset | this.reversedTree(ALIGN, 4, wanted)) >>> 0;
  }

  private flag(index: number, wanted: boolean): boolean {
    return this.coder.bit(this.odds, index, wanted ? 1 : 0) === 1;
  }

  private tree(group: number, width: number, wanted: number): number {
    let node = 1;
    for (let shift = width - 1; shift >= 0; shift--) {
      node = 2 * node + this.coder.bit(this.odds, group + node, (wanted >> shift) & 1);
    }
    return node - (1 << width);
  }

  private reversedTree(group: number, width: number, wanted: number): number {
    let value = 0;
    for (let shift = 0, node = 1; shift < width; shift++) {
      const bit = this.coder.bit(this.odds, group + node, (wanted >> shift) & 1);
      node = 2 * node + bit;
      value |= bit << shift;
    }
    return value;
  }
}
