import { existsSync } from 'node:fs';
import { cardMarker, userDataFolder } from '../channel/paths.ts';

/** An app that is stuck must not hold up the capture. */
const PATIENCE_MS = 1500;

/** Has the app take a snip's card off the screen. It costs one look at a file when there is none. */
export async function clearCard(): Promise<void> {
  const userData = userDataFolder();
  if (!existsSync(cardMarker(userData))) return;
  const ask = await (await import('../channel/client.ts')).connectToApp(userData);
  // The screen can be captured whatever the app answers.
  await ask?.({ content: { command: 'clearCard' } }, AbortSignal.timeout(PATIENCE_MS)).catch(() => undefined);
}
