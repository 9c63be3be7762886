// The program that listens to buttons and keys until it is ended. It prints an empty line once it listens, then
// each `UserInput` as a line of JSON, with `at` by `GetTickCount`.
import { writeFileSync } from 'node:fs';
import { messageOf } from '../../../core/errors.ts';
import type { Button, UserInput } from '../../../core/input/events.ts';
import { inputOfKey } from '../../../core/input/keys.ts';
import { inPhysicalPixels } from '../dpi.ts';
import type { Scope } from '../scope.ts';
import { loadWin32, type Win32 } from '../win32.ts';
import { KeyReader } from './key-reader.ts';
import { rawEvents, registerForRawInput, type RawEvent } from './raw-input.ts';

const [STDOUT, STDERR] = [1, 2];
const SM_SWAPBUTTON = 23;
const MAPVK_VK_TO_CHAR = 2;
const WHEEL_FLAGS = 0xc00;
/** After a key's event, the system's own state of the keys may lag by this much. */
const SETTLE_MS = 100;

function mouseInputs(win32: Win32, event: RawEvent & { kind: 'mouse' }): UserInput[] {
  const { flags, position, time: at } = event;
  if (!flags) return [];
  // A touchpad's events name no device, and come swapped already.
  const isSwapped = event.hasDevice && win32.GetSystemMetrics(SM_SWAPBUTTON);
  const buttons: Button[] = isSwapped ? ['right', 'left', 'middle'] : ['left', 'right', 'middle'];
  const inputs: UserInput[] = buttons.flatMap((button, index) =>
    (['press', 'release'] as const)
      .filter((_kind, bit) => flags & (1 << (2 * index + bit)))
      .map((kind) => ({ kind, button, position, at })),
  );
  return flags & WHEEL_FLAGS ? [...inputs, { kind: 'wheel', at }] : inputs;
}

function listen(scope: Scope): void {
  const { win32 } = scope;
  const print = (input: UserInput | null) => input && writeFileSync(STDOUT, `${JSON.stringify(input)}\n`);
  registerForRawInput(scope);
  const keys = new KeyReader({
    isDown: (code) => win32.GetAsyncKeyState(code) < 0,
    // The upper half marks a dead key.
    signOf: (code) => win32.MapVirtualKeyW(code, MAPVK_VK_TO_CHAR) & 0xffff,
  });
  writeFileSync(STDOUT, '\n');
  let lastKey = 0;
  for (const event of rawEvents()) {
    if (event.kind === 'mouse') mouseInputs(win32, event).forEach(print);
    else if (event.kind === 'key') {
      lastKey = event.time;
      const press = keys.read(event.key);
      print(press && inputOfKey(press, event.time));
    } else if ((event.time - lastKey) >>> 0 >= SETTLE_MS) keys.catchUp();
  }
}

try {
  inPhysicalPixels(loadWin32(), listen);
} catch (error) {
  writeFileSync(STDERR, messageOf(error));
  process.exitCode = 1;
}
