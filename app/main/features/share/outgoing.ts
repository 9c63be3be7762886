import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { plainName } from '../../../../core/settings/program-arguments.ts';
import type { Needs } from '../../services/index.ts';
import type { FlatSnip } from '../../services/capture/snip.ts';

/** The files that other programs were given of one snip. */
interface Given {
  /** Of the picture that they show. */
  readonly digest: string;
  readonly folders: string[];
  /** The one for drags and the clipboard, and its format. */
  shared?: { readonly path: string; readonly format: string };
}

const digestOf = ({ width, data }: Bitmap): string =>
  createHash('sha1').update(`${width} `).update(data).digest('hex');

/**
 * Plain files of snips, for other programs, which may read them long after. They go once the snip has become another
 * picture, since they might show what that hides; when its history entry goes; and when the app quits.
 */
export class Outgoing {
  private readonly given = new Map<string, Given>();
  private count = 0;

  constructor(private readonly services: Needs<'delivery' | 'history' | 'log' | 'saving'>) {
    const { delivery, history } = services;
    delivery.finished.add((flat) => {
      if (this.given.has(flat.id)) void history.inTurn(() => this.givenOf(flat));
    });
    history.changes.add(({ removed = [] }) => {
      for (const id of removed) if (this.given.has(id)) void history.inTurn(() => this.remove(id));
    });
  }

  /** Stays untouched while the picture does: a browser refuses to upload a file that changed after the drop. */
  shared(flat: FlatSnip): Promise<string> {
    const { history, saving } = this.services;
    return history.inTurn(async () => {
      const given = await this.givenOf(flat);
      const format = saving.sharedFormat;
      if (given.shared?.format !== format || !existsSync(given.shared.path))
        given.shared = { format, path: await this.write(flat, given, basename(saving.sharedName(flat))) };
      return given.shared.path;
    });
  }

  /** A copy for one run of a program, which may change it. */
  forProgram(flat: FlatSnip): Promise<string> {
    const { history, saving } = this.services;
    const name = plainName(basename(saving.sharedName(flat)));
    return history.inTurn(async () => this.write(flat, await this.givenOf(flat), name));
  }

  private async givenOf({ id, picture }: FlatSnip): Promise<Given> {
    const digest = digestOf(picture);
    if (this.given.get(id)?.digest !== digest) {
      await this.remove(id);
      this.given.set(id, { digest, folders: [] });
    }
    return this.given.get(id)!;
  }

  private async write({ id, picture }: FlatSnip, { folders }: Given, name: string): Promise<string> {
    const { history, saving } = this.services;
    // Not the entry's own folder, which the history empties whenever it writes the entry.
    const folder = `${id}-${++this.count}`;
    folders.push(folder);
    return history.folder.writeOutgoing(folder, name, await saving.encode(picture, saving.sharedFormat));
  }

  private async remove(id: string): Promise<void> {
    const { history, log } = this.services;
    const folders = this.given.get(id)?.folders ?? [];
    this.given.delete(id);
    for (const folder of folders) {
      // Windows keeps a file that a program has open. The next sweep gets it.
      await history.folder
        .removeOutgoing(folder)
        .catch((error: unknown) => log('A shared file could not be removed', error));
    }
  }
}
