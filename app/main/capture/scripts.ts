import { app } from 'electron';
import { openChannel } from '../../channel/server.ts';
import type { CaptureFlow } from './flow.ts';

/** Answers the `blitsnip` command until the app quits. */
export async function serveScripts(flow: CaptureFlow): Promise<void> {
  const close = await openChannel(app.getPath('userData'), async () => {
    await flow.snip('region');
    return { content: { outcome: 'done' } };
  });
  app.once('will-quit', close);
}
