import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { READ_BACK, RECORDED_SECONDS } from '../../../core/ipc/self-test.ts';
import { centre } from '../../../core/pixels/geometry.ts';
import { decodeImage } from '../../files/decode.ts';
import { formatRegion } from '../arguments.ts';
import { differenceFromQuarters, quarters } from './colours.ts';
import type { Bench } from './round.ts';
import { until } from './steps.ts';

/** As one tile, it must fit into one request to an X server. */
const SIZE = { width: 256, height: 192 };
const CHANGE_AFTER_MS = 700;

/** Has the app record colours that change midway. The first frame must show the old ones, and the last the new. */
export async function checkRecording({ app, robot, screen, monitors, signal }: Bench): Promise<string> {
  const { x, y } = centre(monitors[0]!.bounds);
  const area = { ...SIZE, x: Math.round(x - SIZE.width / 2), y: Math.round(y - SIZE.height / 2) };
  const shown: (() => void)[] = [];
  const show = (variant: number): number =>
    shown.push(robot.showPattern([{ bounds: area, tile: quarters(SIZE, variant) }]));
  let isOver = false;

  async function changeMidway(): Promise<void> {
    await until(signal, async () =>
      isOver || (await app.look()).isRecording ? null : 'No recording began.',
    );
    await sleep(CHANGE_AFTER_MS);
    if (!isOver) show(1);
  }

  try {
    show(0);
    await until(signal, async () => {
      const difference = differenceFromQuarters(await screen.grab(area), 0);
      return difference && `A capture of the colours ${difference}`;
    });
    await Promise.all([app.record(area, signal).finally(() => (isOver = true)), changeMidway()]);
  } finally {
    isOver = true;
    for (const remove of shown) remove();
  }
  const { folder } = await app.look();
  for (const [variant, { time, file }] of READ_BACK.entries()) {
    const difference = differenceFromQuarters(await decodeImage(await readFile(join(folder, file))), variant);
    if (difference) throw new Error(`The frame at ${time} s ${difference}`);
  }
  return `${RECORDED_SECONDS} s of ${formatRegion(area)}; the MP4's first and last frames are right`;
}
