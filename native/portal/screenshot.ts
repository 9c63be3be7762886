import { randomUUID } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../core/errors.ts';
import { call, openSessionBus, subscribe, type Bus, type Message } from './bus.ts';

const PORTAL = 'org.freedesktop.portal.Desktop';
const PORTAL_PATH = '/org/freedesktop/portal/desktop';
const REQUEST = 'org.freedesktop.portal.Request';
/** GNOME 46 and later turn down an empty handle. No window of ours shows at this moment, so it names none. */
const PARENT_WINDOW = 'wayland:';
const SUCCESS = 0;
/** Long enough for the user to answer the desktop's question. */
const TIMEOUT_MS = 60_000;

const ABSENT = /\.(ServiceUnknown|UnknownMethod|UnknownInterface|UnknownObject|NameHasNoOwner|Spawn\.\w+)$/;
const INSTALL_HELP =
  'Install xdg-desktop-portal and the back end for your desktop: xdg-desktop-portal-gnome, -kde, or -wlr with -gtk.';
const REFUSAL =
  'The desktop refused the screenshot, or it was cancelled. A refusal is remembered: allow screenshots in ' +
  "the desktop's privacy settings, or run: flatpak permission-remove screenshot screenshot";

/** A response code, and a dictionary whose values are variants: a signature and the values. */
type Response = [code: number, results: [key: string, variant: [unknown, unknown[]]][]];

function explain(error: unknown): never {
  const name = error instanceof Error ? error.name : '';
  if (ABSENT.test(name)) throw new Error(`This Wayland desktop has no screenshot portal. ${INSTALL_HELP}`);
  if (/\.(NotAllowed|AccessDenied)$/.test(name)) throw new Error(REFUSAL);
  throw new Error(`The screenshot portal failed: ${messageOf(error)}`);
}

function unreachable(error: unknown): Error {
  return new Error(
    `On Wayland a capture needs the session bus, which cannot be reached: ${messageOf(error)}.`,
  );
}

async function requestUri(bus: Bus): Promise<string> {
  // The answer may overtake the reply to the call, so the subscription comes first.
  await subscribe(bus, `sender='${PORTAL}',interface='${REQUEST}',member='Response'`).catch(explain);
  const token = `blitsnip_${randomUUID().replaceAll('-', '')}`;
  let handle: unknown = `${PORTAL_PATH}/request/${bus.name.slice(1).replaceAll('.', '_')}/${token}`;
  const response = new Promise<Response>((resolve) => {
    bus.connection.on('message', ({ path, member, body }: Message) => {
      if (path === handle && member === 'Response') resolve(body as Response);
    });
  });
  const options = Object.entries({ handle_token: ['s', token], interactive: ['b', false] });
  const method = { destination: PORTAL, path: PORTAL_PATH, interface: 'org.freedesktop.portal.Screenshot' };
  // An old portal ignores the token and chooses the handle itself.
  handle = await call(bus, {
    ...method,
    member: 'Screenshot',
    signature: 'sa{sv}',
    body: [PARENT_WINDOW, options],
  }).catch(explain);

  const [code, results] = await response;
  if (code !== SUCCESS) throw new Error(REFUSAL);
  const uri = results.find(([key]) => key === 'uri')?.[1][1][0];
  if (typeof uri === 'string' && uri.startsWith('file:')) return uri;
  throw new Error('The screenshot portal named no local file.');
}

async function askPortal(env: NodeJS.ProcessEnv, timeoutMs: number): Promise<string> {
  const bus = await openSessionBus(env).catch((error: unknown) => Promise.reject(unreachable(error)));
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_resolve, reject) => {
    const late = new Error(`The screenshot portal did not answer within ${timeoutMs / 1000} seconds.`);
    timer = setTimeout(() => reject(late), timeoutMs);
    bus.connection.on('error', (error) => reject(unreachable(error)));
    bus.connection.on('end', () => reject(unreachable('it closed the connection')));
  });
  try {
    return await Promise.race([requestUri(bus), failure]);
  } finally {
    clearTimeout(timer);
    // Leaving the bus also withdraws an open request, and its dialog.
    bus.connection.stream.destroy();
  }
}

/** The bytes of the desktop's picture of all monitors. The desktop may ask the user first. */
export async function takeScreenshot(env: NodeJS.ProcessEnv, timeoutMs = TIMEOUT_MS): Promise<Buffer> {
  const path = fileURLToPath(await askPortal(env, timeoutMs));
  try {
    return await readFile(path);
  } catch (cause) {
    throw new Error(`Cannot read the screenshot portal's picture: ${messageOf(cause)}`, { cause });
  } finally {
    // It shows the whole screen, with all that the user will crop or redact.
    await rm(path, { force: true }).catch((error: unknown) => process.emitWarning(messageOf(error)));
  }
}
