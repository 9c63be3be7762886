import { app, screen } from 'electron';
import type { Size } from '../../../core/pixels/geometry.ts';
import type { EditorStart } from '../../../core/ipc/editor.ts';
import type { Painted } from '../../../core/ipc/snip.ts';
import type { SnipAction } from '../../../core/tables/actions.ts';
import type { Handlers } from '../ipc.ts';
import { deliverSnip, finishSnip } from '../output/deliver.ts';
import { STAYING_HOST, type SnipOrigin } from '../output/snip.ts';
import { recognitionHandlers } from '../recognition/handlers.ts';
import { openPage, type Page } from '../windows/page.ts';
import { showProblem } from '../windows/toast.ts';

const COMFORTABLE = { width: 960, height: 600 };
const SMALLEST = { minWidth: 480, minHeight: 300 };
/** The bars and the margin around the picture. */
const CHROME = { width: 80, height: 170 };

const editors = new Set<EditorWindow>();

/** Around the picture at 100%, as far as the monitor allows. */
function boundsFor(picture: Size): Electron.Rectangle {
  const { workArea, scaleFactor } = screen.getDisplayNearestPoint(screen.getCursorScreenPoint());
  const length = (side: keyof Size): number =>
    Math.round(
      Math.min(
        Math.max(picture[side] / scaleFactor + CHROME[side], COMFORTABLE[side]),
        workArea[side] * 0.92,
      ),
    );
  const [width, height] = [length('width'), length('height')];
  return {
    x: workArea.x + Math.round((workArea.width - width) / 2),
    y: workArea.y + Math.round((workArea.height - height) / 2),
    width,
    height,
  };
}

/** One picture in a window of its own, which stays open after each copy or save. */
export class EditorWindow {
  private readonly page: Page;
  private unsaved: boolean;
  private delivering = false;
  private onKept: (() => void) | undefined;

  constructor(
    title: string,
    private readonly start: EditorStart,
    private readonly origin: SnipOrigin,
    handlers: Handlers,
  ) {
    this.unsaved = start.unsaved;
    this.page = openPage(
      'editor',
      { title, ...boundsFor(start.document.crop), ...SMALLEST },
      {
        ...handlers,
        ...recognitionHandlers(() => (editors.has(this) ? start.source : undefined)),
        'snip:finish': ({ action, painted }) => this.deliver(action, painted),
        'snip:cancel': () => this.page.window.close(),
        'editor:unsaved': (unsaved) => void (this.unsaved = unsaved),
        'editor:close': (discard) => (discard ? this.page.close() : this.onKept?.()),
      },
    );
    this.page.send('editor:start', start);
    this.watch(this.page.window);
  }

  /** Resolves to false when the user keeps the window for its unsaved work. */
  close(): Promise<boolean> {
    return new Promise((resolve) => {
      this.onKept = () => resolve(false);
      this.page.window.once('closed', () => resolve(true)).close();
    });
  }

  private watch(window: Electron.BrowserWindow): void {
    editors.add(this);
    // By then the tray and the hotkeys are gone, so the quit cannot be held up: `closeEditors` asks beforehand.
    app.once('before-quit', this.page.close);
    window.webContents.once('render-process-gone', (_event, { reason }) =>
      showProblem(
        'The editor stopped unexpectedly',
        reason === 'oom' ? 'There was not enough memory for the picture.' : `Its process ended (${reason}).`,
      ),
    );
    window.once('ready-to-show', () => window.show());
    window.on('close', (event) => {
      if (!this.unsaved) return;
      event.preventDefault();
      window.show();
      this.page.send('editor:closing', null);
    });
    window.once('closed', () => {
      editors.delete(this);
      app.off('before-quit', this.page.close);
    });
  }

  private async deliver(action: SnipAction, painted: Painted): Promise<void> {
    if (this.delivering) throw new Error('The last copy or save has not finished yet.');
    this.delivering = true;
    try {
      const snip = finishSnip(this.start.source, painted, this.origin);
      const confirm = await deliverSnip(snip, action, STAYING_HOST);
      if (!confirm) return;
      this.page.send('editor:delivered', null);
      confirm();
    } finally {
      this.delivering = false;
    }
  }
}

/** Closes every editor, asking about unsaved work. False when the user kept one. */
export async function closeEditors(): Promise<boolean> {
  for (const editor of editors) if (!(await editor.close())) return false;
  return true;
}
