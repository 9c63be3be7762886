import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { ScrollSession } from '../../../core/scroll/session.ts';
import { WheelDriver } from '../../../core/scroll/wheel-driver.ts';
import { faultsOf, type Reference } from './judge.ts';
import type { SeededPage } from './seeded-page.ts';
import { NOTCH, type StagedPage } from './staged-page.ts';

export interface Trial {
  /** Empty when the picture is right. */
  readonly faults: readonly string[];
  /** The user would have been told to check it. */
  readonly hasWarned: boolean;
  readonly hasEnded: boolean;
  /** By the stage's clock. */
  readonly seconds: number;
  readonly picture: Bitmap;
  readonly reference: Reference;
}

const LOW_SELECTION = 110;
const GIVE_UP_MS = 90_000;

/** Captures a page as the app would, and judges the result. */
export async function tryPage({ traits, scale }: SeededPage, stage: StagedPage): Promise<Trial> {
  await stage.grab();
  // The page has been open for a while.
  await stage.pause(3000);
  const [first, began] = [await stage.grab(), stage.now()];
  const whole = { x: 0, y: 0, width: first.width, height: first.height };
  const selection = traits.has('lowSelection')
    ? { ...whole, y: Math.round(100 * scale), height: LOW_SELECTION }
    : whole;
  const session = new ScrollSession(stage, first, selection);
  const driver = new WheelDriver(session, 'y', NOTCH * scale);
  let hasEnded = false;
  while (!hasEnded && stage.now() - began < GIVE_UP_MS) hasEnded = !(await driver.scroll());
  const page = session.stitcher.page();
  const [picture, seconds] = [page.picture(), (stage.now() - began) / 1000];
  const hasWarned = page.joins.length > 0 || page.isPartlyCovered || driver.mayBeLoading;
  const reference = await stage.reference();
  return {
    faults: faultsOf(picture, reference, selection, first.height),
    hasWarned,
    hasEnded,
    seconds,
    picture,
    reference,
  };
}
