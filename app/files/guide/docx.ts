import { Packer } from 'docx';
import { unzipSync, Zip, ZipDeflate } from 'fflate';
import { wordDocumentOf } from './docx-document.ts';
import { pngsOf } from './pictures.ts';
import type { GuideStream } from './write.ts';

/**
 * The library wants all pictures at once, and compresses them again without a pause. So it gets each step's index
 * in place of its picture, and the pictures go into the archive afterwards, one at a time.
 */
export const streamDocx: GuideStream = async function* (guide, { paper, ...progress }) {
  const document = wordDocumentOf(guide, paper, (index) => Buffer.from(String(index)));
  const parts = unzipSync(await Packer.toBuffer(document));

  const written: Uint8Array[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    written.push(bytes);
  });
  function add(name: string, bytes: Uint8Array, level: 0 | 6): void {
    const entry = new ZipDeflate(name, { level });
    archive.add(entry);
    entry.push(bytes, true);
  }

  const pictureNames: string[] = [];
  for (const [name, bytes] of Object.entries(parts)) {
    if (name.startsWith('word/media/')) pictureNames[Number(Buffer.from(bytes).toString())] = name;
    else add(name, bytes, 6);
  }
  for await (const { index, png } of pngsOf(guide, progress)) {
    add(pictureNames[index]!, png, 0);
    yield Buffer.concat(written.splice(0));
  }
  archive.end();
  yield Buffer.concat(written);
};
