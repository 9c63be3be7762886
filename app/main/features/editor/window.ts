import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit from 'p-limit';
import { bareDocument } from '../../../../core/document/document.ts';
import { finishedSize } from '../../../../core/document/finishing.ts';
import type { EditorStart } from '../../../../core/ipc/editor.ts';
import type { FinishOutcome, Painted } from '../../../../core/ipc/snip.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { placedBounds, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Size } from '../../../../core/pixels/geometry.ts';
import { packScreen, ScreenPacker } from '../../../../core/pixels/packed-screen.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import { hostIn } from '../../services/delivery/action.ts';
import { outcomeOf } from '../../services/delivery/delivery.ts';
import { editingHandlers, type EditingNeeds } from '../../services/editing/handlers.ts';
import type { Needs } from '../../services/index.ts';
import { screenScaleOf } from '../../services/capture/screen-scale.ts';
import type { Snip } from '../../services/capture/snip.ts';
import { scaleAt } from '../../shell/displays.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { boundsAround } from '../../shell/picture-window.ts';
import { Page, surfaceColour, type PageOptions } from '../../shell/page.ts';

const COMFORTABLE = { width: 960, height: 600 };
const SMALLEST = { width: 480, height: 300 };
const EDITOR_OPTIONS: PageOptions = {
  ...SMALLEST,
  minWidth: SMALLEST.width,
  minHeight: SMALLEST.height,
  // All of the page's code is compiled once, and kept on disk.
  webPreferences: { v8CacheOptions: 'bypassHeatCheckAndEagerCompile' },
};
/** The bars and the margin around the picture. */
const CHROME = { width: 80, height: 200 };

type Subject = Omit<EditorStart, 'styles'>;

export type EditorNeeds = EditingNeeds & Needs<'delivery'>;

const boundsFor = (picture: Size): Electron.Rectangle => boundsAround(picture, CHROME, COMFORTABLE);

/** One picture in a window of its own, which stays open after each copy or save. */
export class EditorWindow {
  readonly page: Page;
  /** Closing the window would lose work. */
  isUnsaved = false;
  readonly unsavedChanges = new Listeners();
  /** Set before the page can ask for anything. */
  private snip!: Snip;
  private announced: Subject | undefined;
  private readonly firstPiece = new ScreenPacker();
  /** A Ctrl+C right after a Ctrl+S waits for it, and is not lost. */
  private readonly inTurn = pLimit(1);
  private readonly kept = new Listeners();

  /** The page starts to load at once, before it has a picture. */
  constructor(
    private readonly services: EditorNeeds,
    handlers: Handlers,
  ) {
    this.page = new Page('editor', EDITOR_OPTIONS, {
      ...handlers,
      ...editingHandlers(services, () => (this.page.isOpen ? this.snip : undefined)),
      'snip:finish': ({ action, painted }) => this.inTurn(() => this.deliver(action, painted)),
      'snip:cancel': () => this.page.window.close(),
      'editor:unsaved': (unsaved) => {
        this.isUnsaved = unsaved;
        this.unsavedChanges.tell();
      },
      'editor:close': (discard) => (discard ? this.page.close() : this.kept.tell()),
    });
    this.page.window.on('close', (event) => {
      if (!this.isUnsaved) return;
      event.preventDefault();
      this.page.send('editor:closing', null);
      void this.page.show();
    });
  }

  /** Has the page start on a file's picture, of which only the size is known yet. */
  expect(size: Size): void {
    const whole = { x: 0, y: 0, ...size };
    this.announce({ pieces: [whole], document: bareDocument(whole), unsaved: false, screenScale: scaleAt() });
  }

  /** Passes on the top of the picture that is expected. */
  takeRows(bitmap: Bitmap, count: number): void {
    for (const strip of this.firstPiece.stripsOf(bitmap, count))
      this.page.send('editor:pixels', { piece: 0, strip });
  }

  /** Resolves once the page can act on input. False when it has gone. */
  async start(opened: Snip): Promise<boolean> {
    const { page, services } = this;
    const { source, document, origin } = opened;
    const screenScale = this.announced?.screenScale ?? screenScaleOf(opened);
    this.snip = opened;
    opened.origin = { ...origin, screenScale };
    this.isUnsaved = !origin.isKept;
    if (!page.isOpen) return false;
    if (!this.announced)
      this.announce({ pieces: source.map(placedBounds), document, unsaved: this.isUnsaved, screenScale });
    for (const [piece, { bitmap }] of source.entries()) {
      for (const strip of piece === 0 ? this.firstPiece.stripsOf(bitmap) : packScreen(bitmap)) {
        page.send('editor:pixels', { piece, strip });
        await nextTurn();
      }
    }
    page.send('editor:whole', null);
    // A new capture gets its review at once. A file or the clipboard's picture is searched when it is to leave.
    if (!origin.isKept && services.gate.isSearchOwed(opened)) page.send('editor:hideSecrets', null);
    await page.drawn;
    return page.caughtUp();
  }

  /** Resolves to false when the user keeps the window for its unsaved work. */
  close(): Promise<boolean> {
    return new Promise((resolve) => {
      void this.kept.next().then(() => resolve(false));
      void this.page.closed.then(() => resolve(true));
      this.page.window.close();
    });
  }

  private announce(subject: Subject): void {
    if (!this.page.isOpen) return;
    this.announced = subject;
    this.page.window.setBackgroundColor(surfaceColour());
    this.page.window.setBounds(boundsFor(finishedSize(subject.document)));
    this.page.send('editor:start', { ...subject, styles: this.services.state.now.styles });
  }

  private async deliver(action: ActionId, painted: Painted): Promise<FinishOutcome> {
    const { delivery } = this.services;
    const result = await delivery.deliverSnip(this.snip, painted, [action], hostIn(this.page.window));
    if (result.outcome === 'done') delivery.announce(result.value);
    return outcomeOf(result);
  }
}
