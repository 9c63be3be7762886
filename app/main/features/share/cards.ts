import { shell } from 'electron';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf } from '../../../../core/errors.ts';
import { stepCount } from '../../../../core/guide/document.ts';
import { thumbnailOf } from '../../../../core/history/thumbnail.ts';
import type { CardCommand } from '../../../../core/ipc/toast.ts';
import { msg, verbatim, type Message } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { ownActionId } from '../../../../core/tables/actions.ts';
import { collectGarbage } from '../../../files/collect-garbage.ts';
import { createNewFile } from '../../../files/write.ts';
import { hostIn, type Action } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import type { Released } from '../../services/release/gate.ts';
import type { Card, Toast } from '../../services/toasts.ts';

/** By then the card's window has gone, and with it the last hold on the picture or the file. */
const RELEASE_MS = 500;
const BYTES_WORTH_RELEASING = 4_000_000;

const FAILURES: Record<CardCommand, Message> = {
  edit: msg('problem.editorNotOpened'),
  pin: msg('card.notPinned'),
  copy: msg('card.notCopied'),
  showInFolder: msg('card.notSaved'),
  copyPath: msg('card.pathNotCopied'),
};

// Made out here, so that its timer holds nothing of a card.
const releaseSoon = (): void => void setTimeout(collectGarbage, RELEASE_MS).unref();

/** The card that follows a snip or a recording. */
export class Cards {
  private readonly thumbnails = new WeakMap<Released, Bitmap>();

  constructor(
    private readonly services: Needs<
      'clipboard' | 'delivery' | 'history' | 'log' | 'saving' | 'settings' | 'toasts'
    >,
    private readonly drag: Action,
  ) {
    // Trying again would send the older picture, which may show what has been redacted since.
    services.delivery.finished.add(({ id }) =>
      services.toasts.withdraw(({ tone, card }) => tone === 'problem' && card?.subject.id === id),
    );
  }

  /** With cards switched off, a snip still gets one where that may be all that holds it. */
  add(toast: Toast, released: Released, savedAs?: string): Toast {
    const { delivery, settings } = this.services;
    if (!settings.now.card && toast.tone === 'done') return toast;
    const thumbnail = this.thumbnails.get(released) ?? thumbnailOf(released.picture);
    this.thumbnails.set(released, thumbnail);
    const succeeds = (title: Message, work: Promise<unknown>): Promise<boolean> =>
      work.then(
        () => true,
        (error: unknown) => this.fail(title, error, released, savedAs),
      );
    const card: Card = {
      subject: released,
      view: {
        thumbnail,
        duration: released.kind === 'file' ? released.clip.duration : undefined,
        steps: released.kind === 'guide' ? stepCount(released.files.stored) : undefined,
        isSaved: savedAs !== undefined,
        sendTo: settings.now.ownActions.map(({ name }) => name),
      },
      run: (command) => succeeds(FAILURES[command], this.run(command, released, savedAs)),
      sendTo: async (name) =>
        void (await succeeds(
          msg('card.notSent'),
          delivery.deliverFromCard(released, ownActionId(name), savedAs),
        )),
      drag: async (from) => void (await succeeds(msg('card.notDragged'), this.drag(released, hostIn(from)))),
      expired: () =>
        (released.kind !== 'picture' || released.picture.data.length >= BYTES_WORTH_RELEASING) &&
        releaseSoon(),
    };
    // The card has a button of its own for the folder.
    return { ...toast, buttons: toast.buttons?.filter(({ showsFile }) => !showsFile), card };
  }

  private fail(title: Message, error: unknown, released: Released, savedAs?: string): false {
    const { log, toasts } = this.services;
    void log(english(title), error);
    toasts.keep(this.add({ tone: 'problem', title, detail: reasonOf(error) }, released, savedAs));
    return false;
  }

  private async run(command: CardCommand, released: Released, savedAs?: string): Promise<void> {
    const { clipboard, delivery, toasts } = this.services;
    if (command !== 'showInFolder' && command !== 'copyPath')
      return delivery.deliverFromCard(released, command, savedAs);
    const path = savedAs !== undefined && existsSync(savedAs) ? savedAs : await this.save(released);
    if (command === 'showInFolder') return shell.showItemInFolder(path);
    await clipboard.writeText(path);
    toasts.show(
      this.add({ tone: 'done', title: msg('card.pathCopied'), detail: verbatim(path) }, released, path),
    );
  }

  /** A path must outlast the app, so it cannot be that of a temporary file. */
  private async save(released: Released): Promise<string> {
    const { history, saving } = this.services;
    const bytes = await saving.encode(released, saving.sharedFormat);
    const path = await createNewFile(join(saving.folder, saving.sharedName(released)), bytes);
    saving.advanceCounter();
    history.noteSaved(released.id, path);
    return path;
  }
}
