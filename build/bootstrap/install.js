import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { npmCommand } from './npm.js';

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>} By folder; empty if the file is unreadable.
 */
function lockedPackages(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8')).packages;
  } catch {
    return {};
  }
}

/**
 * Compares the lock file with the record that npm writes at the end of an install.
 *
 * @param {string} root
 * @returns {boolean}
 */
export function needsInstall(root) {
  const modules = path.join(root, 'node_modules');
  // A linked folder belongs to another checkout, and npm would replace the link.
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  const installed = lockedPackages(path.join(modules, '.package-lock.json'));
  const isStale = Object.entries(lockedPackages(path.join(root, 'package-lock.json'))).some(
    ([folder, wanted]) => {
      const found = installed[folder];
      if (folder === '' || (wanted.optional && !found)) return false;
      return found?.version !== wanted.version || !existsSync(path.join(root, folder));
    },
  );
  const { dependencies, devDependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  return (
    isStale ||
    Object.keys({ ...dependencies, ...devDependencies }).some((name) => !installed[`node_modules/${name}`])
  );
}

/** Installs the locked packages if any is missing or out of date. Unlike `npm ci`, it keeps node_modules/.cache. */
export function installPackages() {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  if (!needsInstall(root)) return;
  console.error('Installing npm packages');
  // Every native package comes prebuilt, so no install script has to run.
  const flags = ['--no-save', '--ignore-scripts', '--include=dev', '--include=optional'];
  const npm = npmCommand(['install', ...flags, '--no-audit', '--no-fund', '--loglevel=error']);
  const { status, error } = spawnSync(npm.command, npm.args, {
    cwd: root,
    shell: npm.shell,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0)
    throw new Error(`npm could not install the packages. ${error?.message ?? 'Its reason is above.'}`);
}
