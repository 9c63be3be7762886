// Goes through the windows, menus, drop-downs and tabs of real programs, and points at their controls.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { encodeImage } from '../../../app/files/encode.ts';
import { Random } from '../../../build/random.ts';
import { centre, inflate, intersect, translate, union } from '../../../core/pixels/geometry.ts';
import { startDesktop, type Desktop } from '../../support/desktops/desktop.ts';
import { Screen } from '../../support/hands/screen.ts';
import { pointOn, someOf, type Control, type Shot } from './control.ts';
import { startProgram, type Program } from './program.ts';

/** `opens` names the menu and the item that lead to a further window. */
type Tour = Program & { readonly scale: number; readonly opens?: readonly [string, string] };

const tour =
  (toolkit: Program['toolkit']) =>
  (theme: string, scale: number, command: string, more?: Partial<Tour>): Tour => ({
    toolkit,
    theme,
    scale,
    command: command.split(' ').map((word) => word.replaceAll('_', ' ')),
    ...more,
  });
const [gtk, qt] = [tour('GTK'), tour('Qt')];

const TUNED = [
  gtk('Adwaita', 1, 'gtk3-widget-factory'),
  gtk('Adwaita', 1.25, 'geany -i', { opens: ['Edit', 'Preferences'] }),
  gtk('Adwaita:dark', 1, 'zenity --file-selection --filename=/usr/share/'),
  gtk('Adwaita', 1, 'gtk3-demo --run=iconview'),
  gtk(
    'Adwaita:dark',
    2,
    'zenity --forms --add-entry=Full_name --add-password=Password --add-combo=Kind --combo-values=Guest|Staff',
  ),
  gtk('Adwaita', 1.5, 'gtk3-demo'),
  gtk('Adwaita', 1, 'geany -i', { language: 'ru' }),
  qt('Fusion', 1, 'qt5ct'),
  qt('Breeze', 1.25, 'featherpad --standalone', { opens: ['Options', 'Preferences'] }),
  qt('Fusion', 2, 'kdialog --getcolor'),
  qt('Breeze', 1, 'kdialog --getsavefilename /usr/share/'),
  qt('Breeze', 1.5, 'kcalc', { language: 'ja' }),
  gtk('Adwaita', 1, 'mousepad --disable-server'),
  gtk('Adwaita', 1, 'mousepad --preferences --disable-server'),
  gtk('Adwaita:dark', 1.5, 'mousepad --disable-server --preferences', { language: 'de' }),
  gtk('Adwaita', 1.25, 'galculator', { opens: ['Edit', 'Preferences'] }),
  gtk('Adwaita:dark', 1, 'lxterminal --no-remote', { opens: ['Edit', 'Preferences'] }),
  gtk('Adwaita', 2, 'xarchiver', { opens: ['Action', 'Preferences'] }),
  gtk('Adwaita', 1.25, 'mousepad --preferences --disable-server', { language: 'zh_CN' }),
  gtk('Adwaita', 1, 'gtk3-icon-browser'),
  qt('Fusion', 1, 'qterminal', { opens: ['File', 'Preferences'] }),
  qt('Breeze', 1.5, 'kfind'),
  qt('Fusion', 1.25, 'kfind', { language: 'ru' }),
  qt('Breeze', 1, 'breeze-settings5'),
  qt('Fusion', 2, 'kcolorschemeeditor'),
  qt('Breeze', 1.25, 'flameshot config'),
];

const HELD_OUT = [
  gtk('Adwaita', 1, 'grsync'),
  gtk('Adwaita:dark', 1.5, 'grsync', { language: 'de' }),
  gtk('Adwaita', 1.25, 'mate-calc'),
  gtk('Adwaita:dark', 1, 'yad --font'),
  gtk(
    'Adwaita',
    2,
    'yad --form --field=Host --field=Port:NUM --field=Use_a_proxy:CHK --field=Log_in:SW --field=Test:FBTN',
  ),
  qt('Fusion', 1, 'lximage-qt', { opens: ['Edit', 'Preferences'] }),
  qt('Breeze', 1.5, 'qpdfview', { opens: ['Edit', 'Settings'] }),
  qt('Fusion', 1.25, 'speedcrunch'),
  qt('Breeze', 2, 'kfontview', { language: 'ru' }),
];

const DESKTOP = { x: 0, y: 0, width: 2560, height: 1600 };
const SHOTS = { window: 14, menu: 4, list: 2, tab: 7 };

async function shootTour(desktop: Desktop, screen: Screen, each: Tour, folder: string): Promise<Shot[]> {
  const { toolkit, scale, command, language = 'en', opens } = each;
  const source = `${command.slice(0, 2).join('').replace(/\W+/g, '-')}-${language}`;
  const [random, shots] = [new Random(source.length), [] as Shot[]];
  const program = await startProgram(desktop, each, scale, folder);
  let known: Control[] = [];
  async function shoot(controls: readonly Control[], count: number): Promise<void> {
    const area = intersect(inflate(union([...known, ...controls]), Math.round(90 * scale)), DESKTOP)!;
    for (const control of someOf(controls, count, random)) {
      const at = pointOn(control, random);
      screen.moveTo(at);
      // A list may have moved under the pointer.
      const now = await program.controls();
      if (!now.some((other) => isDeepStrictEqual(other, control))) continue;
      const file = join(folder, `${source}-${shots.length}.png`);
      await writeFile(file, await encodeImage(screen.picture(area), 'png'));
      const [inArea, atInArea] = [translate(control, -area.x, -area.y), translate(at, -area.x, -area.y)];
      shots.push({
        source,
        toolkit,
        scale,
        isHeldOut: HELD_OUT.includes(each),
        file,
        control: inArea,
        at: atInArea,
      });
    }
  }
  async function click(control: Control): Promise<Control[]> {
    screen.holdAt(centre(control));
    screen.release();
    await program.controls();
    return program.controls();
  }
  const isNew = (control: Control): boolean => !known.some((old) => isDeepStrictEqual(old, control));
  const ofKind = (kind: Control['kind'], count: number): Control[] =>
    someOf(
      known.filter((control) => control.kind === kind),
      count,
      random,
    );
  async function shootWindow(): Promise<void> {
    await shoot((known = await program.controls()), SHOTS.window);
    for (const opener of [...ofKind('menu', 2), ...ofKind('choice', 1)]) {
      const items = (await click(opener)).filter(isNew);
      await shoot(items, opener.kind === 'menu' ? SHOTS.menu : SHOTS.list);
      for (let tries = 0; tries < 3 && (await program.controls()).every(isNew); tries++)
        screen.press('Escape');
    }
    for (const tab of ofKind('tab', 3)) {
      const now = await click(tab);
      await shoot(now.filter(isNew), SHOTS.tab);
      known = now;
    }
  }
  try {
    await program.controls();
    await shootWindow();
    if (!opens) return shots;
    let controls = await program.controls();
    for (const name of opens)
      controls = await click(controls.find(({ names }) => names[0]?.startsWith(name))!);
    while (controls.some(({ kind }) => kind === 'menu' || kind === 'item'))
      controls = await program.controls();
    await shootWindow();
    return shots;
  } finally {
    await program.close();
  }
}

export async function* shootPrograms(
  folder: string,
  tours = [...TUNED, ...HELD_OUT],
): AsyncGenerator<Shot[]> {
  const desktop = await startDesktop(DESKTOP);
  const screen = new Screen(desktop);
  try {
    for (const each of tours) yield await shootTour(desktop, screen, each, folder);
  } finally {
    screen.x.close();
    await desktop.stop();
  }
}
export const TOURS = [...TUNED, ...HELD_OUT];
