// The time and memory that reading takes, beside Debian's Tesseract on one thread.
import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeImage } from '../../../app/files/encode.ts';
import { findSecrets } from '../../../app/recognition/index.ts';
import { endWaitingWorker } from '../../../app/recognition/workers.ts';
import { bareDocument } from '../../../core/document/document.ts';
import { crop, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { translate } from '../../../core/pixels/geometry.ts';
import { secretsInSnip } from '../../../core/recognition/secrets/in-snip.ts';
import { inScratchFolder, measureCommand } from '../command.ts';
import { median, medianTimes, type Figure } from '../figures.ts';
import { drawManual } from '../recognition/long-page.ts';
import { FURTHER_SCENES } from '../recognition/programs/further-scenes.ts';
import { shootPrograms } from '../recognition/programs/shoot.ts';

export const packages = ['test', 'reading'] as const;

/** Amid more text, of which the app reads a margin too. */
const SNIP = { x: 200, y: 96, width: 1000, height: 600 };
const SCREEN = { width: 1920, height: 1080 };
const LONG_PAGE = { width: 1200, height: 32_000 };
/** Three lines. */
const SCROLLED = 72;
const RUNS = 5;

export function run(): Promise<Figure[]> {
  return inScratchFolder(async (folder) => {
    const programs: Bitmap[] = [];
    for await (const { picture } of shootPrograms(1, FURTHER_SCENES.slice(-6))) programs.push(picture);
    const page = await drawManual({ width: 1400, height: 900 }, 16);
    return [
      ...(await besideTesseract(`${programs.length} real programs`, programs, folder)),
      ...(await besideTesseract('1920x1080 full of 11 px type', [await drawManual(SCREEN, 11)], folder)),
      ...(await secrets(page, folder)),
      ...(await longPage(folder)),
    ];
  });
}

async function saved(bitmap: Bitmap, folder: string): Promise<string> {
  await writeFile(join(folder, 'in.png'), await encodeImage(bitmap, 'png'));
  return 'in.png';
}

async function besideTesseract(name: string, pictures: readonly Bitmap[], folder: string): Promise<Figure[]> {
  const env = { ...process.env, OMP_THREAD_LIMIT: '1' };
  let [ours, theirs] = [0, 0];
  for (const picture of pictures) {
    const file = await saved(picture, folder);
    const times = await medianTimes(
      pictures.length > 1 ? 1 : 3,
      () => measureCommand(folder, ['ocr', file]),
      () => execFileSync('tesseract', [file, '-'], { cwd: folder, env, stdio: 'ignore' }),
    );
    ours += times[0]! / pictures.length;
    theirs += times[1]! / pictures.length;
  }
  return [
    { name: `ocr, ${name}: time`, value: ours, unit: 'ms' },
    { name: '  tesseract', value: theirs, unit: 'ms' },
    { name: '  ratio', value: ours / theirs, unit: 'x', atMost: 1 },
  ];
}

/** As the app does it for H, starting with no worker. */
async function secrets(page: Bitmap, folder: string): Promise<Figure[]> {
  const times: [number[], number[]] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    await endWaitingWorker();
    for (const [at, y] of [0, SCROLLED].entries()) {
      const [document, start] = [bareDocument(translate(SNIP, 0, y)), performance.now()];
      await secretsInSnip([{ origin: { x: 0, y: 0 }, bitmap: page }], document, (picture) =>
        findSecrets(picture, { isAlone: true }),
      );
      times[at]!.push(performance.now() - start);
    }
  }
  const [first, again] = times.map(median);
  const { ms } = measureCommand(folder, ['redact', await saved(crop(page, SNIP), folder), 'out.png'], RUNS);
  return [
    { name: 'Secrets in 1000x600 full of 16 px type: time', value: first!, unit: 'ms', atMost: 500 },
    { name: '  again, scrolled by three lines', value: again! / first!, unit: 'x', atMost: 0.2 },
    { name: '  by the command', value: ms, unit: 'ms', atMost: 500 },
  ];
}

async function longPage(folder: string): Promise<Figure[]> {
  const file = await saved(await drawManual(LONG_PAGE, 16), folder);
  return [
    ['ocr', file],
    ['redact', file, 'out.png'],
  ].flatMap((args): Figure[] => {
    const { ms, megabytes } = measureCommand(folder, args);
    return [
      { name: `${args[0]}, 1200x32000 full of 16 px type: time`, value: ms / 1000, unit: 's', atMost: 20 },
      { name: '  peak memory', value: megabytes, unit: 'MB', atMost: 400 },
    ];
  });
}
