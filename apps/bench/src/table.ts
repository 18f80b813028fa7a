/** Markdown tables of figures. */
export const figure = (value: number | undefined): string =>
  value === undefined ? "" : Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");

export const ratio = (value: number | undefined): string => (value ? `${value.toFixed(value < 10 ? 2 : 1)}×` : "");

export const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

export function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
