import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { ScriptReply, ScriptSnip } from '../../../core/ipc/scripts.ts';
import type { SnipAction } from '../../../core/tables/actions.ts';
import type { Message } from '../../channel/message.ts';
import { encodeImage } from '../../files/encode.ts';
import { formatOfPath, IMAGE_FORMATS } from '../../files/formats.ts';
import { createNewFile } from '../../files/write.ts';
import { sendSnip } from '../output/deliver.ts';
import { encodeWithSettings } from '../output/encoding.ts';
import { keepInHistory } from '../output/keep.ts';
import { snipFileName } from '../output/naming.ts';
import type { Delivery, Snip, SnipHost } from '../output/snip.ts';
import { settings } from '../settings/store.ts';
import { countDown } from './countdown.ts';
import type { CaptureFlow } from './flow.ts';
import { usualFinisher, type Ending, type Finisher } from './job.ts';

async function saveTo(path: string, snip: Snip): Promise<string> {
  const isFolder = await stat(path).then(
    (found) => found.isDirectory(),
    () => false,
  );
  const named = isFolder ? join(path, snipFileName(snip)) : path;
  const format = formatOfPath(named) ?? settings().format;
  const file = formatOfPath(named) ? named : `${named}.${IMAGE_FORMATS[format].extensions[0]}`;
  return createNewFile(file, await encodeWithSettings(snip.picture, format));
}

/** What a script's flags ask for. */
class ScriptTasks {
  savedAs: string | undefined;
  png: Uint8Array | undefined;

  constructor(private readonly request: ScriptSnip) {}

  get areGiven(): boolean {
    const { path, clipboard, pin, raw, geometry } = this.request;
    return path !== undefined || clipboard || pin || raw || geometry;
  }

  /** Enter does what the flags say and no more. Any other command does its own work as well. */
  finisherFor(ending: Ending): Finisher {
    if (!this.areGiven) return usualFinisher(ending);
    // These go on after the overlay has closed, too late for the script.
    if (ending === 'edit' || ending === 'scroll')
      return () => Promise.reject(new Error('A script is waiting for this snip. Press Enter to finish it.'));
    return (snip, host) => this.run(snip, host, ending === 'copy' ? [] : [ending]);
  }

  /** With no flag that says where it goes, a snip that nobody sees is saved. */
  readonly accept: Finisher = (snip, host) => this.run(snip, host, this.areGiven ? [] : ['save']);

  private async run(snip: Snip, host: SnipHost, extra: SnipAction[]): Promise<(() => void) | null> {
    const { path, clipboard, pin, raw } = this.request;
    const deliveries: Delivery[] = [];
    for (const action of new Set<SnipAction>([
      ...extra,
      ...(clipboard ? ['copy' as const] : []),
      ...(pin ? ['pin' as const] : []),
    ])) {
      const delivery = await sendSnip(snip, action, host);
      if (!delivery) return null;
      deliveries.push(delivery);
    }
    if (raw) this.png = await encodeImage(snip.picture, 'png');
    this.savedAs =
      path === undefined ? deliveries.find(({ savedAs }) => savedAs)?.savedAs : await saveTo(path, snip);
    keepInHistory(snip, this.savedAs);
    return () => deliveries.forEach(({ confirm }) => confirm());
  }
}

export async function snipForScript(
  flow: CaptureFlow,
  request: ScriptSnip,
  signal: AbortSignal,
): Promise<Message<ScriptReply>> {
  if (!(await countDown(request.delayMs, signal))) return { content: { outcome: 'cancelled' } };
  const tasks = new ScriptTasks(request);
  const area = await flow.run({
    area: request.area,
    accept: request.acceptOnSelect ? tasks.accept : undefined,
    finisherFor: (ending) => tasks.finisherFor(ending),
    confirmLabel: tasks.areGiven ? 'Done' : undefined,
    signal,
  });
  if (!area) return { content: { outcome: 'cancelled' } };
  return { content: { outcome: 'done', area, savedAs: tasks.savedAs }, body: tasks.png };
}
