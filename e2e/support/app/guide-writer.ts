import { once } from 'node:events';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'esbuild';
import { NODE } from '../../../build/bundle/index.ts';
import { electronCommand } from '../../../build/electron/command.ts';
import { ensureElectron } from '../../../build/electron/index.ts';
import { DIST, ROOT } from '../../../build/paths.ts';
import type { GuideFormat } from '../../../core/guide/formats.ts';
import type { Paper } from '../../../core/layout/print-layout.ts';
import type { Desktop } from '../desktops/desktop.ts';
import type { GuideSketch } from '../pictures/guides.ts';

export interface GuideJob {
  readonly sketch: GuideSketch;
  /** A picture file that the steps show parts of. Without it each is of one colour. */
  readonly screen?: string;
  /** Without it the guide is copied. */
  readonly file?: { readonly path: string; readonly format: GuideFormat };
  readonly paper?: Paper;
  /** What happens once that many steps are written. */
  readonly mishap?: { readonly kind: 'abort' | 'crash'; readonly after: number };
}

export interface GuideOutcome {
  readonly error?: string;
  readonly seconds: number;
  /** That are left open. */
  readonly windows: number;
}

export interface GuideWriter {
  readonly pid: number;
  run(job: GuideJob): Promise<GuideOutcome>;
  /** As an idle app does, handing the clipboard on. */
  quit(): Promise<unknown>;
}

/** The built pages and libraries in real Electron, for guides that no task on a desktop would give. */
export async function startGuideWriter(desktop: Desktop, scale = 1): Promise<GuideWriter> {
  const folder = join(desktop.home, `writer-${crypto.randomUUID()}`);
  cpSync(DIST, join(folder, 'dist'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'writer', main: 'dist/main.cjs' }));
  const entryPoints = { main: 'e2e/support/app/guide-writer-main.ts' };
  await build({ ...NODE, absWorkingDir: ROOT, entryPoints, bundle: true, outdir: join(folder, 'dist') });

  const { args, env } = electronCommand([], desktop.env);
  const switches = [`--force-device-scale-factor=${scale}`, ...args.filter((arg) => arg !== ROOT)];
  const child = desktop.spawn((await ensureElectron()).executable, [...switches, folder], env);
  const answers = createInterface(child.stdout!)[Symbol.asyncIterator]();
  return {
    pid: child.pid!,
    async run(job) {
      child.stdin!.write(`${JSON.stringify(job)}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error('The writer has ended.');
      return JSON.parse(answer.value) as GuideOutcome;
    },
    quit() {
      child.stdin!.end();
      return once(child, 'exit');
    },
  };
}
