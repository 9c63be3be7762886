// The fonts that the model is trained on. They are unpacked into the cache, and never installed.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fetchPackage } from '../npm-pack.ts';
import { filesUnder, unpackDebian } from './debian.ts';

export interface Font {
  readonly file: string;
  /** Its PostScript name. */
  readonly name: string;
  readonly use: 'sans' | 'mono' | 'serif' | 'ja' | 'zh' | 'icons' | 'foreign';
  readonly hasCyrillic: boolean;
  /** How often it is chosen, against others of its use. */
  readonly weight: number;
}

type Source = readonly [use: Font['use'], weight: number, from: string, files: RegExp];

const WEB = /-latin-(?:400-normal|400-italic|600-normal|700-normal)\.woff2$/;

/**
 * Selawik, Carlito, Liberation, Nimbus, Inter and Inconsolata are close to the fonts of Windows and macOS. So are
 * IPA Gothic and M+ for Japanese, and Micro Hei and UMing, with its bitmaps, for Chinese.
 */
const SOURCES: readonly Source[] = [
  ['sans', 16, 'winstrap@0.5.12', /dist.*selawk\w*\.ttf$/],
  ['sans', 8, 'fonts-liberation', /LiberationSans-/],
  ['sans', 7, 'fonts-inter', /Inter-(?:Regular|Medium|SemiBold|Bold|Black|Italic|Light)\.otf$/],
  [
    'sans',
    6,
    'fonts-roboto-unhinted',
    /\/Roboto(?:Condensed)?-(?:Regular|Medium|Bold|Black|Italic|Light)\.ttf$/,
  ],
  ['sans', 6, 'fonts-dejavu-core', /DejaVuSans(?:-Bold)?\.ttf$/],
  ['sans', 5, 'fonts-open-sans', /OpenSans-(?:Regular|Semibold|Bold|Italic|Light)\.ttf$/],
  ['sans', 5, 'fonts-wine', /tahoma(?:bd)?\.ttf$/],
  ['sans', 4, 'fonts-noto-core', /NotoSans-(?:Regular|Bold|Italic)\.ttf$/],
  ['sans', 4, 'fonts-urw-base35', /NimbusSans-\w+\.otf$/],
  ['sans', 3, 'fonts-lato', /Lato-(?:Regular|Bold|Italic|Light)\.ttf$/],
  ['sans', 1, 'fonts-paratype', /PT[SC](?:55|75)F/],
  ['sans', 2, 'fonts-cantarell', /\.otf$/],
  ['sans', 2, 'fonts-crosextra-carlito', /\.ttf$/],
  ['sans', 3, '@fontsource/ubuntu@5.3.0', WEB],
  ['sans', 3, '@fontsource/source-sans-3@5.3.2', WEB],
  ['sans', 2, '@fontsource/ibm-plex-sans@5.3.0', WEB],
  ['sans', 2, '@fontsource/geist-sans@5.3.0', WEB],
  ['sans', 1, '@fontsource/nunito@5.3.1', WEB],
  ['sans', 2, '@fontsource/poppins@5.3.0', WEB],
  ['mono', 9, 'fonts-dejavu-core', /DejaVuSansMono/],
  ['mono', 7, '@fontsource/inconsolata@5.3.0', WEB],
  ['mono', 5, '@fontsource/cascadia-code@5.3.0', WEB],
  ['mono', 5, 'fonts-liberation', /LiberationMono-/],
  ['mono', 4, 'fonts-hack', /\.ttf$/],
  ['mono', 4, 'fonts-jetbrains-mono', /Mono-(?:Regular|Bold|Italic)\.ttf$/],
  ['mono', 4, 'fonts-firacode', /-(?:Regular|Bold|Light)\.ttf$/],
  ['mono', 4, '@fontsource/source-code-pro@5.3.1', WEB],
  ['mono', 4, '@fontsource/ubuntu-mono@5.3.0', WEB],
  ['mono', 4, '@fontsource/roboto-mono@5.3.0', WEB],
  ['mono', 4, 'fonts-urw-base35', /NimbusMonoPS-\w+\.otf$/],
  ['mono', 3, 'fonts-noto-mono', /\.ttf$/],
  ['mono', 2, 'fonts-terminus', /\.ttf$/],
  ['mono', 2, 'fonts-go', /Go-Mono/],
  ['mono', 2, '@fontsource/ibm-plex-mono@5.3.2', WEB],
  ['mono', 2, '@fontsource/geist-mono@5.3.0', WEB],
  ['mono', 1, 'fonts-mononoki', /\.[ot]tf$/],
  ['mono', 1, 'fonts-fantasque-sans', /Normal.*\.ttf$|truetype.*\.ttf$|opentype.*\.otf$/],
  ['serif', 4, 'fonts-liberation', /LiberationSerif-/],
  ['serif', 2, 'fonts-noto-core', /NotoSerif-/],
  ['serif', 1, 'fonts-dejavu-core', /DejaVuSerif/],
  ['serif', 3, 'fonts-urw-base35', /(?:C059|P052|URWBookman|URWGothic)-\w+\.otf$/],
  ['serif', 1, 'fonts-roboto-slab', /-(?:Regular|Bold)\.otf$/],
  ['ja', 10, 'fonts-noto-cjk', /SansCJK/],
  ['ja', 3, 'fonts-noto-cjk-extra', /SansCJK-(?:DemiLight|Light|Medium)/],
  ['ja', 1, 'fonts-noto-cjk', /SerifCJK/],
  ['ja', 4, 'fonts-ipafont-gothic', /\.ttf$/],
  ['ja', 4, 'fonts-morisawa-bizud-gothic', /\.ttf$/],
  ['ja', 3, 'fonts-mplus', /Mplus[12]-(?:Regular|Bold|Light)/],
  ['ja', 2, 'fonts-vlgothic', /\.ttf$/],
  ['ja', 2, 'fonts-motoya-l-cedar', /\.ttf$/],
  ['ja', 1, 'fonts-ipafont-mincho', /\.ttf$/],
  ['zh', 10, 'fonts-noto-cjk', /SansCJK/],
  ['zh', 4, 'fonts-noto-cjk-extra', /SansCJK-(?:DemiLight|Light|Medium)/],
  ['zh', 2, 'fonts-noto-cjk', /SerifCJK/],
  ['zh', 6, 'fonts-wqy-microhei', /\.ttc$/],
  ['zh', 4, 'fonts-wqy-zenhei', /\.ttc$/],
  ['zh', 3, 'fonts-arphic-uming', /\.ttc$/],
  ['zh', 1, 'fonts-arphic-gbsn00lp', /\.ttf$/],
  ['icons', 1, 'fonts-font-awesome', /truetype.*\.ttf$/],
  ['foreign', 1, 'fonts-noto-core', /NotoSans(?:Arabic|Hebrew|Thai|Devanagari)?-Regular\.ttf$/],
];

/** The names of the faces in a file, with the languages that each covers. */
function facesIn(file: string): { name: string; languages: string[] }[] {
  return execFileSync('fc-scan', ['--format', '%{postscriptname} %{lang}\n', file], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([name, languages = '']) => ({ name: name!, languages: languages.split('|') }));
}

export async function fetchFonts(): Promise<Font[]> {
  const fonts: Font[] = [];
  for (const [use, weight, from, pattern] of SOURCES) {
    const folder = await (from.includes('@') ? fetchPackage(from) : unpackDebian(from));
    const files = filesUnder(folder, /\.(?:[ot]tf|ttc|woff2)$/).filter((file) => pattern.test(file));
    if (files.length === 0) throw new Error(`${from} holds no font that matches ${pattern}.`);
    // Most text is set in the regular face.
    const shares = files.map((file) =>
      /bold|black|demi|ita|oblique|light|thin|medium|[67]00|wk\w|bd\./i.test(path.basename(file)) ? 1 : 6,
    );
    const total = shares.reduce((sum: number, share) => sum + share, 0);
    files.forEach((file, i) => {
      const faces = facesIn(file);
      const { name, languages } =
        faces.find((face) => use === 'zh' && face.name.includes('CJKsc')) ?? faces[0]!;
      const hasCyrillic = languages.includes('ru');
      fonts.push({ file, name, use, hasCyrillic, weight: (weight * shares[i]!) / total });
    });
  }
  return fonts;
}
