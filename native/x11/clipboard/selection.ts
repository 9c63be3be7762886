import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { Connection, unlessRefused, watchEvents, X11 } from '../protocol/index.ts';
import { atom } from '../protocol/queries.ts';

interface Value {
  readonly type: number;
  readonly data: X11.PropertyValue;
}

/** Never shown. Each side of the clipboard needs one to be named by. */
export function createSelectionWindow(x: Connection): number {
  const window = x.newId();
  x.tell(X11.createWindow(window, x.root, { bounds: null, eventMask: ['property'] }));
  return window;
}

/** The server tells its time only in events. */
function serverTime(x: Connection, window: number): number {
  x.tell(X11.changeProperty(window, X11.ATOMS.WM_NAME, X11.ATOMS.STRING, new Uint8Array()));
  return x.takeEvents().map(X11.asPropertyChange).find(Boolean)?.time ?? X11.NONE;
}

function answer(x: Connection, request: X11.SelectionRequest, values: ReadonlyMap<number, Value>): void {
  const value = values.get(request.target);
  // The oldest programs name no property.
  const property = value ? request.property || request.target : X11.NONE;
  if (value) x.tell(X11.changeProperty(request.requestor, property, value.type, value.data));
  x.tell(X11.sendEvent(request.requestor, X11.selectionNotify(request, property)));
}

/** Serves short texts, by type, as the clipboard. It keeps its thread alive until something else is copied. */
export function offerX11Texts(texts: Readonly<Record<string, string>>): void {
  const x = new Connection();
  const [window, clipboard] = [createSelectionWindow(x), atom(x, 'CLIPBOARD')];
  const time = serverTime(x, window);
  const values = new Map<number, Value>();
  for (const [name, text] of Object.entries(texts)) {
    const type = atom(x, name);
    values.set(type, { type, data: Buffer.from(text) });
  }
  values.set(atom(x, 'TIMESTAMP'), { type: X11.ATOMS.INTEGER, data: [time] });
  const targets = atom(x, 'TARGETS');
  values.set(targets, { type: X11.ATOMS.ATOM, data: [targets, ...values.keys()] });

  x.tell(X11.setSelectionOwner(clipboard, window, time));
  if (x.ask(X11.getSelectionOwner(clipboard)) !== window) {
    x.close();
    throw new ExplainedError(msg('x11.clipboardTaken'));
  }
  const watcher = watchEvents(x, (event) => {
    const request = X11.asSelectionRequest(event);
    // The program that asked may have gone already.
    if (request) unlessRefused(() => answer(x, request, values));
    if (X11.typeOf(event) !== 'selectionClear') return;
    watcher.close();
    x.close();
  });
  watcher.checkSoon();
}
