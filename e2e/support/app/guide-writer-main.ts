// The main process of guide-writer.ts: the app's own shell and writers, with jobs from standard input.
import { app, BrowserWindow } from 'electron';
import { createInterface } from 'node:readline';
import { richTextOf } from '../../../app/files/guide/rich-text.ts';
import { Clipboard } from '../../../app/main/services/clipboard.ts';
import { writeGuide } from '../../../app/main/services/guide-export/write.ts';
import { prepareElectron } from '../../../app/main/shell/lifecycle.ts';
import { confineSession } from '../../../app/main/shell/security.ts';
import { messageOf } from '../../../core/errors.ts';
import { parkClipboard } from '../../../native/index.ts';
import { guideOf, partOfScreen } from '../pictures/guides.ts';
import { readPicture } from '../pictures/pictures.ts';
import type { GuideJob, GuideOutcome } from './guide-writer.ts';

async function run({ sketch, screen, file, paper, mishap }: GuideJob): Promise<GuideOutcome> {
  const source = screen && (await readPicture(screen));
  const guide = guideOf(sketch, source ? (index, size) => partOfScreen(source, index, size) : undefined);
  const stop = new AbortController();
  function onStep(done: number): void {
    if (done !== mishap?.after) return;
    if (mishap.kind === 'abort') setTimeout(() => stop.abort(new Error('Aborted.')));
    else process.kill(BrowserWindow.getAllWindows()[0]!.webContents.getOSProcessId(), 'SIGKILL');
  }
  const start = performance.now();
  const work = file
    ? writeGuide(file.path, file.format, guide, { paper, onStep, signal: stop.signal })
    : richTextOf(guide).then((text) => new Clipboard().writeRichText(text));
  const error = await work.then(() => undefined, messageOf);
  return {
    error,
    seconds: (performance.now() - start) / 1000,
    windows: BrowserWindow.getAllWindows().length,
  };
}

async function serve(): Promise<void> {
  await app.whenReady();
  confineSession();
  for await (const line of createInterface(process.stdin))
    console.log(JSON.stringify(await run(JSON.parse(line) as GuideJob)));
  await parkClipboard();
  app.quit();
}

prepareElectron();
void serve();
