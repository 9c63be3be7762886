import { dirname } from 'node:path';
import { ExplainedError } from '../../../../core/errors.ts';
import type { ScriptRecord } from '../../../../core/ipc/scripts.ts';
import { msg } from '../../../../core/language/message.ts';
import { noEdit } from '../../../../core/recording/clip.ts';
import { formatOfClip } from '../../../../core/recording/formats.ts';
import { replaceFile } from '../../../files/write.ts';
import type { Needs } from '../../services/index.ts';
import { clipOfDraft, closeClip, type Clip } from './draft/clip.ts';
import type { Draft } from './draft/drafts.ts';
import { Exporter } from '../../services/release/exporter.ts';
import { toKeep } from './keep.ts';
import type { RecordingOptions } from './live/plan.ts';

/** An MP4 is the recording itself. The others are made of it, and better from frames that have lost nothing. */
const EXACT_TRACK = { mp4: 'never', webm: 'ifCheap', gif: 'always' } as const;

export function scriptOptions({ path, fps, cursor, sound, duration }: ScriptRecord): RecordingOptions {
  const exact = EXACT_TRACK[formatOfClip(path)!];
  return { fps, cursor, sound, duration, exact, clicks: false, isForScript: true, countdown: 0 };
}

async function keepInHistory(
  { history }: Needs<'history'>,
  clip: Clip,
  exporter: Exporter,
  path: string,
): Promise<void> {
  if (!history.wants(clip.id)) return;
  const edit = noEdit(clip.facts);
  await history.keepClip(toKeep(clip, edit, clip.video, await exporter.picture(edit, 0)), { savedAs: path });
}

/** Writes the file that a command asked for. The history follows, and `kept` tells when. A failure leaves the draft. */
export async function writeForScript(
  services: Needs<'history'>,
  draft: Draft,
  path: string,
): Promise<{ kept: Promise<void> }> {
  const clip = await clipOfDraft(draft, dirname(path));
  if (!clip) throw new ExplainedError(msg('recorder.nothingRecorded'));
  const exporter = new Exporter(clip);
  const close = (): Promise<void> => exporter.close().then(() => closeClip(clip));
  try {
    const file = await exporter.file(noEdit(clip.facts), { format: formatOfClip(path)!, percent: 100 });
    await replaceFile(path, file.parts());
    await draft.remove();
  } catch (error) {
    await close();
    throw error;
  }
  const kept = keepInHistory(services, clip, exporter, path)
    .catch((error: unknown) => services.history.warn('recording', clip.id, error))
    .finally(close);
  return { kept };
}
