// The app's own texts, which the model was not trained on, in real programs and in each language.
import { Random } from '../../../../build/random.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { startDesktop } from '../../../support/desktops/desktop.ts';
import { editDistance } from '../score.ts';
import { draw } from './browser-scenes.ts';
import { gtk, pictureOf, qt } from './desktop-scenes.ts';
import type { Scene } from './scene.ts';
import { LOOKS } from './shoot.ts';

export const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt-BR', 'ru', 'ja', 'zh-CN'];

export interface Passage {
  readonly name: string;
  readonly language: string;
  readonly picture: Bitmap;
  readonly lines: readonly string[];
}

const LINES = 12;

const programsFor = (language: string): Record<string, Scene['show']> => ({
  Chromium: (lines, look) =>
    draw(
      `<html lang=${language} style="color-scheme:${look.isDark ? 'dark' : 'light'}"><body style="font:14px/1.6 'Liberation Sans';white-space:pre">${lines.join('\n').replaceAll('<', '&lt;')}`,
      look,
    ),
  GTK: (lines, look, desktop) =>
    pictureOf(
      desktop,
      '^scene$',
      [
        'zenity',
        '--title=scene',
        '--list',
        '--hide-header',
        '--width=700',
        '--height=640',
        '--column=a',
        '--',
        ...lines,
      ],
      { ...gtk(look), PANGO_LANGUAGE: language },
    ),
  Qt: (lines, look, desktop) =>
    pictureOf(
      desktop,
      '^scene',
      [
        'kdialog',
        '--title',
        'scene',
        '--geometry',
        '640x400',
        '--menu',
        ' ',
        ...lines.flatMap((line, i) => [String(i), line]),
      ],
      qt(look),
    ),
});

export async function* shootLanguages(seed: number): AsyncGenerator<Passage> {
  const random = new Random(seed);
  const desktop = await startDesktop({ width: 2400, height: 1400 });
  try {
    await desktop.xdotool('mousemove', 2399, 1399);
    for (const language of LANGUAGES) {
      const catalogue = (await import(`../../../../core/language/languages/${language}.ts`)) as {
        default: Record<string, string>;
      };
      const longest = /ja|zh/.test(language) ? 32 : 60;
      const texts = Object.values(catalogue.default).filter(
        (text) => text.length >= 4 && text.length <= longest && !/[{\n&]|^\W$|^-/.test(text),
      );
      for (const [program, show] of Object.entries(programsFor(language))) {
        const lines = Array.from({ length: LINES }, () => random.pick(texts));
        const look = random.pick(LOOKS);
        const picture = await show(lines, look, desktop);
        yield { name: `${program}, ${language}, ${look.scale * 100}%`, language, picture, lines };
      }
    }
  } finally {
    await desktop.stop();
  }
}

/** What the manual says is read as a plainer sign. */
export const plain = (text: string): string =>
  text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll('…', '...')
    .replaceAll('–', '-')
    .replace(/[^\S\n]/g, ' ');

/** For each line, the edit distance to the nearest that was read. */
export function wrongSigns(lines: readonly string[], read: string): number[] {
  const candidates = ['', ...plain(read).split('\n')];
  return lines.map((line) => Math.min(...candidates.map((other) => editDistance(plain(line), other))));
}
