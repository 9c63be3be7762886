import { shell } from 'electron';
import type { Bitmap, PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import type { SnipDocument } from '../../../core/document/document.ts';
import { translate } from '../../../core/pixels/geometry.ts';
import type { ScannedCode } from '../../../core/recognition/types.ts';
import { readablePicture } from '../../../core/recognition/visible.ts';
import { findSecrets, scanCodes, type JobOptions } from '../../recognition/index.ts';
import { writeClipboardText } from '../electron-compat.ts';
import type { Handlers } from '../ipc.ts';
import { settings } from '../settings/store.ts';
import { chosenLanguages, copyText } from './engine.ts';
import { shownCode } from './shown-code.ts';

/** How often a job looks whether its snip is still open. */
const WATCH_MS = 100;

/** For a page that edits a snip. It has one job at a time, which stops when `source` no longer gives that snip. */
export function recognitionHandlers(source: () => readonly PlacedBitmap[] | undefined): Handlers {
  let running: AbortController | undefined;
  let progress = 0;
  let codes: ScannedCode[] = [];

  async function read<Result>(
    document: SnipDocument,
    work: (picture: Bitmap, options: JobOptions) => Promise<Result>,
  ): Promise<Result> {
    const pieces = source();
    if (!pieces) throw new Error('The snip has closed.');
    running?.abort();
    const job = (running = new AbortController());
    progress = 0;
    const watch = setInterval(() => source()?.[0]?.bitmap === pieces[0]?.bitmap || job.abort(), WATCH_MS);
    try {
      const onProgress = (done: number): void => void (progress = done);
      return await work(readablePicture(pieces, document), { signal: job.signal, onProgress });
    } finally {
      clearInterval(watch);
    }
  }

  function codeAt(index: number): ScannedCode {
    const code = codes[index];
    if (!code) throw new Error('That code is gone. Scan again.');
    return code;
  }

  return {
    'recognition:copyText': (document) => read(document, copyText),
    'recognition:scan': async (document) => (codes = await read(document, scanCodes)).map(shownCode),
    async 'recognition:findSecrets'(document) {
      const secrets = await read(document, (picture, options) =>
        findSecrets(picture, { ...chosenLanguages(), patterns: settings().secretPatterns, ...options }),
      );
      return secrets.map(({ kind, box }) => ({
        kind,
        box: translate(box, document.crop.x, document.crop.y),
      }));
    },
    'recognition:progress': () => progress,
    'recognition:cancel': () => running?.abort(),
    'recognition:copyCode': (index) => writeClipboardText(codeAt(index).text),
    async 'recognition:openCode'(index) {
      const { link } = shownCode(codeAt(index));
      if (!link) throw new Error('That code is not a web link.');
      await shell.openExternal(link);
    },
  };
}
