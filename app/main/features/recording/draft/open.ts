import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { loadDocument } from '../../../../../core/document/load.ts';
import { ExplainedError } from '../../../../../core/errors.ts';
import { msg } from '../../../../../core/language/message.ts';
import { clipDocument } from '../../../../../core/recording/clip.ts';
import { Capture } from '../../../services/capture/capture.ts';
import { OpenFile } from '../../../services/capture/open-file.ts';
import type { Recording } from '../../../services/capture/recording.ts';
import { writeError } from '../../../services/capture/write-error.ts';
import type { ReleasedFile } from '../../../services/release/gate.ts';
import { builtFile } from '../../../shell/paths.ts';
import { draftsFolder, type Draft } from './drafts.ts';
import type { MuxAnswer, MuxOrder } from './mux-messages.ts';

async function mux(draft: Draft, video: OpenFile): Promise<Extract<MuxAnswer, { facts: unknown }>['facts']> {
  const journal = await OpenFile.of(draft.journal);
  try {
    const workerData: MuxOrder = { journal: journal.handle.fd, video: video.handle.fd };
    // It ends by itself once it has answered.
    const worker = new Worker(builtFile('mux.worker.cjs'), { workerData, execArgv: [] });
    const [answer] = (await once(worker, 'message')) as [MuxAnswer];
    if ('error' in answer) throw Object.assign(new Error(), answer.error);
    video.size = (await video.handle.stat()).size;
    return answer.facts;
  } finally {
    await journal.close();
  }
}

async function recordingIn(scratchFolder: string, draft: Draft): Promise<Recording | null> {
  let video: OpenFile | undefined;
  try {
    video = await OpenFile.scratch(scratchFolder);
    const found = await mux(draft, video);
    if (!found) return await video.close().then(() => null);
    const { takenAt, windowTitle, document, hasEnd, ...facts } = found;
    const drawn = clipDocument(facts, document === undefined ? {} : loadDocument(document));
    // That of a recording which was cut off may end before the video does.
    const exact = hasEnd ? await OpenFile.of(draft.exact).catch(() => null) : null;
    const selection = await OpenFile.of(draft.selection).catch(() => undefined);
    const origin = { takenAt: new Date(takenAt), windowTitle, onDesktop: false };
    return new Capture(
      draft.id,
      { kind: 'recorded', facts, video, exact, selection, scratchFolder },
      drawn,
      origin,
    );
  } catch (error) {
    await video?.close();
    throw writeError('recording', error);
  }
}

/** Null when the draft ended before its first frame. `spareFolder` serves when the drafts' own disk is full. */
export async function recordingOfDraft(draft: Draft, spareFolder: string): Promise<Recording | null> {
  return recordingIn(await draftsFolder(), draft).catch((error: unknown) =>
    recordingIn(spareFolder, draft).catch(() => Promise.reject(error as Error)),
  );
}

/** A copy, since a history entry may be replaced or deleted while it is in use. */
export async function recordingOfFile(released: ReleasedFile): Promise<Recording> {
  const editable = await released.files.editable();
  const kept = editable?.video ?? (await released.files.video());
  if (!kept) throw new ExplainedError(msg('historyStore.recordingGone'));
  const scratchFolder = await draftsFolder();
  const video = await OpenFile.copyOf(kept.parts(), scratchFolder);
  const { width, height } = editable?.document.crop ?? released.clip;
  const facts = { ...released.clip, width, height };
  const clip = { kind: 'recorded', facts, video, exact: null, scratchFolder } as const;
  return new Capture(
    released.id,
    clip,
    clipDocument(facts, editable?.document),
    released.origin,
  ).asReleased();
}
