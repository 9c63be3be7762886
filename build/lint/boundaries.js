// Turns the table of folders into ESLint's rules.
import { folders } from './folders.js';

/** @typedef {import('eslint').Linter.Config} Config */

export const TESTS = ['**/*.test.ts', '**/*.spec.ts'];

const BACK_ENDS = ['native/gdi', 'native/x11', 'native/portal'];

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
].map((selector) => ({ selector, message: 'Use the checked IPC of app/main/shell/ipc.ts and app/preload.' }));
const NO_RAW_CALLS = {
  selector: "[source.value='koffi']",
  message: 'Raw calls to the system belong in native/.',
};
const NO_MODULE_STATE = [
  ":matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind!='const']",
  ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration > VariableDeclarator > ' +
    ':matches(NewExpression[callee.name!=RegExp], ArrayExpression[elements.length=0])',
].map((selector) => ({ selector, message: 'State lives in a service or a feature that main.ts builds.' }));
const THROUGH_THE_SHELL = [
  {
    selector: `ImportDeclaration[source.value=${ELECTRON}] > ImportSpecifier[imported.name=/^(dialog|globalShortcut|Menu)$/]`,
    message:
      "Use the shell's dialogs, keys and menus: they wake the event loop, which would otherwise stall.",
  },
  {
    selector: "NewExpression[callee.name='BrowserWindow']",
    message: 'Open a window as a Page.',
  },
];
const NO_FORGED_RELEASE = {
  selector: 'TSAsExpression > .typeAnnotation[typeName.name=/^(Released(Picture|File)?|EditableCopy)$/]',
  message: 'Only the gate makes one.',
};
const NO_EARLY_FOCUS = {
  selector:
    "CallExpression > MemberExpression.callee[property.name=/^(show|focus)$/]:matches([object.name='window'], [object.property.name='window'])",
  message: 'Use Page.show, which waits until the page can act on a key.',
};

/** @type {(path: string, folder: string) => boolean} */
const isIn = (path, folder) => path === folder || path.startsWith(`${folder}/`);

/** @type {(folder: import('./folders.js').Folder) => { selector: string, message: string }[]} */
function bannedSyntax({ path, electron }) {
  const isAboveShell = isIn(path, 'app/main') && !isIn(path, 'app/main/shell');
  return [
    ...NO_RAW_IPC,
    ...(electron ? [] : [NO_ELECTRON]),
    ...(isIn(path, 'app') ? [NO_RAW_CALLS] : []),
    ...(isIn(path, 'app/main') ? [...NO_MODULE_STATE, NO_FORGED_RELEASE] : []),
    ...(isAboveShell ? THROUGH_THE_SHELL : []),
    // The overlay has several windows for one page, and does that waiting itself.
    ...(isAboveShell && path !== 'app/main/features/overlay' ? [NO_EARLY_FOCUS] : []),
  ];
}

/**
 * @param {string} root
 * @param {string} path
 * @param {string[]} allowed
 * @param {string[]} barred Parts of what is allowed.
 * @returns {import('eslint').Linter.RuleEntry}
 */
function onlyImports(root, path, allowed, barred = []) {
  const paths = [...new Set([path, ...allowed])];
  const zones = [
    {
      target: '.',
      from: '.',
      except: [...paths, 'node_modules', 'package.json', 'tsconfig.json'],
      message: `${path} may import only from ${paths.join(', ')}.`,
    },
    ...barred.map((from) => ({ target: '.', from, message: 'Reach a back end through native/index.ts.' })),
  ];
  return ['error', { basePath: root, zones }];
}

/**
 * @param {string} root The checkout.
 * @returns {Config[]}
 */
export function boundaries(root) {
  const all = folders(root);
  /** @type {Config[]} */
  const forSource = all.map((folder) => {
    const { path, imports, node } = folder;
    return {
      files: [path.endsWith('.ts') ? path : `${path}/**/*.{ts,tsx,js,cjs}`],
      rules: {
        'import-x/no-restricted-paths': onlyImports(root, path, imports, isIn(path, 'app') ? BACK_ENDS : []),
        'import-x/no-nodejs-modules': node ? 'off' : 'error',
        'no-restricted-syntax': ['error', ...bannedSyntax(folder)],
      },
    };
  });
  /** @type {Config[]} */
  const forTests = all
    .filter(({ path }) => !path.endsWith('.ts'))
    .map(({ path, imports }) => ({
      files: TESTS.map((pattern) => `${path}/${pattern}`),
      rules: {
        'import-x/no-restricted-paths': onlyImports(root, path, [...imports, 'e2e/support', 'build']),
        'import-x/no-nodejs-modules': 'off',
        'no-restricted-syntax': 'off',
      },
    }));
  return [
    ...forSource,
    ...forTests,
    { files: ['app/main/shell/ipc.ts', 'app/preload/**/*.ts'], rules: { 'no-restricted-syntax': 'off' } },
  ];
}
