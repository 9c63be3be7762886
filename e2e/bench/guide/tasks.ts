// Real clicks through `blitsnip guide`, in a page, a GTK program and a Qt program.
import { isDeepStrictEqual } from 'node:util';
import { say } from '../../../build/log.ts';
import { Random } from '../../../build/random.ts';
import { GUIDE_BAR, readMarkdown } from '../../support/app/guide.ts';
import { contains } from '../../../core/pixels/geometry.ts';
import { visibleWindowsTitled } from '../../support/desktops/window-watch.ts';
import { windowBounds } from '../../support/programs/programs.ts';
import { SEED } from '../clips/commands.ts';
import { shareOf, type Figure } from '../figures.ts';
import { FULL_HD } from '../outside/options.ts';
import { isRight, pointOn, someOf, type Control } from './control.ts';
import { startProgram, type RunningProgram } from './program.ts';
import { clickAt, guideOf, onStage, startPage, type Stage } from './stage.ts';
import { writtenPage } from './written-pages.ts';

const CLICKS = 20;
/** In a program, a click on any other kind might end it or start another. */
const HARMLESS = ['tab', 'tick', 'switch', 'field', 'choice', 'item', 'row'];

const TASKS: Record<string, (stage: Stage, folder: string) => Promise<RunningProgram>> = {
  Chromium: (stage) => startPage(stage, writtenPage('admin/en'), { width: 1300, height: 800 }),
  GTK: ({ desktop }, folder) =>
    startProgram(
      desktop,
      { toolkit: 'GTK', theme: 'Adwaita', command: ['mousepad', '--preferences', '--disable-server'] },
      1,
      folder,
    ),
  Qt: ({ desktop }, folder) =>
    startProgram(desktop, { toolkit: 'Qt', theme: 'Breeze', command: ['kfind'] }, 1, folder),
};

async function clickThrough(stage: Stage, program: RunningProgram, isPage: boolean): Promise<Control[]> {
  const [random, clicked] = [new Random(SEED), [] as Control[]];
  const bar = await windowBounds(stage.desktop, String(visibleWindowsTitled(stage.desktop.x, GUIDE_BAR)[0]));
  while (clicked.length < CLICKS) {
    const controls = (await program.controls()).filter(({ kind }) => isPage || HARMLESS.includes(kind));
    const control = random.pick(someOf(controls, 6, random));
    const point = pointOn(control, random);
    if (contains(bar, point)) continue;
    stage.screen.moveTo(point);
    // A list may move under the pointer.
    if (!(await program.controls()).some((each) => isDeepStrictEqual(each, control))) continue;
    await clickAt(stage, point);
    clicked.push(control);
  }
  return clicked;
}

export function tasks(folder: string): Promise<Figure[]> {
  return onStage(FULL_HD, async (stage) => {
    const [figures, verdicts]: [Figure[], boolean[]] = [[], []];
    for (const [name, start] of Object.entries(TASKS)) {
      const program = await start(stage, folder);
      let clicked: Control[] = [];
      const path = await guideOf(stage, `${name}.md`, async () => {
        clicked = await clickThrough(stage, program, name === 'Chromium');
      }).finally(() => program.close());
      const captions = (await readMarkdown(path)).captions.filter((caption) => /^\d+\. Click/.test(caption));
      figures.push({
        name: `${name}: steps of ${CLICKS} clicks`,
        value: captions.length,
        unit: '',
        atLeast: CLICKS,
        atMost: CLICKS,
      });
      for (const [index, control] of clicked.entries()) {
        verdicts.push(isRight(/"(.*)"/.exec(captions[index] ?? '')?.[1], control));
        if (!verdicts.at(-1)) say(`${name}: ${captions[index]}, for ${JSON.stringify(control.names)}`);
      }
    }
    return [...figures, { ...shareOf('Right captions in these tasks', verdicts, Boolean), atLeast: 95 }];
  });
}
