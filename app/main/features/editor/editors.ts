import { app, type BrowserWindow } from 'electron';
import { basename } from 'node:path';
import { checkPastedSize } from '../../../../core/document/embedded.ts';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { joined, msg, type Message } from '../../../../core/language/message.ts';
import { t } from '../../../../core/language/translate.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { done } from '../../../../core/result.ts';
import { decodeBytes, decodeFile, type Decoded, type DecodeOptions } from '../../../files/decode.ts';
import type { Container } from '../../../files/editable/container.ts';
import { OPENED_EXTENSIONS } from '../../../files/formats.ts';
import type { Action } from '../../services/delivery/action.ts';
import type { OpenIfKnown } from '../../services/editable-files.ts';
import type { Needs } from '../../services/index.ts';
import { newSnip, snipOfPicture, type Snip } from '../../services/capture/snip.ts';
import { askPathToOpen } from '../../shell/dialogs.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { Unfinished } from './unfinished.ts';
import { EditorWindow, type EditorNeeds } from './window.ts';

const TITLE = msg('title.editor');

function toPaste(decoded: Decoded): Decoded {
  checkPastedSize(decoded.bitmap);
  return decoded;
}

/** Opens editor windows, and knows those that are open. */
export class Editors {
  readonly unfinished: Unfinished;
  private readonly open = new Set<EditorWindow>();
  private waiting: EditorWindow | undefined;
  private isQuitting = false;

  /** `openIfKnown` takes what is no plain picture. */
  constructor(
    private readonly services: EditorNeeds & Needs<'log' | 'toasts' | 'unfinishedShelf'>,
    private readonly openIfKnown: OpenIfKnown,
  ) {
    this.unfinished = new Unfinished(services, services.unfinishedShelf, async (snip, title = TITLE) =>
      (await this.prepare(title, () => snip)).page.show(),
    );
  }

  /** The snip counts as handed over once the editor has it, so one that fails to start loses nothing. */
  readonly action: Action<Snip> = async (snip) =>
    done({ window: (await this.prepare(TITLE, () => snip)).page });

  get hasWaitingWindow(): boolean {
    return this.waiting?.page.isOpen ?? false;
  }

  /**
   * Starts the next editor's page, hidden, since that takes a third of the time of opening one. Not beside an open
   * editor, where the start of a process would cost frames.
   */
  readonly warm = (): void => {
    if (!this.hasWaitingWindow && this.open.size === 0 && !this.isQuitting) this.waiting = this.create();
  };

  async openFile(path: string): Promise<void> {
    if (await this.openIfKnown(basename(path), path)) return;
    await this.openPicture(basename(path), (options) => decodeFile(path, options));
  }

  async openEditable(container: Container, name: string): Promise<void> {
    const { bitmap, document, screenScale } = await (
      await import('../../../files/editable/snip.ts')
    ).readSnip(container);
    const origin = { takenAt: new Date(), onDesktop: false, isKept: true, screenScale };
    const snip = newSnip([{ origin: { x: 0, y: 0 }, bitmap }], document, origin);
    await (await this.prepare(msg('title.editorOf', { name }), () => snip)).page.show();
  }

  async openClipboard(): Promise<void> {
    const bitmap = await this.services.clipboard.readPicture();
    await this.openPicture(msg('title.clipboard'), () => Promise.resolve({ bitmap, losses: [] }));
  }

  async chooseFile(parent?: BrowserWindow): Promise<void> {
    const path = await askPathToOpen(
      {
        title: t('dialog.openPicture'),
        defaultPath: this.services.state.now.saveAsFolder ?? app.getPath('home'),
        filters: [
          // GTK matches case, and cameras write upper-case names.
          {
            name: t('dialog.pictureFiles'),
            extensions: [...OPENED_EXTENSIONS, 'mp4', 'webm'].flatMap((name) => [name, name.toUpperCase()]),
          },
          { name: t('dialog.allFiles'), extensions: ['*'] },
        ],
        properties: ['openFile'],
      },
      parent,
    );
    if (path) await this.openFile(path);
  }

  /** Asks about unsaved work. False when the user kept an editor. */
  async closeAll(): Promise<boolean> {
    for (const editor of this.open) if (!(await editor.close())) return false;
    return true;
  }

  /** For a quit that cannot be held up. Unsaved work is offered at the next start. */
  leaveAll(): void {
    this.isQuitting = true;
    this.unfinished.quit();
    for (const editor of this.open) editor.page.close();
  }

  /** Names the file in an error, and tells of what is left behind of it. */
  private async received(name: string | Message, reading: Promise<Decoded>): Promise<Bitmap> {
    const { bitmap, losses } = await reading.catch((error: unknown) => {
      throw new ExplainedError(msg('problem.fileNotOpened', { name, reason: reasonOf(error) }), {
        cause: error,
      });
    });
    if (losses.length > 0)
      this.services.toasts.show({
        tone: 'problem',
        title: msg('problem.filePartlyOpened', { name }),
        detail: joined(
          losses.map(({ message }) => message),
          'lines',
        ),
      });
    return bitmap;
  }

  private async openPicture(
    name: string | Message,
    read: (options: DecodeOptions) => Promise<Decoded>,
  ): Promise<void> {
    const editor = await this.prepare(msg('title.editorOf', { name }), async (opening) => {
      const reading = read({
        onSize: (size) => opening.expect(size),
        onRows: (bitmap, count) => opening.takeRows(bitmap, count),
      });
      return snipOfPicture(await this.received(name, reading), { takenAt: new Date(), isKept: true });
    });
    await editor.page.show();
  }

  private create(): EditorWindow {
    const handlers: Handlers = {
      'editor:chooseFile': () => this.chooseFile(editor.page.window),
      'editor:readDropped': ({ name, bytes }) => this.received(name, decodeBytes(bytes).then(toPaste)),
      'editor:openDropped': async ({ name, bytes }) => {
        if (!(await this.openIfKnown(name, bytes)))
          await this.openPicture(name, (options) => decodeBytes(bytes, options));
      },
    };
    const editor: EditorWindow = new EditorWindow(this.services, handlers);
    return editor;
  }

  private next(): EditorWindow {
    const { waiting } = this;
    this.waiting = undefined;
    return waiting?.page.isOpen ? waiting : this.create();
  }

  private async prepare(
    title: Message,
    snipFor: (editor: EditorWindow) => Snip | Promise<Snip>,
  ): Promise<EditorWindow> {
    const editor = this.next();
    const { page } = editor;
    page.setTitle(title);
    this.open.add(editor);
    void page.closed.then(() => {
      this.open.delete(editor);
      this.warm();
    });
    try {
      const snip = await snipFor(editor);
      if (await editor.start(snip)) {
        this.unfinished.follow(editor, snip, title);
        return editor;
      }
    } catch (error) {
      page.close();
      throw error;
    }
    throw new ExplainedError(msg('problem.editorNotOpened.sentence'));
  }
}
