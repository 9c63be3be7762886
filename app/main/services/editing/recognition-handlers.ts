import { shell } from 'electron';
import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { ScannedCode } from '../../../../core/recognition/types.ts';
import { readablePicture } from '../../../../core/recognition/visible.ts';
import { scanCodes, type ReadingOptions } from '../../../recognition/index.ts';
import type { Handlers } from '../../shell/ipc.ts';
import type { Snip } from '../capture/snip.ts';
import type { Needs } from '../index.ts';
import { boxesFor } from './document-handlers.ts';
import { shownCode } from './shown-code.ts';

/** How often a reading looks whether its snip is still open. */
const WATCH_MS = 100;

/** For a page that edits a snip. It has one reading at a time, which stops when `current` no longer gives that snip. */
export function recognitionHandlers(
  services: Needs<'clipboard' | 'recognition' | 'state'>,
  current: () => Snip | undefined,
): Handlers {
  const { clipboard, recognition } = services;
  let running: AbortController | undefined;
  let progress = 0;
  let codes: ScannedCode[] = [];

  async function withSnip<Result>(
    work: (snip: Snip, options: ReadingOptions) => Promise<Result>,
  ): Promise<Result> {
    const snip = current();
    if (!snip) throw new ExplainedError(msg('problem.snipClosed'));
    running?.abort();
    const reading = (running = new AbortController());
    progress = 0;
    const watch = setInterval(() => current() === snip || reading.abort(), WATCH_MS);
    try {
      const onProgress = (done: number): void => void (progress = done);
      return await work(snip, { signal: reading.signal, onProgress, isAlone: true });
    } finally {
      clearInterval(watch);
    }
  }

  const read = <Result>(
    work: (picture: Bitmap, options: ReadingOptions) => Promise<Result>,
  ): Promise<Result> =>
    withSnip(({ source, document }, options) => work(readablePicture(source, document), options));

  function codeAt(index: number): ScannedCode {
    const code = codes[index];
    if (!code) throw new ExplainedError(msg('problem.codeGone'));
    return code;
  }

  return {
    'recognition:copyText': () => read((picture, options) => recognition.copyText(picture, options)),
    'recognition:scan': async () => (codes = await read(scanCodes)).map(shownCode),
    'recognition:findSecrets': () =>
      withSnip(async (snip, options) => {
        const searched = snip.document;
        const found = boxesFor(services, await recognition.secretsIn(snip.source, searched, options));
        snip.noteSearch(
          searched,
          found.map(({ box }) => box.id),
        );
        return found;
      }),
    'recognition:words': () => read((picture, options) => recognition.words(picture, options)),
    'recognition:copyWords': (text) => clipboard.writeText(text),
    'recognition:progress': () => progress,
    'recognition:cancel': () => running?.abort(),
    'recognition:copyCode': (index) => clipboard.writeText(codeAt(index).text),
    async 'recognition:openCode'(index) {
      const { link } = shownCode(codeAt(index));
      if (!link) throw new ExplainedError(msg('problem.codeIsNoLink'));
      await shell.openExternal(link);
    },
  };
}
