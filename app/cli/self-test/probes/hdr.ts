// Runs on Windows Node, for the test beside this folder.
import { openRobot, openScreenCapture } from '../../../../native/index.ts';
import { checkHdr } from '../hdr.ts';
import { patternFor } from '../pattern.ts';
import { Steps, type StepResult } from '../steps.ts';

/** Looks once, since the stand-in's frame never changes. */
export async function hdrSteps(): Promise<StepResult[]> {
  const [robot, screen, steps] = [(await openRobot())!, await openScreenCapture(), new Steps()];
  const monitors = await screen.monitors();
  await checkHdr({ robot, screen, monitors, steps, signal: AbortSignal.abort() }, patternFor(monitors, 0));
  return steps.all;
}
