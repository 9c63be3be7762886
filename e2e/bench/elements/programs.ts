// Real GTK and Qt programs. A small library that is preloaded into each reports its pictures and its boxes.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startDesktop } from '../../support/desktops/desktop.ts';
import type { Screen, TrueBox } from './screen.ts';

const PROBES = {
  'gtk+-3.0': ['gcc', 'gtk-probe.c'],
  gtk4: ['gcc', 'gtk-probe.c'],
  Qt5Widgets: ['g++', 'qt-probe.cpp'],
} as const;

type Library = keyof typeof PROBES;
type Program = readonly [library: Library, theme: string, command: string];

const TUNED: readonly Program[] = [
  ['gtk+-3.0', 'Adwaita', 'gtk3-widget-factory'],
  ['gtk+-3.0', 'Adwaita:dark', 'zenity --forms --add-entry=Name --add-password=Password --add-combo=Kind'],
  ['gtk+-3.0', 'Adwaita', 'mousepad --disable-server --preferences'],
  ['gtk+-3.0', 'Adwaita', 'galculator'],
  ['gtk+-3.0', 'Adwaita:dark', 'yad --form --field=Host --field=Port:NUM --field=Key:FL --field=Test:FBTN'],
  ['gtk+-3.0', 'Adwaita', 'zenity --file-selection --save'],
  ['gtk4', '', 'gnome-calculator'],
  ['gtk4', 'Default', 'gtk4-widget-factory'],
  ['Qt5Widgets', 'Fusion', 'qt5ct'],
  ['Qt5Widgets', 'Breeze', 'featherpad --standalone'],
  ['Qt5Widgets', 'Fusion', 'kdialog --getcolor'],
  ['Qt5Widgets', 'Breeze', 'kdialog --getcolor'],
];

const HELD_OUT: readonly Program[] = [
  ['gtk+-3.0', 'Adwaita', 'grsync'],
  ['gtk+-3.0', 'Adwaita:dark', 'gcolor3'],
  ['gtk+-3.0', 'Adwaita:dark', 'mate-calc'],
  ['gtk+-3.0', 'Adwaita', 'xfce4-appfinder --disable-server'],
  ['gtk4', '', 'gnome-clocks'],
  ['Qt5Widgets', 'Fusion', 'qterminal'],
  ['Qt5Widgets', 'Breeze', 'qterminal'],
  ['Qt5Widgets', 'Breeze', 'kcalc'],
  ['Qt5Widgets', 'Fusion', 'kfind'],
  ['Qt5Widgets', 'Breeze', 'kfind'],
];

const PATIENCE_S = '40';

/** Builds, in `folder`, the source that lies beside the module `base`. */
export function probeFor(library: Library, folder: string, base = import.meta.url): string {
  const built = join(folder, `${library}.so`);
  if (existsSync(built)) return built;
  const [compiler, source] = PROBES[library];
  const flags = String(execFileSync('pkg-config', ['--cflags', '--libs', library]))
    .trim()
    .split(' ');
  execFileSync(compiler, ['-shared', '-fPIC', '-o', built, fileURLToPath(new URL(source, base)), ...flags]);
  return built;
}

/** GTK scales by whole numbers. Between them, desktops enlarge its text. */
export function settingsOf(library: Library, theme: string, scale: number): NodeJS.ProcessEnv {
  if (library === 'Qt5Widgets') return { QT_STYLE_OVERRIDE: theme, QT_SCALE_FACTOR: String(scale) };
  const whole = Math.floor(scale);
  return {
    ...(theme && { GTK_THEME: theme }),
    GDK_SCALE: String(whole),
    GDK_DPI_SCALE: String(scale / whole),
    GSK_RENDERER: 'cairo',
  };
}

function boxesIn(file: string): TrueBox[] {
  return [...readFileSync(file, 'utf8').matchAll(/^(\w+) (.*)$/gm)].map(([, kind, numbers]) => {
    const [x, y, width, height] = numbers!.split(' ').map(Number);
    return { kind, x, y, width, height } as TrueBox;
  });
}

export async function shootPrograms(scale: number, folder: string): Promise<Screen[]> {
  const desktop = await startDesktop({ width: 3840, height: 2160 });
  const screens: Screen[] = [];
  try {
    for (const program of [...TUNED, ...HELD_OUT]) {
      const [library, theme, command] = program;
      const words = command.split(' ');
      const name = `${words[0]}-${theme.replace(':', '-')}@${scale}`;
      const out = join(folder, name);
      await desktop.run('timeout', [PATIENCE_S, 'env', `LD_PRELOAD=${probeFor(library, folder)}`, ...words], {
        env: { ...settingsOf(library, theme, scale), PROBE_OUT: out },
      });
      for (let page = 0; existsSync(`${out}-${page}.txt`); page++) {
        screens.push({
          name: `${name}-${page}`,
          toolkit: library === 'Qt5Widgets' ? 'Qt' : 'GTK',
          scale,
          isHeldOut: HELD_OUT.includes(program),
          file: `${out}-${page}.png`,
          boxes: boxesIn(`${out}-${page}.txt`),
          words: [],
        });
      }
    }
  } finally {
    await desktop.stop();
  }
  return screens;
}
