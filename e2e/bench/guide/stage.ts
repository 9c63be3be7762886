// What the parts that take a real guide have in common.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { translate, type Point, type Size } from '../../../core/pixels/geometry.ts';
import { startCommand } from '../../support/app/command.ts';
import { waitForGuideBar } from '../../support/app/guide.ts';
import { startDesktop, type Desktop } from '../../support/desktops/desktop.ts';
import { Screen } from '../../support/hands/screen.ts';
import { openLongPage } from '../../support/programs/long-page.ts';
import { succeed } from '../clips/commands.ts';
import { controlsOf } from './page-controls.ts';
import type { RunningProgram } from './program.ts';

/** A quick person's: from reaching a control to the press, and from there to moving on. */
const HOVER_MS = 250;
const REST_MS = 450;

export interface Stage {
  readonly desktop: Desktop;
  readonly screen: Screen;
}

export async function onStage<Result>(size: Size, task: (stage: Stage) => Promise<Result>): Promise<Result> {
  const desktop = await startDesktop(size);
  const screen = new Screen(desktop);
  try {
    return await task({ desktop, screen });
  } finally {
    screen.x.close();
    await desktop.stop();
  }
}

export async function clickAt({ screen }: Stage, point: Point): Promise<void> {
  screen.moveTo(point);
  await sleep(HOVER_MS);
  screen.holdAt(point);
  screen.release();
  await sleep(REST_MS);
}

/** Runs `blitsnip guide` on the whole screen during `work`. Gives the path of the file. */
export async function guideOf(
  { desktop }: Stage,
  name: string,
  work: () => Promise<void>,
  ...flags: string[]
): Promise<string> {
  const path = join(desktop.home, name);
  const command = startCommand(desktop, 'guide', '-o', path, '--screen', '0', ...flags);
  await waitForGuideBar(desktop);
  await work();
  await succeed(desktop, 'guide', '--stop');
  await command.ended;
  return path;
}

/** In a real window. Its links and forms lead nowhere, and its drop-downs are left out, since their lists have no DOM. */
export async function startPage({ desktop }: Stage, html: string, size?: Size): Promise<RunningProgram> {
  const { browser, page, viewport } = await openLongPage(desktop, html, size);
  await page.evaluate(
    `addEventListener('click', (event) => event.target.closest('a, button') && event.preventDefault())`,
  );
  return {
    controls: async () =>
      (await controlsOf(page)).flatMap((each) =>
        each.kind === 'choice' ? [] : translate(each, viewport.x, viewport.y),
      ),
    close: () => browser.close(),
  };
}
