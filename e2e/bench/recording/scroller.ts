// Usage: scroller.ts X Y WIDTH HEIGHT. Scrolls the wallpaper in a window there, until it is ended. The X server does
// the drawing: a browser with no graphics card could not keep up, and would take the processor from the recorder.
import { Connection } from '../../../native/x11/protocol/connection.ts';
import { copyArea, createGC } from '../../../native/x11/protocol/graphics.ts';
import { firstValueOf } from '../../../native/x11/protocol/queries.ts';
import { openPlainWindow } from '../../support/programs/plain-windows.ts';

/** Twice for each frame, so that no frame of either recorder finds the screen unchanged. */
const STEP = { ms: 16, rows: 3 };

const [left = 0, top = 0, width = 0, height = 0] = process.argv.slice(2).map(Number);
const x = new Connection();
const page = firstValueOf(x, x.root, '_XROOTPMAP_ID')!;
const window = openPlainWindow(x, { x: left, y: top, width, height, popup: true });
const context = x.newId();
x.tell(createGC(context, window));

function copy(from: number, to: number, rows: number): void {
  x.tell(copyArea(page, { x: 0, y: from, width, height: rows }, window, { x: 0, y: to }, context));
}

let offset = 0;
setInterval(() => {
  offset = (offset + STEP.rows) % height;
  copy(offset, 0, height - offset);
  copy(0, height - offset, offset);
}, STEP.ms);
console.log('scrolling');
