import { setTimeout as sleep } from 'node:timers/promises';
import { Connection, X11 } from '../protocol/index.ts';
import { atom } from '../protocol/queries.ts';
import { createSelectionWindow } from './selection.ts';

const ALL_WORDS = 2 ** 28;
const ANSWER_MS = 8000;

async function nextEvent(x: Connection, matches: (event: Buffer) => unknown): Promise<Buffer> {
  for (const deadline = performance.now() + ANSWER_MS; performance.now() < deadline; await sleep(1)) {
    for (let event; (event = x.nextEvent());) if (matches(event)) return event;
  }
  throw new Error("The clipboard's owner does not answer.");
}

/** What the clipboard holds of one type, as any program that pastes would get it. Null when it holds none. */
export async function pasteX11(type: string): Promise<Uint8Array | null> {
  const x = new Connection();
  try {
    const [window, property] = [createSelectionWindow(x), atom(x, 'BLITSNIP_PASTE')];
    x.tell(X11.convertSelection(atom(x, 'CLIPBOARD'), atom(x, type), window, property));
    if (X11.asSelectionNotify(await nextEvent(x, X11.asSelectionNotify))?.property === X11.NONE) return null;

    // Deleting the property asks for the next piece.
    const take = () => x.ask(X11.getProperty(window, property, { maxWords: ALL_WORDS, deletes: true }));
    const first = take();
    if (first.type !== atom(x, 'INCR')) return first.bytes;
    const pieces: Buffer[] = [];
    do {
      await nextEvent(x, (event) => X11.asPropertyChange(event)?.isDeleted === false);
      pieces.push(take().bytes);
    } while (pieces.at(-1)!.length > 0);
    return Buffer.concat(pieces);
  } finally {
    x.close();
  }
}

/** Some owners answer for any type, so the list of those on offer is read first. */
export async function pasteFirstX11(types: readonly string[]): Promise<Uint8Array | null> {
  const list = Uint8Array.from((await pasteX11('TARGETS')) ?? []);
  const offered = new Uint32Array(list.buffer, 0, list.length >> 2);
  const x = new Connection();
  try {
    const type = types.find((name) => offered.includes(atom(x, name)));
    return type ? await pasteX11(type) : null;
  } finally {
    x.close();
  }
}
