import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ExplainedError } from '../../../../../core/errors.ts';
import { msg } from '../../../../../core/language/message.ts';
import { originOf } from '../../../services/history/content.ts';
import { readVideo } from '../../../services/entries/entry-file.ts';
import type { History } from '../../../services/history/store.ts';
import type { Clip } from '../../../services/capture/clip.ts';
import { builtFile } from '../../../shell/paths.ts';
import { draftsFolder, type Draft } from './drafts.ts';
import type { MuxAnswer, MuxOrder } from './mux-messages.ts';
import { OpenFile } from '../../../services/capture/open-file.ts';
import { writeError } from '../../../services/capture/write-error.ts';

export type { Clip };

export async function closeClip({ video, exact }: Clip): Promise<void> {
  await Promise.all([video.close(), exact?.close()]);
}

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

async function clipIn(scratchFolder: string, draft: Draft): Promise<Clip | null> {
  let video: OpenFile | undefined;
  try {
    video = await OpenFile.scratch(scratchFolder);
    const found = await mux(draft, video);
    if (!found) return await video.close().then(() => null);
    const { takenAt, windowTitle, ...facts } = found;
    const exact = await OpenFile.of(draft.exact).catch(() => null);
    return {
      id: draft.id,
      facts,
      video,
      exact,
      scratchFolder,
      origin: { takenAt: new Date(takenAt), windowTitle, onDesktop: false },
    };
  } catch (error) {
    await video?.close();
    throw writeError('recording', error);
  }
}

/** Null when the draft ended before its first frame. `spareFolder` serves when the drafts' own disk is full. */
export async function clipOfDraft(draft: Draft, spareFolder: string): Promise<Clip | null> {
  return clipIn(await draftsFolder(), draft).catch((error: unknown) =>
    clipIn(spareFolder, draft).catch(() => Promise.reject(error as Error)),
  );
}

/** A copy, since the entry may be replaced or deleted while the clip is in use. */
export function clipOfEntry({ folder, inTurn }: History, id: string): Promise<Clip> {
  return inTurn(async () => {
    const entry = folder.entry(id);
    if (!entry?.clip) throw new ExplainedError(msg('historyStore.recordingGone'));
    const scratchFolder = await draftsFolder();
    const video = await OpenFile.scratch(scratchFolder);
    try {
      for await (const part of readVideo(folder.pathOf(id))) await video.write(part, video.size);
    } catch (error) {
      await video.close();
      throw writeError('workingCopy', error);
    }
    const { bytes, ...facts } = { width: entry.width, height: entry.height, ...entry.clip };
    return { id, facts, video, exact: null, scratchFolder, origin: originOf(entry) };
  });
}
