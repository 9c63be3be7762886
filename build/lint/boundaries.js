// Which folder may import what.

/** @typedef {import('eslint').Linter.Config} Config */

export const TESTS = ['**/*.test.ts', '**/*.spec.ts'];

/**
 * What each folder may import of ours, besides itself, and whether it has Node and Electron.
 *
 * @type {Record<string, { imports: string[], node?: boolean, electron?: boolean }>}
 */
const RULES = {
  core: { imports: [] },
  native: { imports: ['core'], node: true },
  renderer: { imports: ['core'] },
  app: { imports: ['core', 'native'], node: true },
  'app/main': { imports: ['core', 'native', 'app'], node: true, electron: true },
  'app/packaged': { imports: ['core', 'app/cli'], node: true, electron: true },
  'app/preload': { imports: ['core'], electron: true },
  'app/cli': { imports: ['core', 'native', 'app/files', 'app/channel', 'app/recognition'], node: true },
  'app/channel': { imports: ['core', 'app/files'], node: true },
  'app/files': { imports: ['core', 'native'], node: true },
  build: { imports: ['core', 'native', 'app'], node: true, electron: true },
  e2e: { imports: ['core', 'native', 'app', 'build'], node: true, electron: true },
};

const ELECTRON = String.raw`/^electron($|\u002F)/`;
const NO_ELECTRON = {
  selector: `:matches([source.value=${ELECTRON}], CallExpression[callee.name='require'][arguments.0.value=${ELECTRON}])`,
  message: 'This folder runs without Electron.',
};
const NO_RAW_IPC = [
  'Identifier[name=/^ipc(Main|Renderer)$/]',
  'MemberExpression[property.name=/^(send|sendToFrame|postMessage|ipc)$/]:matches(' +
    '[object.name=/^(contents|webContents|sender)$/], ' +
    '[object.property.name=/^(webContents|sender|senderFrame|mainFrame)$/])',
].map((selector) => ({ selector, message: 'Use the checked IPC of app/main/ipc.ts and app/preload.' }));

/**
 * @param {string} root
 * @param {string} folder
 * @param {string[]} allowed
 * @returns {import('eslint').Linter.RuleEntry}
 */
function onlyImports(root, folder, allowed) {
  const folders = [...new Set([folder, ...allowed])];
  const zone = {
    target: folder,
    from: '.',
    except: [...folders, 'node_modules', 'package.json', 'tsconfig.json'],
    message: `${folder} may import only from ${folders.join(', ')}.`,
  };
  return ['error', { basePath: root, zones: [zone] }];
}

/**
 * @param {string} root The checkout.
 * @returns {Config[]}
 */
export function boundaries(root) {
  /** @type {Config[]} */
  const perFolder = Object.entries(RULES).flatMap(([folder, { imports, node, electron }]) => [
    {
      files: [`${folder}/**/*.{ts,tsx,js,cjs}`],
      rules: {
        'import-x/no-restricted-paths': onlyImports(root, folder, imports),
        'import-x/no-nodejs-modules': node ? 'off' : 'error',
        'no-restricted-syntax': ['error', ...NO_RAW_IPC, ...(electron ? [] : [NO_ELECTRON])],
      },
    },
    {
      files: TESTS.map((pattern) => `${folder}/${pattern}`),
      rules: {
        'import-x/no-restricted-paths': onlyImports(root, folder, [...imports, 'e2e/support', 'build']),
        'import-x/no-nodejs-modules': 'off',
        'no-restricted-syntax': 'off',
      },
    },
  ]);
  return [
    ...perFolder,
    { files: ['app/main/ipc.ts', 'app/preload/**/*.ts'], rules: { 'no-restricted-syntax': 'off' } },
  ];
}
