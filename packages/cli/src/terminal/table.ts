import { safeText } from "./text.ts";

/** Lines of aligned columns, from text that may come from anywhere. Each painter colours one column. */
export function table(rows: string[][], painters: ((text: string) => string)[] = []): string {
  const cells = rows.map((row) => row.map(safeText));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const paint = (cell: string, column: number) =>
    (painters[column]?.(cell) ?? cell) + " ".repeat(widths[column] - cell.length);
  return cells.map((row) => `${row.map(paint).filter(Boolean).join("  ").trimEnd()}\n`).join("");
}
