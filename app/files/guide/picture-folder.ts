import { createHash } from 'node:crypto';
import { promises as fs } from 'node:fs';
import { basename, sep } from 'node:path';
import { codeOf } from '../errors.ts';
import { createNewFile, sweepTemporaryFiles } from '../write.ts';

const OUR_NAME = /^step-\d+-([0-9a-f]{8})(?: \(\d+\))?\.png$/;

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex').slice(0, 8);

/**
 * The pictures beside a Markdown file. Each name ends in a digest of the content. So an earlier export stays whole
 * until the new one is, and a file that someone else made or changed is never taken for ours.
 */
export class PictureFolder {
  private readonly added: string[] = [];

  constructor(readonly path: string) {}

  /** Gives the file's name. */
  async add(position: string, png: Uint8Array): Promise<string> {
    let name = `step-${position}-${digestOf(png)}.png`;
    if (!(await this.isOurs(name))) {
      const file = await createNewFile(this.fileOf(name), png);
      this.added.push(file);
      name = basename(file);
    }
    return name;
  }

  /** Never throws: the user must hear why the export failed. */
  async takeBack(): Promise<void> {
    for (const file of this.added) await fs.unlink(file).catch(() => undefined);
    await this.removeIfEmpty();
  }

  /** Removes the pictures of earlier exports, which may show what has been hidden since. */
  async removeAllBut(used: readonly string[]): Promise<void> {
    const names = await fs.readdir(this.path).catch((error: unknown) => {
      if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return [];
      throw error;
    });
    for (const name of names)
      if (!used.includes(name) && (await this.isOurs(name))) await fs.unlink(this.fileOf(name));
    await sweepTemporaryFiles(this.path);
    await this.removeIfEmpty();
  }

  private fileOf(name: string): string {
    return this.path + sep + name;
  }

  private async isOurs(name: string): Promise<boolean> {
    const digest = OUR_NAME.exec(name)?.[1];
    const found = digest && (await fs.lstat(this.fileOf(name)).catch(() => null));
    return !!found && found.isFile() && digestOf(await fs.readFile(this.fileOf(name))) === digest;
  }

  private async removeIfEmpty(): Promise<void> {
    await fs.rmdir(this.path).catch(() => undefined);
  }
}
