import { dirname } from 'node:path';
import { deferred } from '../../../../core/deferred.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import type { ScriptRecord } from '../../../../core/ipc/scripts.ts';
import { msg } from '../../../../core/language/message.ts';
import { formatOfClip } from '../../../../core/recording/formats.ts';
import { done, isDoneOrThrow } from '../../../../core/result.ts';
import { replaceFile } from '../../../files/write.ts';
import { closeClip } from '../../services/capture/recording.ts';
import { NO_HOST, type Action } from '../../services/delivery/action.ts';
import { keptIn } from '../../services/delivery/delivery.ts';
import type { Needs } from '../../services/index.ts';
import { Exporter } from '../../services/release/exporter.ts';
import type { Draft } from './draft/drafts.ts';
import { recordingOfDraft } from './draft/open.ts';
import type { RecordingOptions } from './live/plan.ts';
import { boxesAsChosen } from './secrets.ts';

/** An MP4 is the recording itself. The others are made of it, and better from frames that have lost nothing. */
const EXACT_TRACK = { mp4: 'never', webm: 'ifCheap', gif: 'always' } as const;

export function scriptOptions({ path, fps, cursor, sound, duration }: ScriptRecord): RecordingOptions {
  const exact = EXACT_TRACK[formatOfClip(path)!];
  return {
    fps,
    cursor,
    sound,
    duration,
    exact,
    clicks: false,
    shortcuts: false,
    isForScript: true,
    countdown: 0,
  };
}

/** Writes the file that a command asked for. The history follows, and `kept` tells when. A failure leaves the draft. */
export async function writeForScript(
  services: Needs<'delivery' | 'gate' | 'history' | 'recognition' | 'state'>,
  draft: Draft,
  path: string,
): Promise<{ kept: Promise<unknown> }> {
  const { delivery, gate, history } = services;
  const recording = await recordingOfDraft(draft, dirname(path));
  if (!recording) throw new ExplainedError(msg('recorder.nothingRecorded'));
  const exporter = new Exporter(recording.source);
  const close = (): Promise<void> => exporter.close().then(() => closeClip(recording.source));
  if (gate.isSearchOwed(recording)) {
    const boxes = await boxesAsChosen(services, recording, exporter.follower).catch(
      async (error: unknown) => {
        await close();
        throw error;
      },
    );
    recording.propose({ ...recording.document, annotations: [...recording.document.annotations, ...boxes] });
  }
  const output = { format: formatOfClip(path)!, percent: 100 } as const;
  const file = gate.file(recording, exporter, output, { wantsVideo: history.wants(draft.id) });
  const written = deferred();
  const run: Action = async () => {
    await replaceFile(path, (await file.files.outputAlone()).parts());
    await draft.remove();
    written.resolve();
    return done({ savedAs: path });
  };
  const kept = delivery
    .deliverFile(file, [{ name: '--output', run }], NO_HOST)
    .then((result) => (isDoneOrThrow(result) ? keptIn(result.value) : undefined))
    .finally(close);
  await Promise.race([written.promise, kept]);
  return { kept };
}
