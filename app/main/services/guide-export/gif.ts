import { TRAILER } from '../../../../core/recording/gif/blocks.ts';
import { picturesOf } from '../../../files/guide/pictures.ts';
import type { GuideStream } from '../../../files/guide/write.ts';
import { ExportPage } from './export-page.ts';

/** The page draws and encodes each frame, which keeps the main process free. */
export const streamGif: GuideStream = async function* (guide, progress) {
  if (guide.steps.length === 0) throw new Error('A GIF needs at least one step.');
  const page = new ExportPage(progress.signal);
  try {
    yield* await page.run({
      kind: 'slides',
      title: guide.title,
      language: guide.language,
      steps: guide.steps.map(({ number, caption, size, screenScale }) => ({
        number,
        caption,
        size,
        screenScale,
      })),
    });
    for await (const { index, picture } of picturesOf(guide, progress))
      yield* await page.run({ kind: 'slide', index, picture });
    yield TRAILER;
  } finally {
    page.close();
  }
};
