import { messageOf } from '../../core/errors.ts';
import { pageBreaker } from '../../core/layout/page-breaks.ts';
import { layOutPrint, paperOfCountry, SCREEN_DPI } from '../../core/layout/print-layout.ts';
import { readInBands } from '../../core/recognition/read-in-bands.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Picture } from '../../core/pixels/raster/picture.ts';
import type { Row } from '../../core/recognition/types.ts';
import { streamPdf } from '../files/pdf/write.ts';
import { gather } from '../files/stream.ts';
import { locateWords, MAX_RECOGNITION_PIXELS } from '../recognition/index.ts';
import type { PdfFlags } from './output-flags.ts';
import { Progress } from './progress.ts';

/** More can only be a slip of the finger. */
const MAX_PAGES = 10_000;

/** Node's own locale says `en-US` where a Unix one names no country. */
function country({ LC_ALL, LC_PAPER, LANG }: NodeJS.ProcessEnv): string {
  const locale =
    process.platform === 'win32'
      ? Intl.DateTimeFormat().resolvedOptions().locale
      : LC_ALL || LC_PAPER || LANG;
  return /[-_]([A-Z]{2})\b/.exec(locale ?? '')?.[1] ?? '';
}

async function readText(
  bitmap: Bitmap,
  { lang, langDir }: PdfFlags,
  progress: Progress,
  signal?: AbortSignal,
): Promise<Row[]> {
  try {
    return await readInBands(bitmap, MAX_RECOGNITION_PIXELS, (band, top) => {
      const onProgress = (done: number): void =>
        progress.show('reading the text', (top + done * band.height) / bitmap.height);
      return locateWords(band, { languages: lang, languageFolder: langDir, onProgress, signal });
    });
  } catch (cause) {
    signal?.throwIfAborted();
    throw new Error(`${messageOf(cause)} With --no-text, the PDF is written without reading its text.`, {
      cause,
    });
  } finally {
    progress.clear();
  }
}

/** The finished picture on pages, with the text that can be read in it. */
export async function* streamSearchablePdf(
  picture: Picture,
  flags: PdfFlags,
  signal?: AbortSignal,
  progress = new Progress(),
): AsyncGenerator<Uint8Array> {
  const { paper = paperOfCountry(country(process.env)), dpi, text } = flags;
  const bitmap = await gather(picture);
  const options = { paper, scale: dpi ? 'true' : 'fit' } as const;
  const layout = layOutPrint(bitmap, options, (dpi ?? SCREEN_DPI) / SCREEN_DPI, pageBreaker(bitmap));
  const { length } = layout.pages;
  if (length > MAX_PAGES)
    throw new Error(`That makes ${length} pages, and ${MAX_PAGES} is the most. Give a higher --dpi.`);
  yield* streamPdf(
    bitmap,
    layout,
    text === false ? [] : await readText(bitmap, flags, progress, signal),
    signal,
  );
}
