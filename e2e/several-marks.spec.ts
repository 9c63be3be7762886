import { join } from 'node:path';
import { blitsnip } from './support/app/command.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { expect, test } from './support/fixtures.ts';
import { solid, writePng } from './support/pictures/pictures.ts';

const AREA = { x: 100, y: 100, width: 700, height: 400 };
const at = (x, y) => ({ x, y });

/** Those of the `count`th snip, once it is in the history. */
async function storedMarks(desktop, count) {
  await expect.poll(() => historyFiles(desktop)).toHaveLength(count);
  return JSON.parse(String(readEntry(historyFiles(desktop).at(-1)).document)).annotations;
}

test('several marks are moved, styled, deleted and copied to another snip, where steps take a typed number', async ({
  open,
}) => {
  const { app, desktop } = await open({ debugger: false });
  const shiftClick = ({ x, y }) =>
    desktop.xdotool('mousemove', x, y, 'keydown', 'shift', 'click', 1, 'keyup', 'shift');
  await app.startSnip();
  await app.select(AREA);
  await app.press('n');
  for (const x of [200, 300, 400, 500]) await app.click(at(x, 200));
  await app.press('a');
  await app.drag(at(200, 300), at(300, 300));

  await app.press('v');
  await app.drag(at(150, 150), at(350, 250));
  await shiftClick(at(250, 300));
  await app.drag(at(200, 200), at(210, 220));
  await app.press('Right', 'plus', 'Delete', 'ctrl+z', 'ctrl+Home', 'ctrl+c');
  await expect
    .poll(() => app.clipboard('UTF8_STRING').then(String, () => ''))
    .toMatch(/^Blitsnip annotations [\w-]+$/);
  await app.save();
  const [third, fourth, first, second, arrow] = await storedMarks(desktop, 1);
  expect([first, second, third, fourth].map((step) => [step.number, step.at])).toEqual([
    [1, at(111, 120)],
    [2, at(211, 120)],
    [3, at(300, 100)],
    [4, at(400, 100)],
  ]);
  expect(arrow.from).toEqual(at(111, 220));
  expect([first.size > third.size, second.size]).toEqual([true, first.size]);

  const blank = join(desktop.home, 'blank.png');
  await writePng(solid({ width: 700, height: 400 }, [255, 255, 255]), blank);
  await blitsnip(desktop, 'open', blank);
  await app.waitForFocus('blank.png - Blitsnip editor');
  await app.press('ctrl+v');
  const saved = async () => (await app.press('ctrl+s'), storedMarks(desktop, 2));
  await expect.poll(saved).toHaveLength(3);
  await app.press('Escape', 'j', 'F2', '7', 'Return', 'n', 'space');
  const numbers = async () => (await saved()).map(({ shown, kind }) => shown ?? kind);
  await expect.poll(numbers).toEqual([7, 8, 'arrow', 9]);
  expect((await saved())[2]).toMatchObject({ from: arrow.from, width: arrow.width });
});
