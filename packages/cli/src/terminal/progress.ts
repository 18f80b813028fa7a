import { sizeText } from "./text.ts";

const REDRAW_MS = 100;
const BAR_WIDTH = 30;

/** A progress bar on standard error, when that is a terminal and the size is known. */
export class Progress {
  readonly #enabled: boolean;
  #drawnAt = 0;

  /** A result that `scrolls` past on standard output shows its own progress, if that is the terminal too. */
  constructor(
    private readonly total: number | undefined,
    scrolls = true,
  ) {
    this.#enabled = process.stderr.isTTY && !(scrolls && process.stdout.isTTY) && process.env.TERM !== "dumb";
  }

  update(done: number): void {
    if (!this.#enabled || !this.total || Date.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    const share = Math.min(1, done / this.total);
    const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const line = `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${sizeText(done)} of ${sizeText(this.total)}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.#drawnAt) process.stderr.write("\r\x1b[K");
  }
}
