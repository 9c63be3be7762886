// Takes one order after another, and keeps the model and the lines that it has read between them.
import { parentPort } from 'node:worker_threads';
import { reasonOf } from '../../core/errors.ts';
import { containsRect, inflate, intersect } from '../../core/pixels/geometry.ts';
import { without } from '../../core/recognition/code-areas.ts';
import { toOpaqueImage, type OpaqueImage } from '../../core/recognition/image.ts';
import { toLayout } from '../../core/recognition/layout.ts';
import { toText } from '../../core/recognition/order.ts';
import { countForeignWords, foreignBoxes, readingsOf, rowsOf } from '../../core/recognition/read.ts';
import type { Reader } from '../../core/recognition/reader.ts';
import { secretsIn } from '../../core/recognition/secrets/find.ts';
import { secretKindOf } from '../../core/recognition/secrets/in-codes.ts';
import type { Secret } from '../../core/recognition/types.ts';
import { orderWithWrappedCells } from '../../core/recognition/wrapped-cells.ts';
import { CODE_MARGIN } from './area-codes.ts';
import { stampOf } from './languages.ts';
import type { LanguageChoice, Report, Results, WorkOrder } from './messages.ts';
import { pauseOptimisers } from './optimisers.ts';
import { patternDetector } from './patterns.ts';
import { readPicture } from './picture.ts';
import { loadModel, openReader } from './reader.ts';
import { scanPicture } from './scan.ts';
import { take, Team, type Share, type Taken } from './team.ts';

function post(message: Report | Taken): void {
  if (Array.isArray(message) && message.length === 0) return;
  const returned = 'returned' in message && message.returned;
  parentPort?.postMessage(message, returned ? [returned.data.buffer as ArrayBuffer] : []);
}

let lastPercent = -1;
let open: { stamp: string; reader: Reader; team: Team } | undefined;

function report(done: number): void {
  const percent = Math.floor(done * 100);
  if (percent <= lastPercent) return;
  lastPercent = percent;
  post({ progress: percent / 100 });
}

async function openFor({
  languages,
  languageFolder,
  everyBuiltIn,
}: LanguageChoice): Promise<NonNullable<typeof open>> {
  const choice = { languages, languageFolder, everyBuiltIn };
  const stamp = stampOf(choice);
  if (open?.stamp === stamp) return open;
  const reader = await openReader(choice);
  return (open = { stamp, reader, team: new Team(reader, choice) });
}

async function secretsOf(image: OpaqueImage, order: WorkOrder, team: Team): Promise<Secret[]> {
  const wanted = { kinds: order.kinds, findOwn: patternDetector(order.patterns ?? []) };
  const { lines, codes: all } = await readPicture(image, team, true, report);
  const whole = { x: 0, y: 0, width: image.width, height: image.height };
  const codes = all.flatMap((code) => {
    const kind = secretKindOf(code, wanted);
    return kind ? { kind, box: intersect(inflate(code.box, CODE_MARGIN), whole)! } : [];
  });
  const written = secretsIn(readingsOf(lines, image), image, wanted, foreignBoxes(lines));
  const distinct = codes.filter(
    ({ box }, at) => !codes.slice(0, at).some((code) => containsRect(code.box, box)),
  );
  const apart = written.filter(({ box }) => !codes.some((code) => containsRect(code.box, box)));
  return [...apart, ...distinct].sort(({ box: a }, { box: b }) =>
    intersect({ ...a, x: b.x }, b) ? 0 : a.y - b.y,
  );
}

async function textOf(image: OpaqueImage, order: WorkOrder, team: Team): Promise<Results['text' | 'words']> {
  const { lines, codes } = await readPicture(image, team, false, report);
  const text = without(
    codes.map(({ box }) => box),
    lines,
  );
  if (order.task === 'words') return rowsOf(text, image);
  const foreignWords = countForeignWords(text);
  return {
    ...(order.layout ? toLayout(rowsOf(text, image, orderWithWrappedCells)) : toText(rowsOf(text, image))),
    ...(foreignWords > 0 && { foreignWords }),
  };
}

async function work(order: WorkOrder): Promise<Results[keyof Results]> {
  lastPercent = -1;
  report(0);
  const image = toOpaqueImage(order.bitmap, { inPlace: !order.isLent });
  if (order.isAlone) pauseOptimisers();
  if (order.task === 'codes') return scanPicture(image, report);
  // A label in a language that was not ticked marks a secret all the same.
  const { team } = await openFor({ ...order, everyBuiltIn: order.everyBuiltIn || order.task === 'secrets' });
  try {
    return await (order.task === 'secrets' ? secretsOf : textOf)(image, order, team);
  } finally {
    team.rest();
  }
}

async function answer(order: WorkOrder | Share): Promise<Report | Taken> {
  if (order.task === 'share') return take(order, (await openFor(order)).reader);
  const result = await work(order);
  report(1);
  return { result, returned: order.isLent ? order.bitmap : undefined };
}

// Nothing asks for it, but a library's next version must not get out either.
globalThis.fetch = () => Promise.reject(new Error('Recognition never uses the network.'));

loadModel();
parentPort?.on('message', (order: WorkOrder | Share) => {
  answer(order).then(post, (error: unknown) => post({ error: reasonOf(error) }));
});
