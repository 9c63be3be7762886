// Programs with windows: terminals, editors, and GTK, Qt and Windows dialogs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startWine } from '../../../../build/wine/session.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Desktop } from '../../../support/desktops/desktop.ts';
import { countDifferences } from '../../../support/pictures/pictures.ts';
import { end } from '../../../support/system/processes.ts';
import { windowBounds } from '../../../support/programs/programs.ts';
import type { Look, Made, Scene } from './scene.ts';

const PATIENCE_MS = 40_000;
const STILL_MS = 1200;

/** The inside of the window, once it has stopped changing. */
export async function pictureOf(
  desktop: Desktop,
  title: string,
  [command, ...args]: string[],
  env = {},
): Promise<Bitmap> {
  const program = desktop.spawn(command!, args, { LC_ALL: 'C.UTF-8', ...env });
  try {
    let last: Bitmap | undefined;
    for (const until = Date.now() + PATIENCE_MS; Date.now() < until; await sleep(STILL_MS)) {
      const [id] = (await desktop.xdotool('search', '--onlyvisible', '--name', title).catch(() => '')).split(
        '\n',
      );
      if (!id) continue;
      const now = await desktop.screenshot(await windowBounds(desktop, id));
      const isDrawn = new Set(new Uint32Array(now.data.slice().buffer)).size > 1;
      if (
        isDrawn &&
        last?.width === now.width &&
        last.height === now.height &&
        countDifferences(last, now) < 100
      )
        return now;
      last = now;
    }
    throw new Error(`${command} showed no still window named ${title}.`);
  } finally {
    await end(program);
  }
}

export function fileOf(desktop: Desktop, name: string, lines: readonly string[]): string {
  writeFileSync(join(desktop.home, name), `${lines.join('\n')}\n`);
  return join(desktop.home, name);
}

function xterm({ scale, isDark }: Look, font: string, rows: number): string[] {
  const colours = isDark ? ['-bg', '#1c1c1c', '-fg', '#d0d0d0'] : ['-bg', 'white', '-fg', 'black'];
  const face =
    font === 'fixed' && scale === 1
      ? []
      : ['-fa', font === 'fixed' ? 'Liberation Mono' : font, '-fs', String(9.5 * scale)];
  return ['xterm', '-T', 'scene', '-geometry', `100x${rows}+0+0`, ...colours, ...face, '-e'];
}

export const qt = ({ scale, isDark }: Look): NodeJS.ProcessEnv => ({
  QT_STYLE_OVERRIDE: isDark ? 'windows' : 'fusion',
  QT_SCALE_FACTOR: String(scale),
  QT_QPA_PLATFORM: 'xcb',
});

export const gtk = ({ scale, isDark }: Look): NodeJS.ProcessEnv => ({
  GTK_THEME: isDark ? 'Adwaita:dark' : 'Adwaita',
  GDK_SCALE: String(Math.floor(scale)),
  GDK_DPI_SCALE: String(scale / Math.floor(scale)),
  GSETTINGS_BACKEND: 'memory',
});

const session = (made: Made): string[] => [
  'dev@build:~/shop$ git log -1',
  `commit ${made.hash(40)} (HEAD -> main)`,
  `Author: Release Bot <${made.email()}>`,
  '    Retry the upload when the AI service is busy',
  'dev@build:~/shop$ ip -brief address',
  `eth0     UP     ${made.ip()}`,
  'dev@build:~/shop$ docker ps',
  'CONTAINER ID   IMAGE         STATUS         NAMES',
  `${made.hash(12)}   postgres:15   Up 3 hours     shop_db_1`,
  `${made.hash(12)}   nginx:1.25    Up 2 minutes   shop_web_1`,
  `dev@build:~/shop$ ./tunnel -server=edge -vkey=${made.shortKey()}`,
  'drwxr-xr-x 2 dev dev 4096 Mar 14 09:26 backups',
  `dev@build:~/shop$ export GITHUB_TOKEN=${made.key('ghp_', 36)}`,
  'Run `npm audit fix` to mend 3 of them, or rm *.* to start over.',
  `dev@build:~/shop$ curl -H "Authorization: Bearer ${made.key()}" localhost:8080`,
  '{"status": "ok", "items": [], "took_ms": 41}',
];

const config = (made: Made): string[] => [
  '{',
  '  "name": "billing-service",',
  `  "contact": "${made.email()}",`,
  '  "database": {',
  `    "host": "${made.ip()}",`,
  '    "port": 5432,',
  `    "password": "${made.password()}",`,
  '    "pool": [2, 10]',
  '  },',
  `  "key": "${made.hexKey(32)}",`,
  `  "requestId": "${made.uuid()}",`,
  `  "phone": "${made.digits(10)}",`,
  `  "revision": "${made.hash(40)}",`,
  `  "stripe": "${made.key('sk_live_', 24)}"`,
  '}',
];

const settings = (made: Made): string[] => [
  '# Copy this file to .env and fill it in.',
  'NODE_ENV=production',
  `AWS_ACCESS_KEY_ID=${made.upperKey('AKIA')}`,
  'AWS_REGION=eu-west-1',
  `SMTP_PASSWORD=${made.password()}`,
  'SMTP_PORT=587',
  `ADMIN_EMAIL=${made.email()}`,
  `BUILD_ID=${made.hash(24)}`,
  `SESSION_SECRET=${made.hexKey(40)}`,
  'if [ -z "$HOME" ]; then exit 1; fi',
];

const people = (made: Made): string[] => [
  `Olaf Berg\tAdministrator\t${made.hash(8)}\t${made.email()}`,
  `Priya Nair\tEditor\t${made.hash(8)}\t${made.phone()}`,
  `Li Wei\tGuest\t${made.hash(8)}\t${made.ip()}`,
  `Ilse Vogt\tBilling\t${made.hash(8)}\t${made.card()}`,
];

async function inWine(
  { scale }: Look,
  desktop: Desktop,
  show: (env: NodeJS.ProcessEnv) => Promise<Bitmap>,
): Promise<Bitmap> {
  const wine = await startWine(desktop.env);
  try {
    const dpi = ['/v', 'LogPixels', '/t', 'REG_DWORD', '/d', String(96 * scale), '/f'];
    await desktop.run('wine', ['reg', 'add', 'HKCU\\Control Panel\\Desktop', ...dpi], { env: wine.env });
    return await show(wine.env);
  } finally {
    await wine.stop();
  }
}

export const DESKTOP_SCENES: readonly Scene[] = [
  ...['DejaVu Sans Mono', 'fixed'].map((font): Scene => ({
    name: `xterm, ${font}`,
    lines: session,
    show: (lines, look, desktop) =>
      pictureOf(desktop, '^scene$', [
        ...xterm(look, font, 18),
        'tail',
        '-n',
        '99',
        '-f',
        fileOf(desktop, 'session', lines),
      ]),
  })),
  {
    name: 'Vim',
    lines: config,
    show(lines, look, desktop) {
      const set = `syntax on | set number notitle background=${look.isDark ? 'dark' : 'light'} shortmess+=F`;
      const vim = ['vim', '-u', 'NONE', '-N', '-n', '--cmd', set, fileOf(desktop, 'config.json', lines)];
      return pictureOf(desktop, '^scene$', [...xterm(look, 'Liberation Mono', 17), ...vim]);
    },
  },
  {
    name: 'Mousepad (GTK)',
    lines: settings,
    labels: 'File Edit Search View Document Help',
    show: (lines, look, desktop) =>
      pictureOf(
        desktop,
        'env.sh',
        ['mousepad', '--disable-server', fileOf(desktop, 'env.sh', lines)],
        gtk(look),
      ),
  },
  {
    name: 'Zenity list (GTK)',
    lines: people,
    labels: 'Select items from the list below. Name Role Commit Detail Cancel OK',
    show(lines, look, desktop) {
      const columns = ['Name', 'Role', 'Commit', 'Detail'].map((name) => `--column=${name}`);
      const size = ['--width=860', '--height=340'];
      const cells = lines.flatMap((line) => line.split('\t'));
      return pictureOf(
        desktop,
        '^scene$',
        ['zenity', '--title=scene', '--list', ...size, ...columns, ...cells],
        gtk(look),
      );
    },
  },
  {
    name: 'KDialog checklist (Qt)',
    lines: (made) => [
      `Send the weekly report to ${made.email()}`,
      'Install updates automatically (version 5.27.11)',
      `Route all traffic through ${made.ip()}`,
      'Allow AI suggestions in the editor',
      `Use the API key ${made.key('', 22)}`,
    ],
    labels: 'Choose what to apply: OK Cancel',
    show(lines, look, desktop) {
      const items = lines.flatMap((line, i) => [String(i), line, i % 2 ? 'off' : 'on']);
      const size = ['--geometry', '560x260'];
      const command = [
        'kdialog',
        '--title',
        'scene',
        ...size,
        '--checklist',
        'Choose what to apply:',
        ...items,
      ];
      return pictureOf(desktop, '^scene', command, qt(look));
    },
  },
  {
    name: 'Registry Editor (Wine)',
    lines: (made) => [
      `Account\t${made.email()}`,
      'InstallDir\tC:\\Program Files\\Shop',
      `LicenseKey\t${made.upperKey('')}`,
      `ProxyServer\t${made.ip()}`,
      'Version\t4.2.17',
    ],
    labels:
      'Registry Edit View Favorites Help My Computer Acme AppEvents Control Panel HKEY_USERS Name Type Data REG_SZ REG_SZ REG_SZ',
    show: (lines, look, desktop) =>
      inWine(look, desktop, async (env) => {
        const value = (line: string): string => `"${line.replaceAll('\\', '\\\\').replace('\t', '"="')}"`;
        const file = fileOf(desktop, 'scene.reg', [
          'REGEDIT4',
          '[HKEY_CURRENT_USER\\Acme]',
          ...lines.map(value),
          '[HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\CurrentVersion\\Applets\\Regedit]',
          value('LastKey\tHKEY_CURRENT_USER\\Acme'),
        ]);
        await desktop.run('wine', ['reg', 'import', file], { env });
        return pictureOf(desktop, '^Registry Editor$', ['wine', 'regedit'], env);
      }),
  },
  {
    name: 'Notepad (Wine)',
    lines: settings,
    labels: 'File Edit Search View Help',
    show: (lines, look, desktop) =>
      inWine(look, desktop, (env) => {
        const file = fileOf(
          desktop,
          'env.txt',
          lines.map((line) => `${line}\r`),
        );
        return pictureOf(desktop, 'Notepad$', ['wine', 'notepad', file], env);
      }),
  },
];
