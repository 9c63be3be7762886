// Work in a real Chromium and a real xterm, drawn from a seed. Every secret is in one ink that nothing else has, so a
// frame shows by itself whether any is left. Blitsnip goes by brightness and by what it reads, never by that colour.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../../build/random.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { waitForWindow } from '../../support/programs/programs.ts';
import { maker } from '../recognition/programs/scene.ts';

/** Opens its program, and gives the things that a person does in it, to be done in turn and over again. */
export type Work = (desktop: Desktop, screen: Size, random: Random) => Promise<(() => Promise<unknown>)[]>;

const INK = { onLight: '#b000b0', onDark: '#ff80ff' };
const WORDS =
  'the a of to and for with after before each build deploy release review queue worker request report invoice team project region cluster backup schedule change update failed passed waiting ready shared weekly latest'.split(
    ' ',
  );

const words = (random: Random, count: number): string =>
  Array.from({ length: count }, () => random.pick(WORDS)).join(' ');
const bare = (secret: string): string => secret.slice(1, -1);

function consoleHtml(random: Random): string {
  const made = maker(random);
  const row = (): string =>
    `<tr><td>${words(random, 2)}<td>${made.email()}<td>${made.ip()}<td>${words(random, 3)}`;
  const parts = [
    () => `<table><tr><th>Member<th>Contact<th>Last address<th>Note${row()}${row()}${row()}</table>`,
    () =>
      `<pre>STRIPE_KEY=${made.key('sk_live_', 24)}\nREGION=${words(random, 1)}\nGITHUB_TOKEN=${made.key('ghp_', 36)}</pre>`,
    () => `<p>Billed to the card ${made.card()} every month.<p>Password: ${made.password()}`,
  ];
  const section = (_: unknown, index: number): string =>
    `<h2>${words(random, 3)}</h2><p>${words(random, 90)}.${parts[index % parts.length]!()}<p>${words(random, 60)}.`;
  const view = (id: string, sections: number): string =>
    `<main id=${id}>${Array.from({ length: sections }, section).join('')}</main>`;
  return `<!doctype html><meta charset=utf-8><title>Console</title><style>
    body { margin: 0; font: 15px/23px sans-serif; color: #222 } i { font-style: normal; color: ${INK.onLight} }
    header { position: fixed; inset: 0 0 auto; padding: 12px 24px; color: white; background: #23405e }
    nav { position: fixed; inset: 52px auto 0 0; width: 150px; padding: 20px; background: #eef1f4 }
    main { margin: 70px 60px 40px 220px } pre { padding: 12px; font: 14px/22px monospace; background: #f3f4f6 }
    td, th { padding: 6px 28px 6px 8px; border-bottom: 1px solid #ddd; text-align: left } tr:hover { background: #eef4fb }
    input { width: 420px; margin-left: 12px; padding: 3px 8px; font: 14px/18px monospace; color: ${INK.onLight}; caret-color: black; outline: 0 }
    aside { position: fixed; right: 40px; bottom: 40px; padding: 14px 20px; border: 1px solid #888; background: #fffbe6 }
  </style><header>Acme console · New key<input spellcheck=false></header>
  <nav>${Array.from({ length: 9 }, () => words(random, 2)).join('<br>')}</nav>${view('one', 9)}${view('two hidden', 3)}
  <aside hidden>Created ${made.upperKey('AKIA')} for you</aside><script>
    const [field, note] = ['input', 'aside'].map((name) => document.querySelector(name));
    onkeydown = ({ key }) => {
      if (key === 'F2') field.focus();
      if (key === 'Enter') (field.value = ''), field.blur();
      if (key === 'F4') for (const view of [one, two]) view.hidden = !view.hidden;
      if (key === 'F8') (note.hidden = false), setTimeout(() => (note.hidden = true), 80);
    };
  </script>`.replace(/«(.*?)»/g, '<i>$1</i>');
}

/** Scrolls under a fixed header by wheel and keys, types a key, changes the view, and has a secret flash up. */
export const browsing: Work = async (desktop, { width, height }, random) => {
  const page = join(desktop.home, 'console.html');
  writeFileSync(page, consoleHtml(random));
  const flags =
    '--no-sandbox --test-type --no-first-run --disable-gpu --disable-lcd-text --disable-background-networking --kiosk';
  desktop.spawn('chromium', [
    ...flags.split(' '),
    `--user-data-dir=${join(desktop.home, 'chromium')}`,
    `file://${page}`,
  ]);
  await waitForWindow(desktop, { title: /^Console/ });
  await sleep(1500);
  const point = (): Promise<unknown> =>
    desktop.xdotool('mousemove', random.between(260, width - 100), random.between(100, height - 100));
  const wheel = (button: number) => () =>
    desktop.xdotool('click', '--repeat', random.between(2, 6), '--delay', 90, button);
  const key = (name: string) => () => desktop.xdotool('key', name);
  async function typeKey(): Promise<void> {
    await desktop.xdotool('key', 'F2', 'type', '--delay', 45, bare(maker(random).key('sk_live_', 24)));
    await sleep(300);
    await desktop.xdotool('key', 'Return');
  }
  await point();
  return [
    wheel(5),
    point,
    wheel(5),
    key('F8'),
    wheel(4),
    typeKey,
    key('Next'),
    key('F4'),
    wheel(5),
    key('F4'),
    key('End'),
    key('Home'),
  ];
};

/** Prints logs that scroll by, has a token typed at its prompt, is cleared, and is dragged half off the screen and back. */
export const terminal: Work = async (desktop, { width }, random) => {
  const made = maker(random);
  const secretLines = [
    () => `connection from ${made.ip()} accepted`,
    () => `mail sent to ${made.email()} in 12 ms`,
    () => `AWS_ACCESS_KEY_ID=${made.upperKey('AKIA')}`,
    () => `DB_PASSWORD=${made.password()}`,
  ];
  const line = (): string =>
    random.chance(15) ? random.pick(secretLines)() : `info ${words(random, random.between(4, 9))}`;
  const [log, script] = [join(desktop.home, 'log'), join(desktop.home, 'shell')];
  writeFileSync(
    log,
    `${Array.from({ length: 2000 }, line)
      .join('\n')
      .replace(/«(.*?)»/g, '\x1b[35m$1\x1b[0m')}\n`,
  );
  writeFileSync(
    script,
    String.raw`exec 3<"${log}"; while printf '$ ' && read command; do case $command in
      logs) for n in $(seq 18); do read -r line <&3; echo "$line"; sleep 0.04; done;;
      login) printf 'Token: \033[35m'; read token; printf '\033[0mSigned in\n';;
      clear) clear;; esac; done`,
  );
  const look = ['-fa', 'DejaVu Sans Mono', '-fs', '11', '-bg', '#1c1c1c', '-fg', '#ddd', '-cr', '#ddd'];
  const inks = ['-xrm', `*color5: ${INK.onDark}`, '-xrm', '*Xft.rgba: none', '-xrm', '*iconHint: none'];
  desktop.spawn('xterm', ['-T', 'Shell', '-geometry', '80x24+60+40', ...look, ...inks, '-e', 'bash', script]);
  const id = await waitForWindow(desktop, { title: 'Shell' });
  await sleep(500);
  const enter = (text: string) => () => desktop.xdotool('type', '--delay', 40, `${text}\n`);
  const drag = (from: number, to: number) => async () => {
    for (let step = 1; step <= 20; step++)
      await desktop.xdotool(
        'windowmove',
        id,
        Math.round(from + ((to - from) * step) / 20),
        40 + step * 3,
        'sleep',
        0.02,
      );
  };
  const login = async (): Promise<unknown> =>
    enter('login')()
      .then(() => sleep(200))
      .then(enter(bare(made.key('ghp_', 36))));
  return [
    enter('logs'),
    login,
    enter('logs'),
    drag(60, width - 300),
    drag(width - 300, 60),
    enter('logs'),
    enter('clear'),
  ];
};
