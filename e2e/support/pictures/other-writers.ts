import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { run } from '../system/processes.ts';

const ICC = '/usr/share/color/icc';

export const PROFILES = {
  srgb: `${ICC}/ghostscript/srgb.icc`,
  adobe: `${ICC}/compatibleWithAdobeRGB1998.icc`,
  proPhoto: `${ICC}/ghostscript/rommrgb.icc`,
  grey: `${ICC}/Gray-CIE_L.icc`,
  cmyk: `${ICC}/ghostscript/default_cmyk.icc`,
};

/** What a shell line prints, run in an empty folder that holds `inputs`. `out`, if the line writes that, is given instead. */
export async function madeBy(line: string, inputs: Record<string, Uint8Array>): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), 'blitsnip-made-'));
  try {
    for (const [name, bytes] of Object.entries(inputs)) await writeFile(join(folder, name), bytes);
    const printed = await run('sh', ['-ec', `cd "$0"; ${line}`, folder]);
    return await readFile(join(folder, 'out')).catch(() => printed);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** What ImageMagick prints for `line`, given an RGBA bitmap. */
export const magick = ({ width, height, data }: Bitmap, line: string): Promise<Buffer> =>
  run('convert', ['-size', `${width}x${height}`, '-depth', '8', 'rgba:-', ...line.split(' ')], {
    input: data,
  });
