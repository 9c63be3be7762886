import { setTimeout as sleep } from 'node:timers/promises';
import { now } from '../../../core/input/clock.ts';
import type { UserInput } from '../../../core/input/events.ts';
import type { Point } from '../../../core/pixels/geometry.ts';
import type { InputTrack } from '../../types.ts';
import { inPhysicalPixels } from '../dpi.ts';
import { keyInput, mouseInput, movePointer, pressKeys, send, setMainButton } from '../input.ts';
import { showGdiPattern } from '../pattern.ts';
import { watchGdiInput } from '../track/track.ts';
import { bindLater, loadWin32 } from '../win32.ts';

const PLACE = { x: 40, y: 40, width: 300, height: 300 };
const KEY_UP = 2;
const RIGHT_CLICK = [0x8, 0x10];
const MIDDLE_CLICK = [0x20, 0x40];
const [WHEEL, NOTCH, MOUSE_DATA] = [0x800, 120, 16];

const calls = bindLater<{ SwapMouseButton(isSwapped: number): number }>({
  'user32.dll': ['int SwapMouseButton(int)'],
});

const play = (...inputs: Buffer[]): void => inPhysicalPixels(loadWin32(), (scope) => send(scope, ...inputs));

/** All since the last call. A last key marks the end, so that silence can be told too. */
async function heard(track: InputTrack): Promise<UserInput[]> {
  pressKeys({ modifiers: [], key: 'F24' });
  const inputs: UserInput[] = [];
  for (const end = now() + 10_000; now() < end; await sleep(5)) {
    inputs.push(...track.take());
    const last = inputs.at(-1);
    if (last?.kind === 'shortcut' && last.keys[0] === 'F24') return inputs.slice(0, -1);
  }
  throw new Error(`The last key never came, after ${JSON.stringify(inputs)}.`);
}

/** Presses land on a window of our own. */
export async function listen(places: Point[], chords: number[][]) {
  const tile = { width: 1, height: 1, layout: 'bgrx', data: Uint8Array.of(99, 99, 99, 0) } as const;
  const hide = showGdiPattern([{ bounds: PLACE, tile }]);
  let track = await watchGdiInput();

  // The event loop gets no turn until all are made.
  const times = places.map((place) => {
    movePointer(place);
    const before = now();
    setMainButton(true);
    const after = now();
    setMainButton(false);
    return { before, after };
  });
  await sleep(200);
  const clicks = await heard(track);

  const wheel = mouseInput(WHEEL);
  wheel.writeInt32LE(NOTCH, MOUSE_DATA);
  play(...[...RIGHT_CLICK, ...MIDDLE_CLICK].map((flags) => mouseInput(flags)), wheel);
  const buttons = await heard(track);
  // Wine reads this setting once in each process.
  track.close();
  calls().SwapMouseButton(1);
  track = await watchGdiInput();
  play(...RIGHT_CLICK.map((flags) => mouseInput(flags)));
  const swapped = await heard(track).finally(() => calls().SwapMouseButton(0));

  const keys = [];
  for (const chord of chords) {
    play(...chord.map((code) => keyInput(code, 0)), ...chord.map((code) => keyInput(code, KEY_UP)).reverse());
    keys.push(await heard(track));
  }
  track.close();
  pressKeys({ modifiers: [], key: 'F24' });
  await sleep(100);
  hide();
  return { times, clicks, buttons, swapped, keys, afterClose: track.take() };
}
