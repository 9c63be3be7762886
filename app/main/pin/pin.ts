import { Menu, type BrowserWindowConstructorOptions } from 'electron';
import type { Point } from '../../../core/pixels/geometry.ts';
import { PIN_COMMANDS, type PinCommand } from '../../../core/layout/pin-pose.ts';
import { copySnip } from '../output/copy.ts';
import { saveSnip, saveSnipAs } from '../output/save.ts';
import { type FlatSnip, type Output } from '../output/snip.ts';
import { openFittedPage } from '../windows/framed.ts';
import { openPage, type Page } from '../windows/page.ts';
import { showProblem } from '../windows/toast.ts';
import { firstPose, physicalPoint } from './desktop.ts';
import { PinFrame } from './frame.ts';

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
  ['copy', 'save', 'saveAs'],
  ['zoomIn', 'zoomOut', 'fainter', 'stronger', 'reset'],
  ['keys', 'close'],
];

class Pin {
  /** False when the window went before it had drawn the picture. */
  readonly painted: Promise<boolean>;
  private readonly page: Page;
  private readonly frame: PinFrame;
  private pointer: Point = { x: 0, y: 0 };

  private readonly commands: Record<PinCommand, () => unknown> = {
    copy: () => this.send(copySnip),
    save: () => this.send(saveSnip),
    saveAs: () => this.send(saveSnipAs),
    zoomIn: () => this.frame.zoom(1),
    zoomOut: () => this.frame.zoom(-1),
    fainter: () => this.frame.fade(-1),
    stronger: () => this.frame.fade(1),
    reset: () => this.frame.reset(),
    menu: () => this.showMenu(),
    // A window of its own, since a pin may be a few pixels across.
    keys: () => openFittedPage('pin-keys', { title: 'Pin shortcuts', width: 380, alwaysOnTop: true }, {}),
    close: () => this.page.close(),
  };

  constructor(private readonly snip: FlatSnip) {
    let settle: (painted: boolean) => void;
    this.painted = new Promise((resolve) => (settle = resolve));
    this.page = openPage('pin', WINDOW_OPTIONS, {
      'pin:painted': () => settle(true),
      'pin:run': (command) => this.run(command),
      'pin:nudge': (step) => this.frame.moveBy(step),
      'pin:drag': ({ phase, pointer }) => this.drag(physicalPoint(pointer), phase === 'move'),
      'pin:zoomAt': ({ direction, pointer }) => this.frame.zoom(direction, physicalPoint(pointer)),
    });
    this.page.window.once('closed', () => settle(false));
    this.frame = new PinFrame(this.page, snip.picture, firstPose(snip.picture, snip.place));
    this.page.send('pin:picture', snip.picture);
    this.frame.update();
  }

  show(): void {
    const { window } = this.page;
    if (window.isDestroyed()) return;
    window.show();
    window.setAlwaysOnTop(true, 'pop-up-menu');
    this.frame.update();
  }

  private drag(pointer: Point, moves: boolean): void {
    if (moves) this.frame.moveBy({ x: pointer.x - this.pointer.x, y: pointer.y - this.pointer.y });
    this.pointer = pointer;
  }

  private async run(command: PinCommand): Promise<void> {
    try {
      await this.commands[command]();
    } catch (error) {
      showProblem(`“${PIN_COMMANDS[command].label}” failed`, error);
    }
  }

  private async send(output: Output): Promise<void> {
    const { window } = this.page;
    // On top, the pin could cover its own dialog.
    const stepAside = (): void => window.setAlwaysOnTop(false);
    try {
      (await output(this.snip, { stepAside }))?.confirm();
    } finally {
      if (!window.isDestroyed()) window.setAlwaysOnTop(true, 'pop-up-menu');
    }
  }

  private showMenu(): void {
    const items = MENU.flatMap((group) => [
      { type: 'separator' as const },
      ...group.map((command) => ({
        label: PIN_COMMANDS[command].label,
        accelerator: PIN_COMMANDS[command].keys[0].replace(/^\+$/, 'Plus'),
        registerAccelerator: false,
        click: () => void this.run(command),
      })),
    ]);
    Menu.buildFromTemplate(items.slice(1)).popup({ window: this.page.window });
  }
}

export const pinSnip: Output = async (snip) => {
  const pin = new Pin(snip);
  if (!(await pin.painted)) throw new Error('The pin could not be drawn.');
  return { confirm: () => pin.show() };
};
