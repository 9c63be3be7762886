import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../core/errors.ts';
import { joined, msg, type Message } from '../../core/language/message.ts';
import { compose } from '../../core/pixels/bitmap.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import type { FrameSource, StreamOptions } from '../types.ts';
import {
  INSTALL_HELP,
  newToken,
  NO_PARENT,
  plain,
  Portal,
  withPortal,
  type Answer,
  type Options,
} from './request.ts';
import { sharesOf, type Layout, type Share, type SharedScreen } from './shares.ts';
import type { Video } from './video.ts';

const MONITORS = 1;
const CURSOR = { hidden: 1, drawn: 2 };
const UNTIL_REVOKED = 2;
const FIRST_FRAME_MS = 10_000;
const JOIN_AGAIN_MS = 3000;
const LOOK_MS = 10;

/** Why this desktop gives no video of the screen. Null when it does. Asks the user nothing. */
export async function whyNoScreenCast(env: NodeJS.ProcessEnv): Promise<Message | null> {
  const types = await withPortal(env, (portal) =>
    portal.property('ScreenCast', 'AvailableSourceTypes'),
  ).catch(() => 0);
  if (!(Number(types) & MONITORS)) return joined([msg('portal.noSharing'), INSTALL_HELP], 'sentences');
  return import('./libpipewire.ts').then(
    () => null,
    (error: unknown) => msg('portal.noPipeWireLibrary', { cause: reasonOf(error) }),
  );
}

/** Has the desktop share monitors, which it may ask the user about. Null when the user declines. */
async function askForScreens(
  portal: Portal,
  { cursor, signal, consent }: StreamOptions,
  token: string | null,
): Promise<SharedScreen[] | null> {
  async function step(
    method: string,
    args: [string, ...unknown[]],
    options: Options,
  ): Promise<Answer['results'] | null> {
    const { outcome, results } = await portal.request(`ScreenCast.${method}`, args, options, signal);
    if (outcome === 'failed') throw new ExplainedError(msg('portal.sharingFailed', { method }));
    return outcome === 'done' ? results : null;
  }
  const mode = cursor ? CURSOR.drawn : CURSOR.hidden;
  const modes = Number(await portal.property('ScreenCast', 'AvailableCursorModes'));
  const session = (await step('CreateSession', [''], { session_handle_token: ['s', newToken()] }))
    ?.session_handle;
  const sources: Options = {
    types: ['u', MONITORS],
    multiple: ['b', true],
    persist_mode: ['u', UNTIL_REVOKED],
    ...(modes & mode ? { cursor_mode: ['u', mode] } : {}),
    ...(token ? { restore_token: ['s', token] } : {}),
  };
  if (!session || !(await step('SelectSources', ['o', session], sources))) return null;
  const started = await step('Start', ['os', session, NO_PARENT], {});
  if (!started) return null;
  // A token is good for one use.
  consent?.keep(typeof started.restore_token === 'string' ? started.restore_token : null);
  return ((started.streams ?? []) as [number, unknown][]).map(([node, details]) => ({
    node,
    ...plain(details),
  }));
}

async function receive(
  env: NodeJS.ProcessEnv,
  portal: Portal,
  area: Rect,
  shares: readonly Share[],
  signal?: AbortSignal,
): Promise<FrameSource> {
  const { Video } = await import('./video.ts');
  const videos: Video[] = [];
  let ended: Error | undefined;
  portal.listen('Session.Closed', () => (ended ??= new ExplainedError(msg('portal.sharingStopped'))));
  portal.lost.catch(
    (error: unknown) =>
      (ended ??= new ExplainedError(msg('portal.sharingEnded', { cause: reasonOf(error) }))),
  );
  function check(): void {
    const failure = ended ?? videos.find((video) => video.failure)?.failure;
    if (failure) throw failure;
  }
  function join(): void {
    for (const { node, partOf } of shares) videos.push(new Video(env, node, partOf));
  }
  function close(): void {
    ended ??= new ExplainedError(msg('portal.noLongerShared'));
    for (const video of videos.splice(0)) video.close();
    portal.close();
  }
  try {
    join();
    const deadline = performance.now() + FIRST_FRAME_MS;
    let joinedAt = performance.now();
    while (!videos.every((video) => video.hasPicture)) {
      check();
      // A still screen sends one frame as a reader joins, and the compositor drops it if its buffers come later.
      if (performance.now() - joinedAt > JOIN_AGAIN_MS) {
        for (const video of videos.splice(0)) video.close();
        join();
        joinedAt = performance.now();
      }
      if (performance.now() > deadline) throw new ExplainedError(msg('portal.noFrames'));
      await sleep(LOOK_MS, undefined, { signal });
    }
  } catch (error) {
    close();
    throw error;
  }
  return {
    grab: (spare) =>
      new Promise((resolve) => {
        check();
        const pieces = shares.map(({ place }, i) => ({
          origin: place,
          bitmap: videos[i]!.picture(
            place,
            place.width === area.width && place.height === area.height ? spare : undefined,
          ),
        }));
        const { bitmap } = pieces[0]!;
        resolve(
          bitmap.width === area.width && bitmap.height === area.height ? bitmap : compose(pieces, area),
        );
      }),
    close,
  };
}

/** Frames of `area` from the ScreenCast portal. Null when the user declines. */
export async function openScreenCast(
  env: NodeJS.ProcessEnv,
  layout: Layout,
  area: Rect,
  options: StreamOptions,
): Promise<FrameSource | null> {
  const obstacle = await whyNoScreenCast(env);
  if (obstacle) throw new ExplainedError(obstacle);
  // What was allowed last time may be another monitor. The user is then asked anew.
  for (const token of new Set([options.consent?.token ?? null, null])) {
    const portal = await Portal.open(env);
    const screens = await askForScreens(portal, options, token).catch((error: unknown) => {
      portal.close();
      throw error;
    });
    const shares = screens && sharesOf(area, screens, layout);
    if (shares) return receive(env, portal, area, shares, options.signal);
    portal.close();
    if (!screens) return null;
  }
  throw new ExplainedError(msg('portal.selectionNotShared'));
}
