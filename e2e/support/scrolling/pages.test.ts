import { afterAll, describe, expect, test } from 'vitest';
import { crop } from '../../../core/pixels/bitmap.ts';
import { isFullRun } from '../full-run.ts';
import { faultsOf } from './judge.ts';
import { seededPage, TRAITS } from './seeded-page.ts';
import { Theatre } from './staged-page.ts';
import { STYLED_PAGES } from './styled-pages.ts';
import { tryPage } from './trial.ts';

const PATIENCE_MS = 240_000;
const theatre = new Theatre();
afterAll(() => theatre.close());

async function expectRight(page) {
  const trial = await tryPage(page, await theatre.stage(page));
  expect(trial).toMatchObject({ faults: [], hasWarned: false, hasEnded: true });
  return trial;
}

describe.runIf(process.platform === 'linux')(
  "a scrolling capture is Chromium's own full-page screenshot",
  () => {
    test(
      'of a page with a side bar, a frosted header, a chat button and late pictures',
      async () => {
        const { picture, reference } = await expectRight(
          seededPage(7, ['sideBar', 'frostedHeader', 'chatButton', 'latePictures'], 1),
        );
        // The judge sees a picture that is one row out.
        const window = { x: 0, y: 0, width: picture.width, height: picture.height };
        expect(faultsOf(crop(picture, { ...picture, x: 0, y: 1 }), reference, window, window.height)).toEqual(
          [expect.stringContaining('pixels differ')],
        );
      },
      PATIENCE_MS,
    );

    test.each(
      isFullRun
        ? [9, 12, 2, 7, 10, 19, 13, 52, 16, 11, 15, 4077, 4079, 6014, 6042, 6057, 6086, 7097, 8029, 9044]
        : [9, 12, 52],
    )('of seed %i', async (seed) => void (await expectRight(seededPage(seed))), PATIENCE_MS);

    test.runIf(isFullRun).each(Object.entries(STYLED_PAGES))(
      'of a page with %s',
      async (_name, page) => void (await expectRight(page)),
      PATIENCE_MS,
    );

    test.runIf(isFullRun).each(TRAITS)(
      'of a page with only: %s',
      async (trait) => void (await expectRight(seededPage(7, [trait], 1))),
      PATIENCE_MS,
    );
  },
);
