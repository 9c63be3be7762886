import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { ScriptReply, ScriptSnip } from '../../../../core/ipc/scripts.ts';
import { done, isDoneOrThrow } from '../../../../core/result.ts';
import { ACTION_FLAGS } from '../../../../core/tables/actions.ts';
import { decodeDesktop } from '../../../channel/frozen-desktop.ts';
import type { Envelope } from '../../../channel/envelope.ts';
import { encodeImage } from '../../../files/encode.ts';
import { formatOfPath } from '../../../files/formats.ts';
import { createNewFile } from '../../../files/write.ts';
import { countDown } from '../../services/countdown.ts';
import type { Action, ActionChoice } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import type { Saving } from '../../services/saving.ts';
import type { TakeSnip } from '../../services/taking/request.ts';

/** `path` is a folder that exists, or a file. */
function saveTo(saving: Saving, path: string): Action {
  return async (released) => {
    const isFolder = await stat(path).then(
      (found) => found.isDirectory(),
      () => false,
    );
    const named = isFolder ? join(path, saving.proposedName(released)) : path;
    const file = formatOfPath(named) ? named : `${named}.${saving.extensionOf(released)}`;
    const savedAs = await createNewFile(file, await saving.encode(released, formatOfPath(file) ?? undefined));
    if (isFolder) saving.advanceCounter();
    return done({ savedAs });
  };
}

/** A bare `gui` stands in for the hotkey where the desktop binds the keys. */
export const isHotkey = ({ command, ...flags }: ScriptSnip): boolean => !Object.values(flags).some(Boolean);

export async function snipForScript(
  { saving, toasts }: Needs<'saving' | 'toasts'>,
  takeSnip: TakeSnip,
  { content: request, body }: Required<Envelope<ScriptSnip>>,
  signal: AbortSignal,
): Promise<Envelope<ScriptReply>> {
  const { area, acceptOnSelect, delayMs, path, raw, geometry } = request;
  if (!(await countDown(toasts, delayMs, signal))) return { content: { outcome: 'cancelled' } };

  let png: Uint8Array | undefined;
  const encodePng: Action = async ({ picture }) => {
    png = await encodeImage(picture, 'png');
    return done({});
  };
  const actions: ActionChoice[] = ACTION_FLAGS.filter(({ name }) => request[name]).map(({ id }) => id);
  if (raw) actions.push({ name: '--raw', run: encodePng });
  if (path !== undefined) actions.push({ name: '--path', run: saveTo(saving, path) });

  const script = { area, acceptOnSelect, signal, actions: actions.length > 0 || geometry ? actions : null };
  const result = await takeSnip({
    mode: 'region',
    script,
    desktop: body.length > 0 ? decodeDesktop(body) : undefined,
  });
  return isDoneOrThrow(result)
    ? { content: { outcome: 'done', ...result.value }, body: png }
    : { content: { outcome: 'cancelled' } };
}
