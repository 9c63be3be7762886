import { homedir } from 'node:os';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { recogniseText, type JobOptions } from '../../recognition/index.ts';
import type { LanguageChoice } from '../../recognition/jobs.ts';
import { writeClipboardText } from '../electron-compat.ts';
import { settings } from '../settings/store.ts';

export function chosenLanguages(): LanguageChoice {
  const { languages, languageFolder } = settings();
  return {
    languages: languages.split('+'),
    languageFolder: languageFolder.replace(/^~/, () => homedir()) || undefined,
  };
}

/** Resolves to the number of lines. With none, the clipboard stays as it is. */
export async function copyText(picture: Bitmap, options: JobOptions): Promise<number> {
  const { text, lines } = await recogniseText(picture, { ...chosenLanguages(), ...options });
  if (lines.length > 0) await writeClipboardText(text);
  return lines.length;
}
