// Text and codes drawn by other programs.
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { readPicture } from './pictures.ts';
import { run } from '../system/processes.ts';

export async function drawText(
  text: string,
  ink = 'black',
  paper = 'white',
  { font = 'DejaVu-Sans', size = 15 } = {},
): Promise<Bitmap> {
  const style = ['-background', paper, '-fill', ink, '-font', font, '-pointsize', String(size)];
  const margin = ['-bordercolor', paper, '-border', '12'];
  return readPicture(
    await run('convert', [...style, '-interline-spacing', '8', `label:${text}`, ...margin, 'png:-']),
  );
}

/** `options` go to zint. The code has no margin, and two pixels to a module unless they say otherwise. */
export async function drawCode(symbology: string, content: string, ...options: string[]): Promise<Bitmap> {
  const args = ['-b', symbology, '--direct', '--filetype=png', '--notext', '--noquietzones', ...options];
  return readPicture(await run('zint', [...args, '-d', content]));
}
