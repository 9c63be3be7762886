import { setTimeout as sleep } from 'node:timers/promises';
import { hasEntry } from './app-id.ts';
import { isAbsent, type Portal } from './request.ts';

const REGISTER = {
  interface: 'org.freedesktop.host.portal.Registry',
  member: 'Register',
  signature: 'sa{sv}',
};
const TRIES = 10;
const PAUSE_MS = 200;

/**
 * Has the portal know this connection as `appId`, however the program was started. It must be the first call.
 * False before portal 1.20, and where the id has no desktop entry.
 */
export async function register(env: NodeJS.ProcessEnv, portal: Portal, appId: string): Promise<boolean> {
  for (let tried = 1; ; tried++) {
    const calling = portal.call({ ...REGISTER, body: [appId, []] });
    const refusal = await portal.within(
      calling.then(
        () => null,
        (error: Error) => error,
      ),
    );
    if (!refusal) return true;
    if (isAbsent(refusal) || !hasEntry(env, appId) || tried === TRIES) return false;
    // GLib learns of a new entry from a file monitor, a moment after it was written.
    await sleep(PAUSE_MS);
  }
}
