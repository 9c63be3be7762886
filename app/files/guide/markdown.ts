import { promises as fs } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { linkTo, markdownOf } from '../../../core/guide/export/markdown.ts';
import type { FinishedGuide } from '../../../core/guide/finished.ts';
import { folderError } from '../errors.ts';
import { beside, replaceFile } from '../write.ts';
import { PictureFolder } from './picture-folder.ts';
import { pngsOf, type Progress } from './pictures.ts';

/** In signs. With its ending it fits any file system, at four bytes a sign. */
const LONGEST_STEM = 56;
const LONGEST_READ = 2 ** 24;

/** Empty for what is no readable text file. */
async function textOf(path: string): Promise<string> {
  const found = await fs.stat(path).catch(() => null);
  return found?.isFile() && found.size <= LONGEST_READ ? fs.readFile(path, 'utf8').catch(() => '') : '';
}

const linksInto = (markdown: string, folder: string): boolean =>
  markdown.includes(`](${linkTo(folder)}/step-`);

/** The folder for the pictures of `path`, and any other that only the file there now has pictures in. */
async function foldersFor(path: string): Promise<{ own: string; earlier: string[] }> {
  const names = await fs.readdir(dirname(path));
  const replaced = await textOf(path);
  const self = await fs.realpath(path).catch(() => path);
  /** An export that was renamed keeps its pictures. */
  async function servesAnother(folder: string): Promise<boolean> {
    for (const name of names.filter((each) => /\.(md|markdown)$/i.test(each))) {
      const file = beside(path, name);
      if (linksInto(await textOf(file), folder) && (await fs.realpath(file)) !== self) return true;
    }
    return false;
  }
  async function isFree(folder: string): Promise<boolean> {
    const found = await fs.lstat(beside(path, folder)).catch(() => null);
    return !found || (found.isDirectory() && (linksInto(replaced, folder) || !(await servesAnother(folder))));
  }

  const stem = [...basename(path, extname(path))].slice(0, LONGEST_STEM).join('');
  let own = `${stem}-pictures`;
  for (let count = 2; !(await isFree(own)); count++) own = `${stem}-pictures-${count}`;
  const earlier: string[] = [];
  for (const name of names)
    if (name !== own && linksInto(replaced, name) && !(await servesAnother(name))) earlier.push(name);
  return { own, earlier };
}

/** Writes the pictures into a folder beside `path`, then the text, and then removes the pictures that it replaces. */
export async function writeMarkdown(path: string, guide: FinishedGuide, progress: Progress): Promise<void> {
  let folders: PictureFolder[] = [];
  const names: string[] = [];
  // As the file's contents, so that a file that cannot be written fails before any picture is made.
  async function* contents(): AsyncGenerator<Uint8Array> {
    const { own, earlier } = await foldersFor(path);
    folders = [own, ...earlier].map((name) => new PictureFolder(beside(path, name)));
    const digits = Math.max(2, String(guide.steps.length).length);
    for await (const { index, png } of pngsOf(guide, progress))
      names.push(await folders[0]!.add(String(index + 1).padStart(digits, '0'), png));
    yield Buffer.from(
      markdownOf(
        guide,
        names.map((name) => `${linkTo(own)}/${linkTo(name)}`),
      ),
    );
  }
  try {
    await replaceFile(path, contents());
  } catch (error) {
    await folders[0]?.takeBack();
    throw error;
  }
  // Where case does not count, two of these may be one folder, so each spares the new names.
  for (const folder of folders) {
    await folder.removeAllBut(names).catch((error: unknown) => {
      throw folderError(folder.path, error);
    });
  }
}
