import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { newEntryId } from '../../../../../core/history/entry.ts';
import type { ClipDocument, ClipFacts } from '../../../../../core/recording/clip.ts';
import { loadEdit } from '../../../../../core/recording/stored-edit.ts';
import { codeOf } from '../../../../files/errors.ts';
import { replaceFile } from '../../../../files/write.ts';
import { draftIdsIn } from '../../../services/capture/draft-ids.ts';
import { userDataFile } from '../../../shell/paths.ts';

const root = (): string => userDataFile('recordings');

/** A private folder for what has no better place. */
export async function draftsFolder(): Promise<string> {
  await mkdir(root(), { recursive: true, mode: 0o700 });
  return root();
}

/** A recording on disk, from its first frame until it has been delivered or discarded. */
export class Draft {
  readonly folder: string;
  /** The encoded picture and sound. */
  readonly journal: string;
  /** The same picture without loss, if that could be kept up. */
  readonly exact: string;
  /** The brightness of what the overlay showed, a byte a pixel, where boxes were drawn on that. */
  readonly selection: string;
  isRemoved = false;
  private readonly inTurn = pLimit(1);

  /** `id` becomes that of its history entry. */
  constructor(readonly id: string) {
    this.folder = join(root(), id);
    this.journal = join(this.folder, 'journal');
    this.exact = join(this.folder, 'exact');
    this.selection = join(this.folder, 'selection');
  }

  static async create(): Promise<Draft> {
    const draft = new Draft(newEntryId(new Date()));
    await mkdir(draft.folder, { recursive: true, mode: 0o700 });
    return draft;
  }

  /** Oldest first. */
  static async all(): Promise<Draft[]> {
    return (await draftIdsIn(root())).map((id) => new Draft(id));
  }

  /** So that what was redacted is still redacted after a crash. */
  keepEdit(edit: ClipDocument): Promise<void> {
    if (this.isRemoved) return Promise.resolve();
    return this.inTurn(() => replaceFile(join(this.folder, 'edit.json'), Buffer.from(JSON.stringify(edit))));
  }

  /** Null when it was never edited. */
  keptEdit(facts: ClipFacts): Promise<ClipDocument | null> {
    return readFile(join(this.folder, 'edit.json'), 'utf8').then(
      (text) => loadEdit(JSON.parse(text), facts),
      (error: Error) => (codeOf(error) === 'ENOENT' ? null : Promise.reject(error)),
    );
  }

  remove(): Promise<void> {
    this.isRemoved = true;
    return this.inTurn(() => rm(this.folder, { recursive: true, force: true }));
  }
}
