import type { SnipDocument } from '../../../../../core/document/document.ts';
import { ExplainedError, reasonOf } from '../../../../../core/errors.ts';
import { newEntryId } from '../../../../../core/history/entry.ts';
import { msg } from '../../../../../core/language/message.ts';
import { clipDocument, FULL_MP4 } from '../../../../../core/recording/clip.ts';
import type { Container } from '../../../../files/editable/container.ts';
import { codeOf, readError } from '../../../../files/errors.ts';
import { Capture } from '../../../services/capture/capture.ts';
import { OpenFile } from '../../../services/capture/open-file.ts';
import { closeClip, type Recording } from '../../../services/capture/recording.ts';
import { EncoderJobs } from '../../../services/release/encoder-jobs.ts';
import { Exporter } from '../../../services/release/exporter.ts';
import { draftsFolder } from '../draft/drafts.ts';

export interface Playable {
  readonly file: OpenFile;
  close(): Promise<void>;
}

interface Opening {
  readonly edits?: SnipDocument;
  readonly signal?: AbortSignal;
  readonly shownLength?: () => Promise<number>;
}

/** Takes over `video`. */
async function recordingOf(
  kind: 'video' | 'gif',
  video: OpenFile,
  { edits, signal, shownLength }: Opening,
): Promise<Recording> {
  const jobs = new EncoderJobs({ video, exact: null });
  try {
    const whole = (await jobs.run({ task: 'facts', source: { kind, videoBytes: video.size } }, { signal }))
      .facts!;
    const shown = (await shownLength?.()) ?? Infinity;
    // An edit list is rounded, and some writers leave the last frame out of it.
    const facts = shown < whole.duration - 1.5 / whole.fps ? { ...whole, duration: shown } : whole;
    const takenAt = new Date();
    const clip = { kind, facts, video, exact: null, scratchFolder: await draftsFolder() } as const;
    return new Capture(newEntryId(takenAt), clip, clipDocument(facts, edits), {
      takenAt,
      onDesktop: false,
      isKept: true,
    });
  } catch (error) {
    await video.close();
    throw error;
  } finally {
    jobs.rest();
  }
}

async function open(file: string | Uint8Array, signal?: AbortSignal): Promise<Recording> {
  const { clipKindOf, shownLengthOf } = await import('../../../../files/clip-kind.ts');
  const found = await clipKindOf(file);
  if (!found) throw new ExplainedError(msg('clip.unknownFormat'));
  const video = await (typeof file === 'string'
    ? OpenFile.of(file)
    : OpenFile.copyOf([file], await draftsFolder()));
  return recordingOf(found === 'video' ? found : 'gif', video, {
    signal,
    shownLength: () => shownLengthOf(file),
  });
}

export async function recordingOfEditableFile(container: Container): Promise<Recording> {
  const { video, document } = await (
    await import('../../../../files/editable/recording.ts')
  ).readRecording(container);
  return recordingOf('video', await OpenFile.copyOf(video, await draftsFolder()), { edits: document });
}

/** An MP4, a WebM or a GIF from any program, by its path or its bytes. An error has `name` in it. */
export function recordingOfClipFile(
  name: string,
  file: string | Uint8Array,
  signal?: AbortSignal,
): Promise<Recording> {
  return open(file, signal).catch((cause: unknown) => {
    const reason = reasonOf(/^E[A-Z]+$/.test(codeOf(cause)) ? readError(cause) : cause);
    throw new ExplainedError(msg('problem.fileNotOpened', { name, reason }), { cause });
  });
}

/** A GIF cannot be sought in, so a window plays an MP4 of it. */
export async function playableCopyOf({ source, document }: Recording): Promise<Playable> {
  const exporter = new Exporter(source);
  try {
    return { file: (await exporter.file(document, FULL_MP4)).file, close: () => exporter.close() };
  } catch (error) {
    await closeClip(source);
    throw error;
  } finally {
    exporter.rest();
  }
}
