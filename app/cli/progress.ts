import { isatty } from 'node:tty';

const STDERR = 2;
/** Quick work shows nothing. */
const QUIET_MS = 300;
const REDRAW_MS = 100;
const BAR_CELLS = 24;

/** One line on standard error that is drawn over itself, and only on a terminal. */
export class Progress {
  readonly #visible = isatty(STDERR);
  #nextDraw = performance.now() + QUIET_MS;
  #length = 0;

  show(label: string, fraction: number): void {
    if (!this.#visible || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    const bar = '#'.repeat(Math.round(fraction * BAR_CELLS)).padEnd(BAR_CELLS, '-');
    const line = `[${bar}] ${String(Math.floor(fraction * 100)).padStart(3)}% ${label}`;
    process.stderr.write(`\r${line.padEnd(this.#length)}`);
    this.#length = line.length;
  }

  clear(): void {
    if (this.#length > 0) process.stderr.write(`\r${' '.repeat(this.#length)}\r`);
    this.#length = 0;
  }
}
