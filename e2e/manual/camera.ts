import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from '../../build/paths.ts';
import { forEachMode } from '../../core/tables/modes.ts';
import type { App } from '../support/app/app.ts';

export const PICTURES = join(ROOT, 'docs/pictures');

export interface Camera {
  readonly run: (...args: string[]) => Promise<Buffer>;
  /** `area` is flags of `capture`. */
  readonly still: (name: string, ...area: string[]) => Promise<Buffer>;
  /** Of the window with this title, once it has the keyboard. */
  readonly stillOf: (name: string, title: string) => Promise<void>;
}

/** Runs the command of a second Blitsnip, since one keeps its own card out of what it records. */
export function cameraFor(app: App): Camera {
  const { desktop } = app;
  const env = { XDG_CONFIG_HOME: join(desktop.home, 'camera') };
  const folder = join(env.XDG_CONFIG_HOME, 'Blitsnip');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'settings.json'),
    JSON.stringify({ hotkeys: forEachMode(() => []), card: false }),
  );
  const run: Camera['run'] = (...args) =>
    desktop.run(process.execPath, [join(DIST, 'cli.cjs'), ...args], { env });
  const still: Camera['still'] = (name, ...area) =>
    run('capture', ...area, '-o', join(PICTURES, `${name}.png`));
  async function stillOf(name: string, title: string): Promise<void> {
    await app.waitForFocus(title);
    await desktop.xdotool('mousemove', 0, 0, 'sleep', 1.5);
    await still(name, '--window', 'active', '--client');
  }
  return { run, still, stillOf };
}
