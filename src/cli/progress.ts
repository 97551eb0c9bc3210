import type { Progress } from "../project/options.js";
import { numeral } from "../report/words.js";

/** A shorter run shows no bar. */
const DELAY_MS = 700;
const REDRAW_MS = 80;
const MAX_BAR_WIDTH = 30;
const ERASE_LINE_ABOVE = "\x1b[1A\x1b[2K\r";

export interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/**
 * The bar is always a finished line with the cursor below it. So Ctrl-C needs no handler, which a
 * busy thread could not run, and still leaves the terminal in order.
 */
export class ProgressBar {
  private nextDraw: number | undefined;
  private visible = false;

  constructor(
    private readonly screen: Screen,
    private readonly now: () => number = () => performance.now(),
  ) {}

  update({ stage, done, total }: Progress): void {
    if (!this.screen.isTTY) return;
    this.nextDraw ??= this.now() + DELAY_MS;
    if (this.now() < this.nextDraw) return;
    this.nextDraw = this.now() + REDRAW_MS;
    const columns = this.screen.columns || 80;
    const [label, count] = [stage.padEnd(8), `${numeral(done)}/${numeral(total)} files`];
    const width = Math.max(0, Math.min(MAX_BAR_WIDTH, columns - label.length - count.length - 5));
    const bar = "=".repeat(Math.round((width * done) / Math.max(1, total))).padEnd(width);
    const line = `${label} [${bar}] ${count}`.slice(0, columns - 1);
    this.screen.write(`${this.visible ? ERASE_LINE_ABOVE : ""}${line}\n`);
    this.visible = true;
  }

  clear(): void {
    if (this.visible) this.screen.write(ERASE_LINE_ABOVE);
    this.visible = false;
    this.nextDraw = undefined;
  }
}
