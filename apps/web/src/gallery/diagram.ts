/** Lays a struct's fields out on a grid of bits, in the manner of the diagrams in network specifications. */

export interface DiagramField {
  bitOffset?: number;
  bitLength?: number;
  optional: boolean;
}

export interface Cell {
  /** The field's position in the struct; absent for bytes that the struct skips. */
  field?: number;
  bits: number;
  /** Of a field that takes several rows, the widest piece has the name. */
  labelled: boolean;
  /** Drawn as one row, whatever its size. */
  stretched?: "variable" | "long";
}

export interface DiagramRow {
  /** In bytes. Absent once it depends on the data. */
  offset?: number;
  cells: Cell[];
}

export interface Diagram {
  rowBits: number;
  rows: DiagramRow[];
}

export function diagramOf(fields: readonly DiagramField[], narrow: boolean): Diagram {
  const hasBitFields = fields.some(({ bitLength = 0 }) => bitLength % 8 !== 0);
  const rowBits = (hasBitFields ? 16 : 64) / (narrow ? 2 : 1);
  const rows: DiagramRow[] = [];
  let used = rowBits;
  /** Where the next cell starts, in bits, while that is known. */
  let position: number | undefined = 0;

  function put(cell: Cell, bits: number | undefined): void {
    if (used === rowBits) {
      rows.push({ offset: position === undefined || position % 8 ? undefined : position / 8, cells: [] });
      used = 0;
    }
    rows[rows.length - 1].cells.push(cell);
    used += cell.bits;
    position = position === undefined || bits === undefined ? undefined : position + bits;
  }

  function putFixed(field: number | undefined, bits: number): void {
    const pieces: Cell[] = [];
    for (let left = bits; left > 0; ) {
      const room = rowBits - (used % rowBits);
      const wholeRows = room === rowBits ? Math.floor(left / rowBits) : 0;
      const taken = wholeRows > 1 ? wholeRows * rowBits : Math.min(left, room);
      const cell: Cell = { field, bits: Math.min(taken, rowBits), labelled: false };
      if (wholeRows > 1) cell.stretched = "long";
      put(cell, taken);
      pieces.push(cell);
      left -= taken;
    }
    const widest = Math.max(...pieces.map((piece) => piece.bits));
    const named = pieces.find((piece) => piece.bits === widest);
    if (named) named.labelled = true;
  }

  for (const [field, { bitOffset, bitLength, optional }] of fields.entries()) {
    if (bitLength === 0) continue;
    if (bitOffset !== undefined && position !== undefined && bitOffset > position)
      putFixed(undefined, bitOffset - position);
    // After a field at an unknown place, or one that goes back, a fresh row carries the offset.
    if (bitOffset !== position && (bitOffset !== undefined || position !== undefined)) used = rowBits;
    position = bitOffset;
    if (bitLength !== undefined) putFixed(field, bitLength);
    else {
      if (rowBits - used < rowBits / 2) used = rowBits;
      put({ field, bits: rowBits - (used % rowBits), labelled: true, stretched: "variable" }, undefined);
    }
    if (optional) position = undefined;
  }
  return { rowBits, rows };
}
