import { stringAt, WaylandClient } from '../../../native/portal/wayland.ts';

// Opcodes of org_kde_kwin_fake_input, and Linux's codes for buttons and keys.
const REQUEST = { authenticate: 0, button: 2, axis: 3, moveTo: 9, key: 10 };
const LEFT_BUTTON = 272;
const ROWS = { 16: 'qwertyuiop', 30: 'asdfghjkl', 44: 'zxcvbnm' };
const KEYS: Record<string, number> = {
  ...{
    Escape: 1,
    F10: 68,
    Tab: 15,
    Return: 28,
    ctrl: 29,
    shift: 42,
    alt: 56,
    space: 57,
    Print: 99,
    super: 125,
  },
  ...Object.fromEntries(
    Object.entries(ROWS).flatMap(([first, letters]) => [...letters].map((letter, i) => [letter, +first + i])),
  ),
};
const WHEEL_DOWN = '5';
const NOTCH = 15;

const fixed = (value: unknown): number => Number(value) * 256;

/** KWin's keyboard and pointer, worked with xdotool's words. They stay plugged in until KWin ends. */
export async function openKwinInput(
  env: NodeJS.ProcessEnv,
): Promise<(...words: (string | number)[]) => Promise<string>> {
  const client = new WaylandClient(env, 0);
  let global = 0;
  const registry = client.openRegistry((_opcode, body) => {
    if (body.length > 4 && stringAt(body, 4) === 'org_kde_kwin_fake_input') global = body.readUInt32LE(0);
  });
  await client.roundTrip();
  const input = client.create();
  client.send(registry, 0, global, 'org_kde_kwin_fake_input', 4, input);
  async function send(request: keyof typeof REQUEST, ...args: (number | string)[]): Promise<void> {
    client.send(input, REQUEST[request], ...args);
    if (!(await client.roundTrip())) throw new Error('KWin has gone.');
  }
  await send('authenticate', 'Blitsnip tests', 'To play the user');

  return async (...given) => {
    const words = given.map(String);
    while (words.length > 0) {
      const [verb, value = ''] = words.splice(0, 2);
      if (verb === 'mousemove') await send('moveTo', fixed(value), fixed(words.shift()));
      else if (verb === 'click' && value === WHEEL_DOWN) await send('axis', 0, fixed(NOTCH));
      else if (verb === 'key') {
        const codes = value.split('+').map((name) => KEYS[name]!);
        for (const code of codes) await send('key', code, 1);
        for (const code of codes.reverse()) await send('key', code, 0);
      } else {
        if (verb !== 'mouseup') await send('button', LEFT_BUTTON, 1);
        if (verb !== 'mousedown') await send('button', LEFT_BUTTON, 0);
      }
    }
    return '';
  };
}
