import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../core/errors.ts';
import { toText } from '../../core/recognition/order.ts';
import { toPicture } from '../../core/recognition/picture.ts';
import { readPicture, STRETCHES } from '../../core/recognition/read.ts';
import { secretsIn } from '../../core/recognition/secrets/find.ts';
import { readCodes } from './codes.ts';
import type { WorkOrder, Message, Results } from './messages.ts';
import { loadLanguage } from './languages.ts';
import { patternDetector } from './patterns.ts';
import { openTesseract } from './tesseract.ts';

const post = (message: Message): void => parentPort?.postMessage(message);

let lastPercent = -1;

function report(done: number): void {
  const percent = Math.floor(done * 100);
  if (percent <= lastPercent) return;
  lastPercent = percent;
  post({ progress: percent / 100 });
}

async function work({
  task,
  bitmap,
  languages,
  languageFolder,
  patterns = [],
}: WorkOrder): Promise<Results[keyof Results]> {
  report(0);
  if (task === 'codes') return readCodes(toPicture(bitmap), report);
  const names = new Set(languages?.length ? languages : ['eng']);
  const reader = await openTesseract([...names].map((name) => loadLanguage(name, languageFolder)));
  report(0.05);
  const stretches = task === 'text' ? STRETCHES.once : STRETCHES.twice;
  const readings = readPicture(toPicture(bitmap), reader, stretches, (done) => report(0.1 + 0.89 * done));
  return task === 'text' ? toText(readings[0]!) : secretsIn(readings, bitmap, patternDetector(patterns));
}

// Nothing asks for it, but a library's next version must not get out either.
globalThis.fetch = () => Promise.reject(new Error('Recognition never uses the network.'));

work(workerData as WorkOrder).then(
  (result) => {
    report(1);
    post({ result });
  },
  (error: unknown) => post({ error: messageOf(error) }),
);
