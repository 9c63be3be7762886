// A real GTK or Qt program, with a small library preloaded that tells where its controls are.
import { createInterface } from 'node:readline';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { end } from '../../support/system/processes.ts';
import { probeFor, settingsOf } from '../elements/programs.ts';
import { withWords, type Control } from './control.ts';

export interface Program {
  readonly toolkit: 'GTK' | 'Qt';
  readonly theme: string;
  readonly command: readonly string[];
  readonly language?: string;
}

export interface RunningProgram {
  /** Those of the open menu, or else of the active window, once it has been drawn. */
  controls(): Promise<Control[]>;
  close(): Promise<void>;
}

const PATIENCE_MS = 30_000;

function controlOf(record: string): Control {
  const [kind, box, ...names] = record.split('\t');
  const [x, y, width, height] = box!.split(' ').map(Number);
  return withWords({ kind, x, y, width, height, names } as Control);
}

/** The probes are built in `folder`. */
export async function startProgram(
  desktop: Desktop,
  { toolkit, theme, command, language = 'en' }: Program,
  scale: number,
  folder: string,
): Promise<RunningProgram> {
  const library = toolkit === 'GTK' ? 'gtk+-3.0' : 'Qt5Widgets';
  const preload = `LD_PRELOAD=${probeFor(library, folder, import.meta.url)}`;
  const child = desktop.spawn('env', [preload, ...command], {
    ...settingsOf(library, theme, scale),
    LANGUAGE: language,
    GSETTINGS_BACKEND: 'memory',
  });
  child.stdin!.on('error', () => undefined);
  const lines = createInterface(child.stdout!)[Symbol.asyncIterator]();
  async function controls(): Promise<Control[]> {
    for (const started = Date.now(); Date.now() - started < PATIENCE_MS;) {
      child.stdin!.write('?');
      const line = await lines.next();
      if (line.done) break;
      const records = line.value.split('\x1e').slice(0, -1);
      if (records.length > 0) return records.map(controlOf);
    }
    throw new Error(`${command[0]} shows no controls.`);
  }
  await controls();
  return { controls, close: () => end(child) };
}
