// The fonts that the model is trained on. They are unpacked into the cache, and never installed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { cachedFolder } from '../cache.ts';
import { fetchPackage } from '../npm-pack.ts';

export interface Font {
  readonly file: string;
  readonly use: 'sans' | 'mono' | 'serif' | 'icons' | 'foreign';
  /** How often it is chosen, against others of its use. */
  readonly weight: number;
}

type Source = readonly [use: Font['use'], weight: number, from: string, files: RegExp];

const WEB = /-latin-(?:400-normal|400-italic|600-normal|700-normal)\.woff2$/;

/** Selawik, Carlito, Liberation, Nimbus, Inter and Inconsolata are close to the fonts of Windows and macOS. */
const SOURCES: readonly Source[] = [
  ['sans', 16, 'winstrap@0.5.12', /dist.*selawk\w*\.ttf$/],
  ['sans', 8, 'fonts-liberation', /LiberationSans-/],
  ['sans', 7, 'fonts-inter', /Inter-(?:Regular|Medium|SemiBold|Bold|Italic|Light)\.otf$/],
  ['sans', 6, 'fonts-roboto-unhinted', /\/Roboto(?:Condensed)?-(?:Regular|Medium|Bold|Italic|Light)\.ttf$/],
  ['sans', 6, 'fonts-dejavu-core', /DejaVuSans(?:-Bold)?\.ttf$/],
  ['sans', 5, 'fonts-open-sans', /OpenSans-(?:Regular|Semibold|Bold|Italic|Light)\.ttf$/],
  ['sans', 5, 'fonts-wine', /tahoma(?:bd)?\.ttf$/],
  ['sans', 4, 'fonts-noto-core', /NotoSans-(?:Regular|Bold|Italic)\.ttf$/],
  ['sans', 4, 'fonts-urw-base35', /NimbusSans-\w+\.otf$/],
  ['sans', 3, 'fonts-lato', /Lato-(?:Regular|Bold|Italic|Light)\.ttf$/],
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
  ['icons', 1, 'fonts-font-awesome', /truetype.*\.ttf$/],
  ['foreign', 1, 'fonts-noto-core', /NotoSans(?:Arabic|Hebrew|Thai|Devanagari)?-Regular\.ttf$/],
];

function unpackDebian(name: string): Promise<string> {
  return cachedFolder(name, (scratch) => {
    execFileSync('apt-get', ['-qq', 'download', name], { cwd: scratch, stdio: 'pipe' });
    const [archive] = readdirSync(scratch);
    mkdirSync(path.join(scratch, 'files'));
    execFileSync('dpkg-deb', ['--extract', archive!, 'files'], { cwd: scratch });
    return Promise.resolve(path.join(scratch, 'files'));
  });
}

export async function fetchFonts(): Promise<Font[]> {
  const fonts: Font[] = [];
  for (const [use, weight, from, pattern] of SOURCES) {
    const folder = await (from.includes('@') ? fetchPackage(from) : unpackDebian(from));
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name))
      .filter((file) => pattern.test(file) && /\.(?:[ot]tf|woff2)$/.test(file))
      .sort();
    if (files.length === 0) throw new Error(`${from} holds no font that matches ${pattern}.`);
    // Most text is set in the regular face.
    const shares = files.map((file) =>
      /bold|demi|ita|oblique|light|thin|medium|[67]00|wk\w|bd\./i.test(path.basename(file)) ? 1 : 6,
    );
    const total = shares.reduce((sum: number, share) => sum + share, 0);
    fonts.push(...files.map((file, i) => ({ file, use, weight: (weight * shares[i]!) / total })));
  }
  return fonts;
}
