import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { withConnection, X11 } from '../protocol/index.ts';
import { hasOwner, ownerOf } from '../protocol/queries.ts';

const TIMEOUT_MS = 5000;
const POLL_MS = 20;
/** xclip serves one type, so it gets the first of these that is on offer. */
const TYPES = ['image/png', 'UTF8_STRING'];
/** Goes before those where it holds pictures, which the plain text lacks. */
const HTML_TYPE = 'text/html';
/** A copied file may be one that goes when the app does. */
const FILE_TYPE = 'text/uri-list';

const isOurs = (): boolean =>
  withConnection((x) => {
    const owner = ownerOf(x, 'CLIPBOARD');
    return owner !== null && (!x.has('X-Resource') || x.ask(X11.xResQueryClientIds(owner)) === process.pid);
  }) ?? false;

async function paste(type: string): Promise<Buffer> {
  const options = { encoding: 'buffer', maxBuffer: Infinity, timeout: TIMEOUT_MS } as const;
  return (await promisify(execFile)('xclip', ['-selection', 'clipboard', '-target', type, '-out'], options))
    .stdout;
}

async function giveToXclip(type: string): Promise<boolean> {
  const content = await paste(type);
  // Something may have been copied elsewhere meanwhile.
  if (!isOurs()) return true;
  const xclip = spawn('xclip', ['-selection', 'clipboard', '-target', type], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  xclip.stdin.on('error', () => undefined).end(content);
  await once(xclip, 'exit');
  for (let waited = 0; waited < TIMEOUT_MS && isOurs(); waited += POLL_MS) await sleep(POLL_MS);
  return !isOurs();
}

/** On X11 the clipboard ends with its owner, unless the desktop keeps it. xclip is an owner that needs little memory. */
export async function parkX11Clipboard(): Promise<boolean> {
  if (!isOurs()) return true;
  const offered = await paste('TARGETS').then(
    (types) => types.toString().split('\n'),
    () => null,
  );
  if (!offered) return withConnection((x) => hasOwner(x, 'CLIPBOARD_MANAGER')) ?? false;
  const isRich = offered.includes(HTML_TYPE) && (await paste(HTML_TYPE)).includes('src="data:image/');
  const type = isRich ? HTML_TYPE : TYPES.find((each) => offered.includes(each));
  return !offered.includes(FILE_TYPE) && type !== undefined && giveToXclip(type);
}
