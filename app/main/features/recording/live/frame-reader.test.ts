import { expect, test, vi } from 'vitest';
import { msg } from '../../../../../core/language/message.ts';
import { createBitmap } from '../../../../../core/pixels/bitmap.ts';
import { ScreenOutOfReach } from '../../../../../native/screen-errors.ts';
import { FrameReader } from './frame-reader.ts';

const AREA = { x: 0, y: 0, width: 64, height: 48 };
const LOCKED = new ScreenOutOfReach(msg('windows.screenOutOfReach'));
const { source } = vi.hoisted(() => ({ source: {} }));

vi.mock('../../../shell/paths.ts', () => ({ builtFile: () => '' }));
vi.mock('../../../services/screen/frame-thread.ts', () => ({ openFrameThread: () => source }));

/** Each of `script` is a grey or an error. As on Windows, a grab takes its spare away, and a locked monitor may sleep. */
function readerOf(...script) {
  let now;
  source.grab = async (spare) => {
    const bitmap = spare
      ? structuredClone(spare, { transfer: [spare.data.buffer] })
      : createBitmap(AREA, 'bgrx');
    if ((now = script.shift()) instanceof Error) throw now;
    bitmap.data.fill(now);
    return bitmap;
  };
  const capture = { monitors: async () => (now === LOCKED ? [] : [{ bounds: AREA }]) };
  const screens = { whyNoFrames: () => null, watch: () => source, capture: () => capture };
  return FrameReader.open(screens, { area: AREA }, { advance() {}, draw: () => [], forget() {} });
}

test('the last frame is held while the screen is out of reach, and the recording goes on', async () => {
  const [reader, seen] = [await readerOf(1, 2, LOCKED, LOCKED, 2, 3), []];
  for (let time = 0; time < 6; time++) {
    const { bitmap, parts } = await reader.read(time);
    seen.push(`${bitmap.data[0]} ${parts.length > 0 ? 'new' : 'same'}`);
  }
  expect(seen).toEqual(['1 new', '2 new', '2 same', '2 same', '2 same', '3 new']);
});

test('with no frame to hold, or another fault, it fails', async () => {
  await expect((await readerOf(LOCKED)).read(0)).rejects.toThrow('locked');
  const reader = await readerOf(1, new Error('no memory'));
  await reader.read(0);
  await expect(reader.read(1)).rejects.toThrow('no memory');
});
