import { readFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { ExplainedError, messageOf, reasonOf } from '../../core/errors.ts';
import { joined, msg } from '../../core/language/message.ts';
import { isDesktop } from './desktop.ts';
import { wasRefused } from './permission.ts';
import { register } from './registry.ts';
import { BusError, INSTALL_HELP, isAbsent, NO_PARENT, withPortal, type Answer } from './request.ts';

/** Long enough for the user to answer the desktop's question. */
const TIMEOUT_MS = 60_000;
/** A picture that is on its way as the caller gives up is waited for, or its file would stay behind. A command has under a second to end. */
const WITHDRAW_AFTER_MS = 400;

const REFUSED = msg('portal.screenshotRefused', {
  command: 'flatpak permission-remove screenshot screenshot',
});
const FAILED = msg('portal.screenshotFailedSilently', {
  command: "journalctl --user -u 'xdg-desktop-portal*'",
});

interface ScreenshotOptions {
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
  /** Without one, the portal goes by how the program was started. */
  readonly appId?: string;
}

function explained(error: unknown): Error {
  if (error instanceof BusError) return error;
  if (isAbsent(error))
    return new ExplainedError(joined([msg('portal.noScreenshots'), INSTALL_HELP], 'sentences'));
  if (error instanceof Error && /\.(NotAllowed|AccessDenied)$/.test(error.name))
    return new ExplainedError(msg('portal.screenshotsForbidden', { cause: error.message }));
  return new ExplainedError(msg('portal.screenshotFailed', { cause: reasonOf(error) }));
}

async function askPortal(
  env: NodeJS.ProcessEnv,
  { signal, appId, timeoutMs = TIMEOUT_MS }: ScreenshotOptions,
): Promise<Answer> {
  signal?.throwIfAborted();
  const withdrawal = new AbortController();
  const timers = [setTimeout(() => withdrawal.abort(), timeoutMs)];
  const giveUp = (): void => void timers.push(setTimeout(() => withdrawal.abort(), WITHDRAW_AFTER_MS));
  signal?.addEventListener('abort', giveUp);
  try {
    return await withPortal(env, async (portal) => {
      if (appId) await portal.within(register(env, portal, appId), withdrawal.signal);
      return portal.request(
        'Screenshot.Screenshot',
        ['s', NO_PARENT],
        { interactive: ['b', false] },
        withdrawal.signal,
      );
    });
  } catch (error) {
    signal?.throwIfAborted();
    if (!withdrawal.signal.aborted) throw explained(error);
    const late = msg('portal.screenshotLate', { seconds: timeoutMs / 1000 });
    const advice = isDesktop(env, 'GNOME') ? [msg('portal.gnomeNeedsFocus')] : [];
    throw new ExplainedError(joined([late, ...advice], 'sentences'), { cause: error });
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
  if (outcome !== 'done' && (await wasRefused(env))) throw new ExplainedError(REFUSED);
  if (outcome !== 'done')
    throw new ExplainedError(outcome === 'failed' ? FAILED : msg('portal.screenshotCancelled'));
  const { uri } = results;
  if (typeof uri !== 'string' || !uri.startsWith('file:'))
    throw new ExplainedError(msg('portal.noLocalFile'));
  const path = fileURLToPath(uri);
  const bytes = await readFile(path)
    .catch((cause: unknown) => {
      throw new ExplainedError(msg('portal.cannotRead', { cause: reasonOf(cause) }), { cause });
    })
    // It shows the whole screen, with all that the user will crop or redact.
    .finally(() =>
      rm(path, { force: true }).catch((error: unknown) => process.emitWarning(messageOf(error))),
    );
  options.signal?.throwIfAborted();
  return bytes;
}
