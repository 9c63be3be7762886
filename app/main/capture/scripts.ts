import { app } from 'electron';
import * as v from 'valibot';
import { bitmapSchema } from '../../../core/pixels/schemas.ts';
import type { AppStatus } from '../../../core/ipc/scripts.ts';
import { openChannel, type ScriptHandler } from '../../channel/server.ts';
import { openFileInEditor } from '../editor/open.ts';
import { copyPicture } from '../output/copy.ts';
import type { CaptureFlow } from './flow.ts';
import { snipForScript } from './script-snip.ts';

/** Answers the `blitsnip` command until the app quits. */
export async function serveScripts(flow: CaptureFlow, status: () => AppStatus): Promise<void> {
  const answer: ScriptHandler = async ({ content, body }, signal) => {
    if (content.command === 'status')
      return { content: { outcome: 'done' }, body: Buffer.from(JSON.stringify(status())) };
    if (content.command === 'snip') return snipForScript(flow, content, signal);
    if (content.command === 'open') await openFileInEditor(content.path);
    else await copyPicture(v.parse(bitmapSchema, { ...content, data: body }));
    return { content: { outcome: 'done' } };
  };
  app.once('will-quit', await openChannel(app.getPath('userData'), answer));
}
