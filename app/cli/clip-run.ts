import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import type { ScriptClip } from '../../core/ipc/scripts.ts';
import { CLIP_FORMATS } from '../../core/recording/formats.ts';
import { userDataFolder } from '../channel/address.ts';
import { connectToApp } from '../channel/client.ts';
import { checkedOutput } from './output-path.ts';
import { handOver, type Done } from './hand-over.ts';
import { Progress } from './progress.ts';

const POLL_MS = 200;

type Edit = Partial<Omit<ScriptClip, 'command' | 'id' | 'input' | 'path'>>;

/** Has the app make `output` of `input`, and shows how far it is. Ctrl+C hangs up, which stops the app's work. */
export async function clipThroughApp(input: string, output: string, edit: Edit): Promise<Done> {
  const { cuts = [], speed = 1, percent = 100, muted = false } = edit;
  const [id, path] = [randomUUID(), checkedOutput(output, CLIP_FORMATS)];
  const [progress, ended] = [new Progress(), new AbortController()];
  async function showProgress(): Promise<void> {
    const ask = await connectToApp(userDataFolder());
    const answer = await ask?.({ content: { command: 'clipProgress', id } }, ended.signal);
    if (answer && !ended.signal.aborted) progress.show(basename(path), Number(Buffer.from(answer.body)));
  }
  const timer = process.stderr.isTTY
    ? setInterval(() => void showProgress().catch(() => undefined), POLL_MS)
    : undefined;
  try {
    return await handOver({
      content: { ...edit, command: 'clip', id, input: resolve(input), path, cuts, speed, percent, muted },
    });
  } finally {
    clearInterval(timer);
    ended.abort();
    progress.clear();
  }
}
