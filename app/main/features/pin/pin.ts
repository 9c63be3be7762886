import type { BrowserWindowConstructorOptions } from 'electron';
import { deferred } from '../../../../core/deferred.ts';
import { msg, verbatim } from '../../../../core/language/message.ts';
import type { PinLook } from '../../../../core/layout/pin-pose.ts';
import type { Point } from '../../../../core/pixels/geometry.ts';
import { actionsIn, labelOf, ownActionId, type ActionId } from '../../../../core/tables/actions.ts';
import { PIN_COMMANDS, type PinCommand } from '../../../../core/tables/pin-commands.ts';
import type { Needs } from '../../services/index.ts';
import type { ReleasedPicture } from '../../services/release/gate.ts';
import { physicalPoint } from '../../shell/displays.ts';
import { openFittedPage } from '../../shell/framed.ts';
import { buildMenu } from '../../shell/menus.ts';
import { Page } from '../../shell/page.ts';
import { ClickThrough } from './click-through.ts';
import { firstPose } from './first-pose.ts';
import { PinFrame } from './frame.ts';
import { PinMarks } from './marks.ts';
import { PinWords } from './words.ts';

export type PinNeeds = Needs<
  'clipboard' | 'delivery' | 'gate' | 'history' | 'log' | 'recognition' | 'settings' | 'state' | 'toasts'
>;

const WINDOW_OPTIONS: BrowserWindowConstructorOptions = {
  title: 'Blitsnip pin',
  frame: false,
  thickFrame: false,
  roundedCorners: false,
  hasShadow: false,
  resizable: false,
  maximizable: false,
  minimizable: false,
  fullscreenable: false,
  alwaysOnTop: true,
  skipTaskbar: true,
  enableLargerThanScreen: true,
  acceptFirstMouse: true,
  webPreferences: { backgroundThrottling: false },
};

const MENU: readonly (readonly PinCommand[])[] = [
  ['zoomIn', 'zoomOut', 'fainter', 'stronger', 'reset', 'clickThrough'],
  ['selectText', 'findText', 'undo', 'redo'],
  ['keys', 'close'],
];

export class Pin {
  /** False when the window went before it had drawn the picture. */
  readonly painted: Promise<boolean>;
  readonly closed: Promise<void>;
  readonly clickThrough: ClickThrough;
  readonly page: Page;
  readonly frame: PinFrame;
  readonly marks: PinMarks;
  private readonly words: PinWords;
  private pointer: Point = { x: 0, y: 0 };

  private readonly commands: Record<PinCommand, () => unknown> = {
    zoomIn: () => this.frame.zoom(1),
    zoomOut: () => this.frame.zoom(-1),
    fainter: () => this.frame.fade(-1),
    stronger: () => this.frame.fade(1),
    reset: () => this.frame.reset(),
    clickThrough: () => this.clickThrough.set(!this.clickThrough.isOn),
    selectText: () => this.words.stop() || this.words.start(false),
    findText: () => this.words.start(true),
    undo: () => this.marks.undo(),
    redo: () => this.marks.redo(),
    menu: () => this.showMenu(),
    // A window of its own, since a pin may be a few pixels across.
    keys: () =>
      openFittedPage('pin-keys', { title: msg('title.pinKeys'), width: 380, alwaysOnTop: true }, {}),
    // Esc backs out of one thing at a time.
    close: () => this.words.stop() || this.page.close(),
  };

  constructor(
    private readonly services: PinNeeds,
    snip: ReleasedPicture,
    look?: PinLook,
  ) {
    const { promise, resolve: settle } = deferred<boolean>();
    this.painted = promise;
    this.page = new Page('pin', WINDOW_OPTIONS, {
      'pin:painted': () => settle(true),
      'pin:run': (command) => this.run(command),
      'pin:deliver': (action) => this.deliver(action),
      'pin:copyWords': ({ text, lines }) =>
        services.toasts.ifFails(
          msg('problem.actionFailed', { action: msg('mode.text') }),
          this.words.copy(text, lines),
        ),
      'pin:mark': (marking) => this.marks.add(marking),
      'pin:nudge': (step) => this.frame.moveBy(step),
      'pin:drag': ({ phase, pointer }) => this.drag(physicalPoint(pointer), phase === 'move'),
      'pin:zoomAt': ({ direction, pointer }) => this.frame.zoom(direction, physicalPoint(pointer)),
    });
    this.closed = this.page.closed;
    this.marks = new PinMarks(services, snip);
    this.marks.changes.add(() => this.page.send('pin:picture', this.snip.picture));
    this.words = new PinWords(services, this.page, snip.picture, this.marks);
    this.clickThrough = new ClickThrough(this.page);
    this.page.window.once('closed', () => settle(false));
    this.frame = new PinFrame(
      this.page,
      snip.picture,
      firstPose(snip.picture, look ?? snip.place),
      services.log,
    );
    this.page.send('pin:picture', snip.picture);
    this.frame.update();
  }

  get snip(): ReleasedPicture {
    return this.marks.released;
  }

  async show(): Promise<void> {
    await this.page.show();
    this.stayOnTop();
    this.frame.update();
  }

  /** For one that comes back by itself, and must not take the keys from another program. */
  async showAgain({ opacity }: PinLook): Promise<void> {
    await this.page.showWithoutFocus();
    this.stayOnTop();
    if (this.page.isOpen) await this.frame.setOpacity(opacity);
  }

  close(): void {
    this.page.close();
  }

  private stayOnTop(): void {
    if (this.page.isOpen) this.page.window.setAlwaysOnTop(true, 'pop-up-menu');
  }

  private drag(pointer: Point, moves: boolean): void {
    if (moves) this.frame.moveBy({ x: pointer.x - this.pointer.x, y: pointer.y - this.pointer.y });
    this.pointer = pointer;
  }

  private async run(command: PinCommand): Promise<void> {
    try {
      await this.commands[command]();
    } catch (error) {
      this.services.toasts.problem(
        msg('problem.actionFailed', { action: PIN_COMMANDS[command].label }),
        error,
      );
    }
  }

  private async deliver(action: ActionId): Promise<void> {
    const { delivery, toasts } = this.services;
    // On top, the pin could cover its own dialog.
    const makeWayForDialog = (): undefined => void this.page.window.setAlwaysOnTop(false);
    try {
      await delivery.deliverAgain(this.snip, action, { window: this.page.window, makeWayForDialog });
      // It would lie on top of the editor, which can pin the snip again.
      if (action === 'edit') this.close();
    } catch (error) {
      toasts.problem(msg('problem.actionFailed', { action: labelOf(action) }), error);
    } finally {
      this.stayOnTop();
    }
  }

  private showMenu(): void {
    const actions = actionsIn('pin').map(({ id, label, keys }) => ({
      label,
      key: keys[0],
      run: () => void this.deliver(id),
    }));
    const commands = MENU.map((group) =>
      group.map((id) => ({
        label: PIN_COMMANDS[id].label,
        key: PIN_COMMANDS[id].keys[0],
        run: () => void this.run(id),
      })),
    );
    const rows = this.services.settings.now.ownActions.map(({ name }) => ({
      label: verbatim(name),
      run: () => void this.deliver(ownActionId(name)),
    }));
    const sendTo = rows.length > 0 ? [{ label: msg('common.sendTo'), rows }] : [];
    buildMenu([[...actions, ...sendTo], ...commands]).popup({ window: this.page.window });
  }
}
