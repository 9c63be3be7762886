import { readFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../core/errors.ts';
import { isDesktop } from './desktop.ts';
import { wasRefused } from './permission.ts';
import { BusError, INSTALL_HELP, isAbsent, NO_PARENT, withPortal, type Answer } from './request.ts';

/** Long enough for the user to answer the desktop's question. */
const TIMEOUT_MS = 60_000;
/** A picture that is on its way as the caller gives up is waited for, or its file would stay behind. A command has under a second to end. */
const WITHDRAW_AFTER_MS = 400;

const REFUSED =
  'Screenshots were refused, and the desktop remembers that. Allow them in its privacy settings, or run: ' +
  'flatpak permission-remove screenshot screenshot';
const FAILED =
  'The screenshot portal failed, and gave no reason. Its log may say more: ' +
  "journalctl --user -u 'xdg-desktop-portal*'";
const NEEDS_FOCUS =
  ' GNOME asks for consent only while the program has a window with the focus: take one snip in the Blitsnip app first.';

interface ScreenshotOptions {
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
}

function explained(error: unknown): Error {
  if (error instanceof BusError) return error;
  if (isAbsent(error)) return new Error(`This Wayland desktop has no screenshot portal. ${INSTALL_HELP}`);
  if (error instanceof Error && /\.(NotAllowed|AccessDenied)$/.test(error.name))
    return new Error(`The desktop does not allow screenshots: ${error.message}`);
  return new Error(`The screenshot portal failed: ${messageOf(error)}`);
}

async function askPortal(
  env: NodeJS.ProcessEnv,
  { signal, timeoutMs = TIMEOUT_MS }: ScreenshotOptions,
): Promise<Answer> {
  signal?.throwIfAborted();
  const withdrawal = new AbortController();
  const timers = [setTimeout(() => withdrawal.abort(), timeoutMs)];
  const giveUp = (): void => void timers.push(setTimeout(() => withdrawal.abort(), WITHDRAW_AFTER_MS));
  signal?.addEventListener('abort', giveUp);
  try {
    return await withPortal(env, (portal) =>
      portal.request(
        'Screenshot.Screenshot',
        ['s', NO_PARENT],
        { interactive: ['b', false] },
        withdrawal.signal,
      ),
    );
  } catch (error) {
    signal?.throwIfAborted();
    if (!withdrawal.signal.aborted) throw explained(error);
    const late = `The screenshot portal did not answer within ${timeoutMs / 1000} seconds.`;
    throw new Error(late + (isDesktop(env, 'GNOME') ? NEEDS_FOCUS : ''), { cause: error });
  } finally {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', giveUp);
  }
}

/** The bytes of the desktop's picture of all monitors. The desktop may ask the user first. */
export async function takeScreenshot(
  env: NodeJS.ProcessEnv,
  options: ScreenshotOptions = {},
): Promise<Buffer> {
  const { outcome, results } = await askPortal(env, options);
  // The portal answers a refusal and a fault with the same code.
  if (outcome !== 'done' && (await wasRefused(env))) throw new Error(REFUSED);
  if (outcome !== 'done') throw new Error(outcome === 'failed' ? FAILED : 'The screenshot was cancelled.');
  const { uri } = results;
  if (typeof uri !== 'string' || !uri.startsWith('file:'))
    throw new Error('The screenshot portal named no local file.');
  const path = fileURLToPath(uri);
  const bytes = await readFile(path)
    .catch((cause: unknown) => {
      throw new Error(`Cannot read the screenshot portal's picture: ${messageOf(cause)}`, { cause });
    })
    // It shows the whole screen, with all that the user will crop or redact.
    .finally(() =>
      rm(path, { force: true }).catch((error: unknown) => process.emitWarning(messageOf(error))),
    );
  options.signal?.throwIfAborted();
  return bytes;
}
