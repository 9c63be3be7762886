// The pictures of the jobs that need a real page.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DIST } from '../../build/paths.ts';
import { centre, inflate, translate } from '../../core/pixels/geometry.ts';
import { launchApp } from '../support/app/app.ts';
import { GUIDE_WINDOW, waitForGuideBar } from '../support/app/guide.ts';
import { regionOf } from '../support/app/recording.ts';
import type { Desktop } from '../support/desktops/desktop.ts';
import { solid } from '../support/pictures/pictures.ts';
import { openLongPage } from '../support/programs/long-page.ts';
import { cameraFor } from './camera.ts';

const ROLES = ['Owner', 'Billing', 'Developer', 'Support', 'Viewer'];

const member = (index: number): string =>
  `<tr><td>Member ${index + 1}<td>member${index + 1}@example.com<td>${ROLES[index % ROLES.length]}<td>10.20.4.${17 + 3 * index}`;

const PAGE = `<!doctype html><title>Team</title><style>
  body { margin: 0; font: 15px/22px 'Liberation Sans'; color: #1d2433; background: #f6f7fb }
  nav { position: sticky; top: 0; display: flex; gap: 26px; padding: 14px 28px; color: #fff; background: #1d3557 }
  main { padding: 10px 28px } h1 { margin: 14px 0; font-size: 22px } code { font: 14px 'DejaVu Sans Mono' }
  button, input[type=text] { padding: 7px 14px; border: 1px solid #b9bfcc; border-radius: 6px; font: inherit; background: #fff }
  .main { border-color: #2563eb; color: #fff; background: #2563eb } #invite { float: right; margin-top: 10px }
  table { width: 100%; border-collapse: collapse; background: #fff } td, th { padding: 8px 12px; border-bottom: 1px solid #e3e6ee; text-align: left }
  dialog { width: 340px; padding: 8px 24px 22px; border: 0; border-radius: 10px } label { display: block; margin: 12px 0 4px }
</style>
<nav><b>Build server</b><span>Projects</span><span>Team</span><span>Billing</span></nav>
<main><button id="invite" class="main" onclick="document.querySelector('dialog').showModal()">Invite member</button><h1>Team</h1>
<p>API key: <code>k7Qm2ZxR9vTb4LpW8nYc3HdF6sJa</code></p>
<table><tr><th>Name<th>E-mail<th>Role<th>Last seen from${Array.from({ length: 60 }, (_, index) => member(index)).join('')}</table></main>
<dialog><h1>Invite a member</h1><label>E-mail address</label><input id="address" type="text" size="32" spellcheck="false">
<label><input id="admin" type="checkbox"> Can manage billing</label><br>
<button id="send" class="main" onclick="document.querySelector('dialog').close()">Send invitation</button></dialog>`;

const COMMANDS = ['capture --region 420x100+24+150 -o team.png', 'redact team.png safe.png', 'ocr safe.png'];

export async function pictureJobs(desktop: Desktop): Promise<void> {
  await desktop.setWallpaper(solid({ width: 64, height: 64 }, [58, 62, 92]));
  const app = await launchApp(desktop, { debugger: false });
  const { still, stillOf } = cameraFor(app);
  const { browser, page, viewport } = await openLongPage(desktop, PAGE);
  async function click(id: string): Promise<void> {
    await app.click(translate(centre((await page.locator(`#${id}`).boundingBox())!), viewport.x, viewport.y));
    await sleep(900);
  }

  await app.startSnip();
  await app.select({ ...inflate(viewport, -20), height: 330 });
  await desktop.xdotool('key', 'h', 'mousemove', 1190, 790, 'sleep', 4);
  await still('secrets', '--region', '1000x560+0+0');
  await app.press('Return');

  const script = COMMANDS.map((words) => `echo '$ blitsnip ${words}'; "$0" "$1" ${words}`).join('; ');
  const look = [
    '-T',
    'Terminal',
    '-fa',
    'DejaVu Sans Mono',
    '-fs',
    '11',
    '-bg',
    '#1e1e26',
    '-fg',
    '#f0f0f6',
    '-b',
    '14',
  ];
  const shell = ['sh', '-c', `cd; ${script}; read _`, process.execPath, join(DIST, 'cli.cjs')];
  const terminal = desktop.spawn('xterm', [...look, '-geometry', '84x9+850+640', '-e', ...shell]);
  await sleep(7000);
  await stillOf('commands', 'Terminal');
  terminal.kill();

  await app.startSnip();
  await app.select(viewport);
  await app.press('shift+g');
  await waitForGuideBar(desktop);
  for (const id of ['invite', 'address']) await click(id);
  await desktop.xdotool('type', '--delay', 40, 'new.member@example.com');
  for (const id of ['admin', 'send']) await click(id);
  await desktop.run(process.execPath, [join(DIST, 'cli.cjs'), 'guide', '--stop']);
  await app.waitForFocus(GUIDE_WINDOW);
  await desktop.xdotool('mousemove', 200, 75, 'click', 1, 'type', 'Invite a member');
  await app.press('Return');
  await sleep(2000);
  await stillOf('guide', GUIDE_WINDOW);
  await app.press('ctrl+c');
  await sleep(3000);
  await app.closeWindow(GUIDE_WINDOW);

  await app.startSnip('ctrl+shift+Print');
  await app.select(viewport);
  await sleep(3000);
  await still('scrolling', '--region', regionOf({ x: 0, y: 0, width: 1100, height: 710 }));
  await app.press('Escape');
  await browser.close();
}
