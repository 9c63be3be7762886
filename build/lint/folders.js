// Which folder may import what. docs/architecture.md says the same in words.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ path: string, imports: string[], node?: boolean, electron?: boolean }} Folder */

const BELOW_MAIN = ['core', 'native', 'app/files', 'app/channel', 'app/recognition'];
const SHELL = 'app/main/shell';
const SERVICES = 'app/main/services';

/** Each may import those before it. */
const SERVICE_ORDER = [
  'log.ts',
  'work-queue.ts',
  'commands.ts',
  'toast-window.ts',
  'toasts.ts',
  'unsaved-offer.ts',
  'faults.ts',
  'countdown.ts',
  'state.ts',
  'settings',
  'language.ts',
  'failed-start.ts',
  'hotkeys.ts',
  'pasted-picture.ts',
  'clipboard.ts',
  'guide-export',
  'capture',
  'entries',
  'release',
  'screen',
  'desktop-keys.ts',
  'saving.ts',
  'recognition.ts',
  'history',
  'delivery',
  'taking',
  'index.ts',
  'save-dialog.ts',
  'editing',
].map((name) => `${SERVICES}/${name}`);

/** The folders of `renderer` that are not one window's own. */
const COMMON_TO_PAGES = ['pages', 'shared', 'paint', 'overlay-and-editor'];
/** The windows that edit a snip or a recording. */
const EDITING_WINDOWS = ['overlay', 'editor', 'review'];
/** The windows that paint annotations. */
const PAINTING_WINDOWS = [...EDITING_WINDOWS, 'encoder', 'guide-export', 'pin'];

/** @type {(root: string, folder: string) => string[]} */
const foldersIn = (root, folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? [entry.name] : [],
  );

/** @type {(path: string, imports: string[]) => Folder} */
const inMain = (path, imports) => ({
  path,
  imports: [...BELOW_MAIN, ...imports],
  node: true,
  electron: true,
});

/**
 * What each may import of ours, besides itself, and whether it has Node and Electron. A later row overrides.
 *
 * @param {string} root The checkout.
 * @returns {Folder[]}
 */
export function folders(root) {
  const windows = foldersIn(root, 'renderer').filter((name) => !COMMON_TO_PAGES.includes(name));
  return [
    { path: 'core', imports: [] },
    { path: 'native', imports: ['core'], node: true },
    { path: 'app', imports: ['core'], node: true },
    { path: 'app/files', imports: ['core'], node: true },
    { path: 'app/recognition', imports: ['core'], node: true },
    { path: 'app/channel', imports: ['core', 'app/files'], node: true },
    { path: 'app/cli', imports: BELOW_MAIN, node: true },
    {
      path: 'app/packaged',
      imports: ['core', 'app/files', 'app/cli', `${SERVICES}/language.ts`],
      node: true,
      electron: true,
    },
    { path: 'app/preload', imports: ['core'], electron: true },
    inMain('app/main', []),
    inMain(SHELL, []),
    inMain(SERVICES, [SHELL]),
    ...SERVICE_ORDER.map((path, index) => inMain(path, [SHELL, ...SERVICE_ORDER.slice(0, index)])),
    ...foldersIn(root, 'app/main/features').map((name) =>
      inMain(`app/main/features/${name}`, [SHELL, SERVICES]),
    ),
    { path: 'renderer', imports: ['core'] },
    { path: 'renderer/shared', imports: ['core'] },
    { path: 'renderer/paint', imports: ['core', 'renderer/shared'] },
    { path: 'renderer/overlay-and-editor', imports: ['core', 'renderer/shared', 'renderer/paint'] },
    ...windows.map((name) => ({
      path: `renderer/${name}`,
      imports: [
        'core',
        'renderer/shared',
        ...(PAINTING_WINDOWS.includes(name) ? ['renderer/paint'] : []),
        ...(EDITING_WINDOWS.includes(name) ? ['renderer/overlay-and-editor'] : []),
      ],
    })),
    { path: 'build', imports: ['core', 'native', 'app'], node: true, electron: true },
    { path: 'e2e', imports: ['core', 'native', 'app', 'build'], node: true, electron: true },
  ];
}
