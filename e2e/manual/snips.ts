// The pictures of a snip and of a recording.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Point } from '../../core/pixels/geometry.ts';
import { launchApp, type App } from '../support/app/app.ts';
import { blitsnip } from '../support/app/command.ts';
import type { Desktop } from '../support/desktops/desktop.ts';
import { cameraFor, PICTURES } from './camera.ts';
import { drawScene } from './scene.ts';

const STEPS = 24;

/** As a hand moves: slowly at both ends. */
async function glide({ desktop }: App, from: Point, to: Point): Promise<void> {
  const moves = Array.from({ length: STEPS }, (_, step) => {
    const share = (1 - Math.cos((Math.PI * (step + 1)) / STEPS)) / 2;
    const along = (axis: keyof Point): number => Math.round(from[axis] + share * (to[axis] - from[axis]));
    return ['mousemove', along('x'), along('y'), 'sleep', 0.025];
  });
  await desktop.xdotool(...moves.flat());
}

async function stroke(app: App, start: Point, from: Point, to: Point): Promise<void> {
  await glide(app, start, from);
  await app.desktop.xdotool('mousedown', 1);
  await glide(app, from, to);
  await app.desktop.xdotool('mouseup', 1, 'sleep', 0.4);
}

async function snip(app: App, beforeCopying: () => Promise<unknown>): Promise<void> {
  const [start, corner, tip] = [
    { x: 420, y: 300 },
    { x: 910, y: 446 },
    { x: 612, y: 296 },
  ];
  await app.desktop.xdotool('mousemove', start.x, start.y, 'sleep', 0.7);
  await app.startSnip();
  await stroke(app, start, { x: 130, y: 90 }, corner);
  await app.press('a');
  await stroke(app, corner, { x: 580, y: 150 }, tip);
  await app.press('t');
  await glide(app, tip, { x: 470, y: 124 });
  await app.desktop.xdotool('click', 1, 'sleep', 0.3, 'type', '--delay', 90, 'What happened here?');
  await app.desktop.xdotool('key', 'Escape', 'sleep', 0.3, 'key', 'h', 'sleep', 3);
  await beforeCopying();
  await app.press('Return');
  await app.waitForToast();
  await sleep(1800);
}

export async function pictureSnips(desktop: Desktop): Promise<void> {
  await desktop.setWallpaper(await drawScene());
  const app = await launchApp(desktop, { debugger: false });
  const { run: second, still, stillOf } = cameraFor(app);

  await snip(app, () => still('overlay'));
  await blitsnip(desktop, 'launcher');
  await stillOf('home', 'Blitsnip');
  await app.press('ctrl+h');
  await app.waitForFocus('Blitsnip history');
  await app.press('Home', 'Return');
  await app.waitForFocus('Blitsnip editor');
  await app.press('shift+f');
  await desktop.xdotool('sleep', 0.5, 'key', '--delay', 200, 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'space');
  await stillOf('editor', 'Blitsnip editor');
  await app.press('ctrl+c');
  await sleep(1000);
  await app.closeWindow('Blitsnip editor');
  await app.closeWindow('Blitsnip history');
  await app.startSnip('ctrl+alt+Print');
  await app.drag({ x: 130, y: 90 }, { x: 910, y: 446 });
  await sleep(4000);
  await glide(app, { x: 200, y: 200 }, { x: 800, y: 300 });
  await desktop.xdotool('sleep', 4, 'key', 'ctrl+alt+Print');
  await app.waitForFocus('Blitsnip review');
  await app.press(
    'Next',
    'a',
    'shift+space',
    'Escape',
    'Next',
    'Next',
    'Next',
    'shift+i',
    'Next',
    'shift+o',
    'x',
    'h',
  );
  await sleep(20_000);
  await app.press('j', 'j');
  await stillOf('review', 'Blitsnip review');
  await app.press('ctrl+s');
  await sleep(2000);
  await blitsnip(desktop, 'quit');

  const again = await launchApp(desktop, { debugger: false });
  await second('--background');
  await sleep(3000);
  const recording = second(
    'record',
    '--screen',
    '0',
    '--cursor',
    '--fps',
    '15',
    '-o',
    join(PICTURES, 'snip.gif'),
  );
  await sleep(1000);
  await snip(again, () => Promise.resolve());
  await second('record', '--stop');
  await recording;
  await second('quit');
}
