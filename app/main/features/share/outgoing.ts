import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { plainName } from '../../../../core/settings/program-arguments.ts';
import { numbered } from '../../../files/write.ts';
import type { Needs } from '../../services/index.ts';
import type { Released } from '../../services/release/gate.ts';

/** A file that another program was given. */
interface Given {
  /** Of what it shows. */
  readonly digest: string;
  readonly folder: string;
  readonly path: string;
  /** Its format and size, if it is the one for drags and the clipboard. */
  readonly sharedAs?: string;
}

function digestOf(released: Released): string {
  const hash = createHash('sha1');
  if (released.kind !== 'picture') hash.update(released.revision);
  else hash.update(`${released.size.width} `).update(released.picture.data);
  return hash.digest('hex');
}

/**
 * Plain files for other programs, which may read them long after. They go once their capture is delivered as
 * something else, since they might show what that hides; when its history entry goes; and when the app quits.
 */
export class Outgoing {
  /** By the capture's id. */
  private readonly given = new Map<string, readonly Given[]>();
  private count = 0;

  constructor(private readonly services: Needs<'delivery' | 'history' | 'log' | 'saving'>) {
    const { delivery, history } = services;
    delivery.finished.add((released) => void history.inTurn(() => this.removeOthers(released)));
    history.changes.add(({ removed = [] }) => removed.forEach((id) => this.given.delete(id)));
  }

  /**
   * Stays untouched while what it shows does: a browser refuses to upload a file that changed after the drop. A `count`
   * over 1 goes into its name.
   */
  async shared(released: Released, count = 1): Promise<string> {
    const { history, saving } = this.services;
    // Not in turn, where the making of a video would hold the history up.
    const bytes = released.kind === 'file' ? (await released.files.output()).size : '';
    const sharedAs = `${saving.extensionOf(released, saving.sharedFormat)} ${released.size.width} ${bytes} ${count}`;
    const name = basename(saving.sharedName(released));
    return history.inTurn(async () => {
      const digest = digestOf(released);
      const same = this.given
        .get(released.id)
        ?.find((each) => each.digest === digest && each.sharedAs === sharedAs && existsSync(each.path));
      return (
        same?.path ?? this.write(released, count > 1 ? numbered(name, count) : name, { digest, sharedAs })
      );
    });
  }

  /** The same for several, which may land in one folder and so get names that differ. */
  async sharedTogether(releases: AsyncIterable<Released>): Promise<string[]> {
    const counts = new Map<string, number>();
    const paths: string[] = [];
    for await (const released of releases) {
      const name = basename(this.services.saving.sharedName(released)).toLowerCase();
      counts.set(name, (counts.get(name) ?? 0) + 1);
      paths.push(await this.shared(released, counts.get(name)));
    }
    return paths;
  }

  /** A copy for one run of a program, which may change it. */
  forProgram(released: Released): Promise<string> {
    const { history, saving } = this.services;
    const name = plainName(basename(saving.sharedName(released)));
    return history.inTurn(() => this.write(released, name, { digest: digestOf(released) }));
  }

  private async write(
    released: Released,
    name: string,
    facts: Pick<Given, 'digest' | 'sharedAs'>,
  ): Promise<string> {
    const { history, saving } = this.services;
    const { id } = released;
    const folder = join(id, String(++this.count));
    const path = await history.folder.writeOutgoing(
      folder,
      name,
      await saving.encode(released, saving.sharedFormat),
    );
    this.given.set(id, [...(this.given.get(id) ?? []), { ...facts, folder, path }]);
    return path;
  }

  private async removeOthers(released: Released): Promise<void> {
    const { history, log } = this.services;
    const given = this.given.get(released.id);
    if (!given) return;
    const digest = digestOf(released);
    this.given.set(
      released.id,
      given.filter((each) => each.digest === digest),
    );
    for (const { folder } of given.filter((each) => each.digest !== digest)) {
      // Windows keeps a file that a program has open. The next sweep gets it.
      await history.folder
        .removeOutgoing(folder)
        .catch((error: unknown) => log('A shared file could not be removed', error));
    }
  }
}
