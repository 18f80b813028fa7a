import type { Cell } from "./cells.ts";

interface Lane {
  cells: Cell[];
  /** How many of them this pass has opened. */
  used: number;
}

/**
 * A pass finds the last one's guesses by their order among those of the same field. By their order among all, one
 * optional field that appears would give every later cell its neighbour's guess.
 */
export class Lanes {
  private readonly bySite = new Map<number, Lane>();

  /** Of the cells that the first pass opened. Most values need no other, and so no lanes. */
  constructor(cells: Cell[]) {
    for (const cell of cells) this.of(cell.site, { cells, opened: 0 }).cells.push(cell);
  }

  of(site: number, { cells, opened }: { cells: Cell[]; opened: number }): Lane {
    let lane = this.bySite.get(site);
    if (!lane) {
      lane = { cells: [], used: 0 };
      this.bySite.set(site, lane);
    }
    // A new pass, or a part that was undone, gives cells back.
    for (; lane.used; lane.used--) {
      const last = lane.cells[lane.used - 1];
      if (last.order < opened && cells[last.order] === last) break;
    }
    return lane;
  }
}
