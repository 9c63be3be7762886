import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../../core/errors.ts';
import { containsRect, intersect } from '../../core/pixels/geometry.ts';
import { detailedAreas, poorlyReadAreas, without } from '../../core/recognition/code-areas.ts';
import { toLayout } from '../../core/recognition/layout.ts';
import { toText } from '../../core/recognition/order.ts';
import { toGrey, toOpaqueImage } from '../../core/recognition/image.ts';
import {
  countForeignWords,
  foreignBoxes,
  readingsOf,
  rowsOf,
  withLeftovers,
} from '../../core/recognition/read.ts';
import { secretsIn } from '../../core/recognition/secrets/find.ts';
import { findStrips } from '../../core/recognition/strips.ts';
import { orderWithWrappedCells } from '../../core/recognition/wrapped-cells.ts';
import { locateCodes, readCodes } from './codes.ts';
import { loadLanguages } from './languages.ts';
import type { WorkOrder, Report, Results } from './messages.ts';
import { patternDetector } from './patterns.ts';
import { findSecretCodes } from './secret-codes.ts';
import { help, readLines, type Share } from './team.ts';
import { openTesseract } from './tesseract.ts';

const post = (message: Report): void => parentPort?.postMessage(message);
const fail = (error: unknown): void => post({ error: reasonOf(error) });

let lastPercent = -1;

function report(done: number): void {
  const percent = Math.floor(done * 100);
  if (percent <= lastPercent) return;
  lastPercent = percent;
  post({ progress: percent / 100 });
}

async function work(order: WorkOrder): Promise<Results[keyof Results]> {
  report(0);
  const image = toOpaqueImage(order.bitmap);
  if (order.task === 'codes') return readCodes(image, report);
  const reader = await openTesseract(loadLanguages(order));
  report(0.05);
  // Finding the strips paints over dotted lines, which a code can hold.
  const grey = toGrey(image);
  const strips = findStrips(image);
  const first = await readLines(image, strips, order, reader, (done) => report(0.1 + 0.8 * done));
  const lines = withLeftovers(first, image, reader);
  if (order.task === 'secrets') {
    const wanted = { kinds: order.kinds, findOwn: patternDetector(order.patterns ?? []) };
    const codes = await findSecretCodes(grey, detailedAreas(grey, lines), wanted);
    const written = secretsIn(readingsOf(lines, image), image, wanted, foreignBoxes(lines));
    const apart = written.filter(({ box }) => !codes.some((code) => containsRect(code.box, box)));
    return [...apart, ...codes].sort(({ box: a }, { box: b }) =>
      intersect({ ...a, x: b.x }, b) ? 0 : a.y - b.y,
    );
  }
  const text = without(await locateCodes(grey, poorlyReadAreas(lines, image)), lines);
  if (order.task === 'words') return rowsOf(text, image);
  const foreignWords = countForeignWords(text);
  return {
    ...(order.layout ? toLayout(rowsOf(text, image, orderWithWrappedCells)) : toText(rowsOf(text, image))),
    ...(foreignWords > 0 && { foreignWords }),
  };
}

// Nothing asks for it, but a library's next version must not get out either.
globalThis.fetch = () => Promise.reject(new Error('Recognition never uses the network.'));

// A thread with nothing to wait for blocks until V8's background tasks are done, and one of those may be waiting
// for this thread to collect garbage. Loading WebAssembly is such a moment. The caller ends the thread.
setInterval(() => undefined, 1000);

const order = workerData as WorkOrder | Share;
if (order.task === 'share')
  void openTesseract(loadLanguages(order))
    .then((reader) => help(order, reader))
    .catch(fail);
else
  work(order).then((result) => {
    report(1);
    post({ result });
  }, fail);
