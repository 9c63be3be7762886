import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '../../../../core/errors.ts';
import { joined, msg } from '../../../../core/language/message.ts';
import type { PrintLayout } from '../../../../core/layout/print-layout.ts';
import { readInBands } from '../../../../core/recognition/read-in-bands.ts';
import type { Row } from '../../../../core/recognition/types.ts';
import { attempt, CANCELLED, done, type Result } from '../../../../core/result.ts';
import { MAX_RECOGNITION_PIXELS } from '../../../recognition/index.ts';
import type { Delivered, Host } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import type { ReleasedPicture } from '../../services/release/gate.ts';
import { askDestination } from '../../services/save-dialog.ts';
import { savedToast } from '../../services/saving.ts';
import type { Toasts } from '../../services/toasts.ts';

export type PdfNeeds = Needs<'log' | 'recognition' | 'saving' | 'state' | 'toasts'>;

/** A shorter wait gets no message. */
const QUIET_MS = 300;

/** A long page takes a while, so the user is told, and may do without the text. */
async function waitForText<Text>(toasts: Toasts, reading: Promise<Text>, skip: () => void): Promise<Text> {
  if (await Promise.race([reading.then(() => true), sleep(QUIET_MS, false)])) return reading;
  const buttons = [{ label: msg('pdf.skipText'), run: skip }];
  const title = msg('common.readingText');
  return reading.finally(toasts.keep({ tone: 'busy', title, detail: msg('pdf.whyReading'), buttons }));
}

/** The text is read from the release, and so holds nothing hidden. `abandoned` tells that the PDF is no longer wanted. */
export async function savePdf(
  services: PdfNeeds,
  snip: ReleasedPicture,
  host: Host,
  layout: PrintLayout,
  abandoned?: AbortSignal,
): Promise<Result<Delivered>> {
  const { log, recognition, toasts } = services;
  const skipping = new AbortController();
  const signal = AbortSignal.any([skipping.signal, ...(abandoned ? [abandoned] : [])]);
  // It goes on while the user chooses a name.
  const reading = attempt<Row[]>(async () =>
    done(
      await readInBands(snip.picture, MAX_RECOGNITION_PIXELS, (band) => recognition.words(band, { signal })),
    ),
  );
  try {
    const destination = await askDestination(services, snip, host, [{ name: 'PDF', extensions: ['pdf'] }]);
    if (!destination) return CANCELLED;
    const text = await waitForText(toasts, reading, () => skipping.abort());
    if (abandoned?.aborted) return CANCELLED;

    const { streamPdf } = await import('../../../files/pdf/write.ts');
    const path = await destination.write(
      streamPdf(snip.picture, layout, text.outcome === 'done' ? text.value : []),
    );
    const toast = savedToast(path);
    if (text.outcome !== 'failed' || signal.aborted) return done({ savedAs: path, toast });
    void log("A PDF's text could not be read", text.error);
    const detail = joined([toast.detail!, reasonOf(text.error)], 'lines');
    return done({
      savedAs: path,
      toast: { ...toast, tone: 'problem', title: msg('pdf.savedWithoutText'), detail },
    });
  } finally {
    skipping.abort();
  }
}
