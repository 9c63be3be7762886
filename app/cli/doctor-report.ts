import { access, constants } from 'node:fs/promises';
import { release } from 'node:os';
import { dirname } from 'node:path';
import * as v from 'valibot';
import { hdrAdvice, SNIPPING_TOOL_ADVICE } from '../../core/advice.ts';
import { messageOf } from '../../core/errors.ts';
import { appStatusSchema, type AppStatus } from '../../core/ipc/scripts.ts';
import { msg } from '../../core/language/message.ts';
import { english } from '../../core/language/translate.ts';
import { hdrFallbacks, type HdrFallback } from '../../native/hdr-fallbacks.ts';
import {
  alwaysDrawsCursor,
  hasGlobalHotkeys,
  hdrMonitors,
  openScreenCapture,
  watchSnippingTool,
} from '../../native/index.ts';
import { version } from '../../package.json';
import { logFile, userDataFolder } from '../channel/address.ts';
import { connectToApp, ElevatedAppError } from '../channel/client.ts';
import { loadCodecs } from '../files/codecs.ts';
import { codeOf } from '../files/errors.ts';
import { formatRegion } from './arguments.ts';

const ANSWER_MS = 3000;

export interface Report {
  readonly version: string;
  readonly system: string;
  readonly capture: { backEnd: string | null; grab: string; monitors: string[] };
  readonly app: { state: string } & Partial<AppStatus>;
  readonly folders: { path: string; writable: boolean }[];
  /** What on this system gets in the way, and what to do about it. */
  readonly notes: string[];
  readonly log: string;
}

async function examineCapture(): Promise<Report['capture']> {
  // Even listing the monitors takes a picture there.
  if (!hasGlobalHotkeys()) return { backEnd: 'portal', grab: 'not tried, as it may prompt', monitors: [] };
  let screen;
  try {
    screen = await openScreenCapture();
    const pictures = await screen.freeze();
    const hdr = await hdrMonitors();
    const monitors = pictures.map(({ monitor: { name, bounds } }) => {
      const nits = hdr.find((monitor) => monitor.name === name)?.whiteNits;
      return `${name} ${formatRegion(bounds)}${nits === undefined ? '' : `, HDR with white at ${nits} nits`}`;
    });
    return { backEnd: screen.name, grab: monitors.length > 0 ? 'works' : 'no monitor is on', monitors };
  } catch (error) {
    return { backEnd: screen?.name ?? null, grab: messageOf(error), monitors: [] };
  } finally {
    screen?.close();
  }
}

async function examineApp(): Promise<Report['app']> {
  const ask = await connectToApp(userDataFolder());
  if (!ask) return { state: 'not running' };
  try {
    const { body } = await ask({ content: { command: 'status' } }, AbortSignal.timeout(ANSWER_MS));
    return { state: 'running', ...v.parse(appStatusSchema, JSON.parse(Buffer.from(body).toString())) };
  } catch (error) {
    if (error instanceof ElevatedAppError)
      return { state: 'running as administrator, out of reach from here' };
    return { state: 'running, but not answering' };
  }
}

async function gatherNotes(): Promise<string[]> {
  const snippingToolHasKey = await watchSnippingTool();
  const codecs = await loadCodecs('JPEG and WebP').then(
    () => [],
    (error: unknown) => [messageOf(error)],
  );
  return [
    ...(snippingToolHasKey() ? [english(SNIPPING_TOOL_ADVICE)] : []),
    ...((await alwaysDrawsCursor()) ? [english(msg('settings.cursor.always'))] : []),
    ...codecs,
  ];
}

/** A missing folder is made on first use, so the nearest one above it decides. */
function canWrite(folder: string): Promise<boolean> {
  return access(folder, constants.W_OK).then(
    () => true,
    (error: unknown) => codeOf(error) === 'ENOENT' && dirname(folder) !== folder && canWrite(dirname(folder)),
  );
}

export async function examine(): Promise<Report> {
  const fallbacks: HdrFallback[] = [];
  const stopListening = hdrFallbacks.add((fallback) => fallbacks.push(fallback));
  const [capture, app, notes] = await Promise.all([examineCapture(), examineApp(), gatherNotes()]);
  stopListening();
  for (const { monitor, reason } of fallbacks) notes.push(`${english(hdrAdvice(monitor))} Cause: ${reason}.`);
  const paths = [userDataFolder(), ...(app.snipFolder ? [app.snipFolder] : [])];
  const folders = await Promise.all(paths.map(async (path) => ({ path, writable: await canWrite(path) })));
  const system = `${process.platform} ${release()} ${process.arch}, Node ${process.versions.node}`;
  return { version, system, capture, app, folders, notes, log: logFile(userDataFolder()) };
}

export function asText({ version, system, capture, app, folders, notes, log }: Report): string {
  const rows: (readonly [string, string])[] = [
    ['Blitsnip', version],
    ['System', system],
    ['Back end', capture.backEnd ?? 'none'],
    ['Test grab', capture.grab],
    ...capture.monitors.map((monitor) => ['Monitor', monitor] as const),
    ['App', app.state],
    ...Object.entries(app.hotkeys ?? {}).map(
      ([mode, keys]) => ['Hotkey', `${mode}: ${keys.join(', ') || 'none'}`] as const,
    ),
    ...(app.conflicts ?? []).map((conflict) => ['Conflict', conflict] as const),
    ...folders.map(
      ({ path, writable }) => ['Folder', `${path} (${writable ? '' : 'not '}writable)`] as const,
    ),
    ...notes.map((note) => ['Note', note] as const),
    ['Log', log],
  ];
  return rows.map(([label, value]) => label.padEnd(11) + value).join('\n');
}
