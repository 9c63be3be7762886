// Chromium's developer tools, and pages in common CSS frameworks.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { decodeImage } from '../../../../app/files/decode.ts';
import { fetchPackage } from '../../../../build/npm-pack.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Desktop } from '../../../support/desktops/desktop.ts';
import { CHROMIUM, OFFLINE } from '../../../../build/chromium.ts';
import { fileOf, pictureOf } from './desktop-scenes.ts';
import type { Look, Made, Scene } from './scene.ts';

export async function draw(html: string, { scale }: Look): Promise<Bitmap> {
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: OFFLINE });
  try {
    const page = await browser.newPage({ viewport: { width: 980, height: 440 }, deviceScaleFactor: scale });
    await page.setContent(html);
    return await decodeImage(await page.screenshot());
  } finally {
    await browser.close();
  }
}

function showConsole(lines: readonly string[], { scale, isDark }: Look, desktop: Desktop): Promise<Bitmap> {
  const profile = mkdtempSync(join(desktop.home, 'profile-'));
  const preferences = {
    currentDockState: '"undocked"',
    'panel-selected-tab': '"console"',
    releaseNoteVersionSeen: '9999',
  };
  mkdirSync(join(profile, 'Default'));
  writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify({ devtools: { preferences } }));
  const levels = ['log', 'log', 'info', 'warn', 'log', 'error'];
  const script = lines.map((line, i) => `console.${levels[i]}(${JSON.stringify(line)});`);
  return pictureOf(desktop, '^DevTools', [
    CHROMIUM,
    ...OFFLINE,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(isDark ? ['--force-dark-mode'] : []),
    '--no-first-run',
    '--disable-gpu',
    '--auto-open-devtools-for-tabs',
    `--force-device-scale-factor=${scale}`,
    `--user-data-dir=${profile}`,
    fileOf(desktop, 'a.html', ['<script>', ...script, '</script>']),
  ]);
}

export function styled(
  name: string,
  sheet: [spec: string, file: string],
  lines: Scene['lines'],
  labels: string,
  body: (rows: string[][], isDark: boolean) => string,
): Scene {
  return {
    name,
    lines,
    labels,
    async show(shown, look) {
      const css = readFileSync(join(await fetchPackage(sheet[0]), sheet[1]), 'utf8');
      const html = body(
        shown.map((line) => line.replaceAll('<', '&lt;').split('\t')),
        look.isDark,
      );
      const theme = look.isDark ? 'dark' : 'light';
      const page = `<!doctype html><meta charset=utf-8><html data-bs-theme=${theme} data-theme=${theme}><style>${css}</style>
        <style>table{table-layout:fixed;width:100%}td{white-space:pre}</style><body style="padding:16px">${html}`;
      return draw(page, look);
    },
  };
}

const users = (made: Made): string[] =>
  ['Olaf Berg', 'Priya Nair', 'Li Wei', 'Ilse Vogt'].map((name, i) =>
    [name, made.email(), made.digits(10), i % 2 ? 'Active' : 'Invited'].join('\t'),
  );

const keys = (made: Made): string[] =>
  ['Production', 'Staging', 'Continuous integration'].map((name, i) =>
    [
      name,
      made.hash(24),
      [made.key('', 12, '...'), made.key('sk-', 6, '...'), made.hexKey(24)][i],
      `${i + 2} days ago`,
    ].join('\t'),
  );

const account = (made: Made): string[] => [
  'Display name\tBuild server',
  `Email\t${made.email()}`,
  `Client secret\t${made.key('', 24)}`,
  `Allowed address\t${made.ip()}`,
  `Phone\t${made.phone()}`,
];

const AVATAR =
  '<span style="float:left;width:40px;height:40px;border-radius:50%;margin-right:10px;background:linear-gradient(#79c,#c86)"></span>';

export const BROWSER_SCENES: readonly Scene[] = [
  styled(
    'Bootstrap table',
    ['bootstrap@5.3.3', 'dist/css/bootstrap.min.css'],
    users,
    'Team members Add member User Phone Status',
    (rows) =>
      `<h4>Team members <a class="btn btn-primary btn-sm float-end">Add member</a></h4>
    <table class="table table-striped align-middle"><tr><th>User<th>Phone<th>Status</tr>${rows
      .map(
        ([name, email, phone, status]) =>
          `<tr><td>${AVATAR}<b>${name}</b><br><small class=text-secondary>${email}</small><td>${phone}<td><span class="badge rounded-pill text-bg-success">${status}</span>`,
      )
      .join('')}</table>`,
  ),
  styled(
    'Bulma table',
    ['bulma@1.0.2', 'css/bulma.min.css'],
    keys,
    'Credentials Keep these safe. Name ID Key Created',
    (rows) =>
      `<h1 class=title>Credentials</h1><p class="notification is-warning">Keep these safe.</p>
    <table class="table is-bordered is-size-7"><tr><th>Name<th>ID<th>Key<th>Created</tr>${rows
      .map(
        (cells, i) =>
          `<tr class=${i === 1 ? 'is-selected' : 'plain'}>${cells.map((cell) => `<td>${cell}`).join('')}`,
      )
      .join('')}</table>`,
  ),
  styled(
    'Pico form, with a drawn box',
    ['@picocss/pico@2.0.6', 'css/pico.min.css'],
    account,
    'Save changes',
    (rows) =>
      `<form style="display:grid;grid-template-columns:1fr 1fr;gap:0 24px;font-size:13px">${rows
        .map(([label, value]) => `<label>${label}<input value="${value}" style="font-size:14px"></label>`)
        .join('')}<button>Save changes</button></form>
    <svg style="position:fixed;inset:0" width=980 height=440 fill=none stroke=red stroke-width=3><ellipse cx=150 cy=165 rx=140 ry=24 /></svg>`,
  ),
  {
    name: 'Chromium console',
    lines: (made) => [
      `Signed in as ${made.email()}`,
      `Request ${made.uuid()} finished in 38 ms`,
      `accessToken: ${made.key('eyJhbGciOi', 40)}`,
      'Deprecated: use fetch() in place of XMLHttpRequest',
      `Connected to ws://${made.ip()}`,
      'Failed to load resource: the server responded with a status of 404 (Not Found)',
    ],
    labels: 'Elements Console Sources Network top Filter Default levels',
    show: showConsole,
  },
];
