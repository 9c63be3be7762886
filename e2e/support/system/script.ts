import type { ChildProcess } from 'node:child_process';
import type { Desktop } from '../desktops/desktop.ts';

/** Runs a module's text in a Node process of its own on the desktop. It may import the project's TypeScript. */
export function spawnScript(desktop: Desktop, source: string): ChildProcess {
  return desktop.spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', source]);
}
