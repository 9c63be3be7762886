// Each format of a guide: 10 and 200 steps of 1280 by 720, of which every tenth is a whole 4K screen.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../build/paths.ts';
import { GUIDE_FORMATS, type GuideFormat } from '../../../core/guide/formats.ts';
import { startGuideWriter } from '../../support/app/guide-writer.ts';
import { startDesktop } from '../../support/desktops/desktop.ts';
import type { Figure } from '../figures.ts';
import { holdingsOf } from '../outside/usage.ts';

export const packages = ['test'];

const SCREEN = join(ROOT, 'docs/pictures/editor.png');
const [CROP, WHOLE] = [
  { width: 1280, height: 720 },
  { width: 3840, height: 2160 },
];
/** The 200 pictures take 1,327 MB when decoded. */
const MOST_MEMORY_MB = 400;
/** While it prints, Chromium keeps decoded pictures in memory that the system may take back. */
const MOST_FOR_PDF_MB = 600;

const memoryOf = (pid: number): number => holdingsOf(pid).pssMb;

async function measure(format: GuideFormat | 'copy', count: number): Promise<Figure[]> {
  const desktop = await startDesktop({ windowManager: false });
  let watch: NodeJS.Timeout | undefined;
  try {
    const writer = await startGuideWriter(desktop);
    await writer.run({
      sketch: { steps: [] },
      file: { path: join(desktop.home, 'start.html'), format: 'html' },
    });
    const before = memoryOf(writer.pid);
    let peak = before;
    watch = setInterval(() => (peak = Math.max(peak, memoryOf(writer.pid))), 200);
    const steps = Array.from({ length: count }, (_, index) => ({
      caption: `Click "Button ${index}"`,
      size: index % 10 === 9 ? WHOLE : CROP,
    }));
    const file = format === 'copy' ? undefined : { path: join(desktop.home, `guide.${format}`), format };
    const { seconds, error } = await writer.run({
      sketch: { title: 'A guide', steps },
      screen: SCREEN,
      file,
    });
    if (error) throw new Error(error);
    const size =
      file && format !== 'md' ? [{ name: '  file', value: statSync(file.path).size / 1e6, unit: 'MB' }] : [];
    return [
      { name: `${format}, ${count} steps`, value: seconds, unit: 's' },
      {
        name: '  more memory, at most',
        value: peak - before,
        unit: 'MB',
        atMost: format === 'pdf' ? MOST_FOR_PDF_MB : MOST_MEMORY_MB,
      },
      ...size,
    ];
  } finally {
    clearInterval(watch);
    await desktop.stop();
  }
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const format of [...GUIDE_FORMATS, 'copy'] as const)
    for (const count of [10, 200]) figures.push(...(await measure(format, count)));
  return figures;
}
