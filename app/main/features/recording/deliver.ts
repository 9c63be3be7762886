import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ClipDestination } from '../../../../core/ipc/recording.ts';
import { msg } from '../../../../core/language/message.ts';
import { scaledSize, type ClipEdit, type ClipOutput } from '../../../../core/recording/clip.ts';
import { FORMAT_LABELS } from '../../../../core/recording/formats.ts';
import { createNewFile } from '../../../files/write.ts';
import type { Host } from '../../services/delivery/action.ts';
import { askDestination, type Destination } from '../../services/save-dialog.ts';
import type { Clip } from './draft/clip.ts';
import { Exporter, FULL_MP4 } from '../../services/release/exporter.ts';
import { originAfter, toKeep } from './keep.ts';
import type { OpenFile } from '../../services/capture/open-file.ts';
import type { RecordingParts } from './parts.ts';

/** Of the progress, when the history needs a file of its own as well. */
const FIRST_FILE_SHARE = 0.6;

export interface ClipOrder {
  readonly edit: ClipEdit;
  readonly output: ClipOutput;
  readonly to: ClipDestination;
}

export interface DeliveredFile {
  readonly path: string;
  readonly bytes: number;
}

interface Watcher {
  readonly host: Host;
  readonly signal: AbortSignal;
  onProgress(share: number): void;
}

/** Exports a clip, puts the file where it is wanted, and brings the history up to date. One order at a time. */
export class ClipDelivery {
  private readonly exporter: Exporter;

  /** `delivered` is the edit that the history, and the files that were handed out, hold now. */
  constructor(
    private readonly parts: RecordingParts,
    private readonly clip: Clip,
    private delivered: ClipEdit | null,
  ) {
    this.exporter = new Exporter(clip);
  }

  /** Null if the user backs out of the dialog. */
  async deliver(order: ClipOrder, watcher: Watcher): Promise<DeliveredFile | null> {
    const { clip, parts } = this;
    const { clipboard, history, saving } = parts;
    const { edit, output, to } = order;
    const named = { picture: scaledSize(clip.facts, output.percent), origin: originAfter(clip, edit) };
    const name = saving.proposedName(named, output.format);
    let chosen: Destination | null = null;
    if (to === 'saveAs') {
      const filters = [{ name: FORMAT_LABELS[output.format], extensions: [output.format] }];
      if (!(chosen = await askDestination(parts, named, watcher.host, filters, msg('dialog.saveRecording'))))
        return null;
    }
    try {
      const { file, forHistory } = await this.makeFiles(order, watcher);
      let savedAs = await chosen?.write(file.parts());
      if (to === 'save') {
        savedAs = await createNewFile(join(saving.folder, name), file.parts());
        saving.advanceCounter();
      }
      await this.keep(edit, forHistory, savedAs);
      const path =
        savedAs ??
        (await history.inTurn(() => history.folder.writeOutgoing(clip.id, basename(name), file.parts())));
      if (to === 'copy') await clipboard.writeFile(path);
      return { path, bytes: file.size };
    } finally {
      this.exporter.rest();
    }
  }

  close(): Promise<void> {
    return this.exporter.close();
  }

  /** The history holds an MP4 at full size, whatever was asked for. */
  private async makeFiles(
    { edit, output }: ClipOrder,
    { onProgress, signal }: Watcher,
  ): Promise<{ file: OpenFile; forHistory?: OpenFile }> {
    const { exporter } = this;
    const isKept = this.parts.history.wants(this.clip.id);
    const needsSecond = isKept && !isDeepStrictEqual(output, FULL_MP4) && !exporter.ready(edit, FULL_MP4);
    const first = needsSecond ? FIRST_FILE_SHARE : 1;
    onProgress(0);
    const file = await exporter.file(edit, output, (share) => onProgress(share * first), signal);
    if (!isKept) return { file };
    const forHistory = await exporter.file(
      edit,
      FULL_MP4,
      (share) => onProgress(first + share * (1 - first)),
      signal,
    );
    return { file, forHistory };
  }

  private async keep(
    edit: ClipEdit,
    video: OpenFile | undefined,
    savedAs: string | undefined,
  ): Promise<void> {
    const { clip } = this;
    const { history } = this.parts;
    const isSame = isDeepStrictEqual(edit, this.delivered);
    this.delivered = edit;
    // A file that was copied or dragged earlier may show what has been redacted since.
    if (!isSame) await history.inTurn(() => history.folder.removeOutgoing(clip.id));
    if (!video || (isSame && !savedAs)) return;
    await this.exporter.picture(edit, edit.start).then(
      (poster) => history.keepClip(toKeep(clip, edit, video, poster), { savedAs, keepOutgoing: true }),
      (error: unknown) => history.warn('recording', clip.id, error),
    );
  }
}
