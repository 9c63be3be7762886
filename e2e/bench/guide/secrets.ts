// Plants secrets in three toolkits, takes a guide in each format, and has other programs look for them.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../../build/random.ts';
import { centre } from '../../../core/pixels/geometry.ts';
import { countColours } from '../../support/app/guide.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { readPicture } from '../../support/pictures/pictures.ts';
import { waitForWindow } from '../../support/programs/programs.ts';
import { SEED } from '../clips/commands.ts';
import type { Figure } from '../figures.ts';
import { FULL_HD } from '../outside/options.ts';
import { maker } from '../recognition/programs/scene.ts';
import { startProgram } from './program.ts';
import { clickAt, guideOf, onStage, startPage, type Stage } from './stage.ts';
import type { Control } from './control.ts';

/** Nothing else on the screen has this colour. */
const MAGENTA = '#d000d0';
/** So many characters of a secret in a row count as a leak. */
const PIECE = 8;
const PLACES = { GTK: [900, 60], Qt: [900, 480] } as const;

const fromPdf = 'pdftotext "$1" - && pdftoppm -r 96 -png "$1" page';

/** Each prints the text of the file `$1`, and leaves its pictures in the folder that it runs in. */
const OPENERS = {
  md: 'cmark-gfm "$1" && find "$(dirname "$1")" -name "*.png" -not -path "$PWD/*" -exec cp {} . \\;',
  html: `python3 -c 'import base64, re, sys
page = open(sys.argv[1]).read()
for n, data in enumerate(re.findall("base64,([^\\"]+)", page)): open(f"{n}.png", "wb").write(base64.b64decode(data))
print(re.sub("base64,[^\\"]+", "", page))' "$1"`,
  pdf: fromPdf,
  docx: `soffice --headless --convert-to pdf "$1" && set -- guide.pdf && ${fromPdf}`,
  gif: 'convert "$1" -coalesce frame.png',
};

type Format = keyof typeof OPENERS;

async function plant(
  stage: Stage,
  folder: string,
): Promise<{ planted: string[]; ticks: Control[]; close(): Promise<void> }> {
  const { desktop } = stage;
  const made = maker(new Random(SEED));
  const planted: string[] = [];
  const coloured = (text: string, attribute: string): string =>
    text.replace(
      /«(.*?)»/g,
      (_, secret: string) => (planted.push(secret), `<span ${attribute}>${secret}</span>`),
    );
  const inHtml = (text: string): string => coloured(text, `style="color:${MAGENTA}"`);
  const page = await startPage(
    stage,
    inHtml(`<body style="font:15px/2 sans-serif;margin:30px"><h2>Billing</h2>Card number: ${made.card()}<br>
      API token: ${made.key('ghp_', 36)}<br><label><input type=checkbox> Send receipts to ${made.email()}</label>`),
  );
  const ticks = await page.controls();
  const commands = {
    GTK: [
      'yad',
      '--title=GTK',
      '--form',
      '--field=Remember me:CHK',
      '--text',
      coloured(
        `Password: ${made.password()}\nAccess key: ${made.upperKey('AKIA')}`,
        `foreground="${MAGENTA}"`,
      ),
    ],
    Qt: [
      'kdialog',
      '--title=Qt',
      '--checklist',
      inHtml(`<p>Owner: ${made.email()}</p><p>IBAN: ${made.iban()}</p>`),
      '1',
      'Monthly statement',
      'off',
    ],
  };
  for (const toolkit of ['GTK', 'Qt'] as const) {
    const theme = toolkit === 'GTK' ? 'Adwaita' : 'Fusion';
    const program = await startProgram(desktop, { toolkit, theme, command: commands[toolkit] }, 1, folder);
    const window = await waitForWindow(desktop, { title: new RegExp(`^${toolkit}`) });
    await desktop.xdotool('windowmove', '--sync', window, ...PLACES[toolkit]);
    ticks.push((await program.controls()).find(({ kind }) => kind === 'tick' || kind === 'row')!);
  }
  return { planted, ticks, close: () => page.close() };
}

async function leaksIn(
  desktop: Desktop,
  path: string,
  format: Format,
  planted: readonly string[],
): Promise<{ read: number; ink: number }> {
  const folder = `${path}-opened`;
  mkdirSync(folder);
  let text = String(await desktop.run('sh', ['-c', `cd "$0" && ${OPENERS[format]}`, folder, path]));
  const pictures = readdirSync(folder).flatMap((name) => (name.endsWith('.png') ? join(folder, name) : []));
  if (pictures.length === 0) throw new Error(`No picture was found in ${path}.`);
  let ink = 0;
  for (const picture of pictures) {
    ink += countColours(await readPicture(picture)).magenta;
    text += String(await desktop.run('tesseract', [picture, '-'], { env: { OMP_THREAD_LIMIT: '1' } }));
  }
  const signs = text.replace(/\s/g, '');
  const shows = (secret: string): boolean =>
    [...secret.slice(PIECE - 1)].some((_, at) => signs.includes(secret.slice(at, at + PIECE)));
  return { read: planted.filter((secret) => shows(secret.replace(/\s/g, ''))).length, ink };
}

export function secrets(folder: string): Promise<Figure[]> {
  return onStage(FULL_HD, async (stage) => {
    const { planted, ticks, close } = await plant(stage, folder);
    async function leaks(name: string, format: Format, ...flags: string[]): ReturnType<typeof leaksIn> {
      mkdirSync(join(stage.desktop.home, name));
      const work = async (): Promise<void> => {
        for (const tick of ticks) await clickAt(stage, centre(tick));
      };
      return leaksIn(
        stage.desktop,
        await guideOf(stage, `${name}/guide.${format}`, work, ...flags),
        format,
        planted,
      );
    }
    try {
      // Shows that the judges can see them.
      const kept = await leaks('kept', 'html', '--keep-secrets');
      const figures: Figure[] = [
        {
          name: `With --keep-secrets: secrets read, of ${planted.length}`,
          value: kept.read,
          unit: '',
          atLeast: 4,
        },
        { name: '  pixels of their ink', value: kept.ink, unit: '', atLeast: 1000 },
      ];
      for (const format of Object.keys(OPENERS) as Format[]) {
        const { read, ink } = await leaks(format, format);
        figures.push(
          { name: `${format}: secrets read`, value: read, unit: '', atMost: 0 },
          { name: '  pixels of their ink', value: ink, unit: '', atMost: 0 },
        );
      }
      return figures;
    } finally {
      await close();
    }
  });
}
