import { BrowserWindow, type Point } from 'electron';
import { keepOffTaskbar, openFocus } from '../../../native/index.ts';
import { asTask } from './event-loop.ts';
import { nativeId } from './page.ts';

/** Lets a click finish first, and keeps a fight with another program slow. */
const RECLAIM_PAUSE_MS = 50;

/**
 * Where no program can grab a key, it must have the focus. This holds it in an unseen window, until the
 * returned function is called. The wheel still goes to what is under the pointer. `onKey` gets the key's DOM code.
 */
export async function holdKeyboard(at: Point, onKey: (code: string) => void): Promise<() => void> {
  const focus = await openFocus();
  const window = new BrowserWindow({
    title: 'Blitsnip keys',
    ...{ x: at.x, y: at.y, width: 1, height: 1 },
    ...{
      show: false,
      frame: false,
      transparent: true,
      hasShadow: false,
      resizable: false,
      alwaysOnTop: true,
    },
    webPreferences: { sandbox: true, javascript: false },
  });
  function take(): void {
    if (!window.isDestroyed() && !window.isFocused()) focus?.give(nativeId(window));
  }
  const tell = asTask(onKey);
  window.webContents.on('before-input-event', (_event, { type, code }) => type === 'keyDown' && tell(code));
  window.on('close', (event) => event.preventDefault());
  // Not on `blur` alone: a desktop may withhold the focus from a new window, which then has none to lose.
  const reclaiming = setInterval(take, RECLAIM_PAUSE_MS);
  const letGo = (): void => {
    clearInterval(reclaiming);
    if (!window.isDestroyed()) window.destroy();
  };
  try {
    await window.loadURL('about:blank');
    // On X11 this leaves nothing of it, where transparency alone leaves a faint dot.
    window.setShape([]);
    window.show();
    void keepOffTaskbar(nativeId(window));
    return letGo;
  } catch (error) {
    letGo();
    throw error;
  }
}
