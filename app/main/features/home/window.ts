import type { Rect } from '../../../../core/pixels/geometry.ts';
import { hasTray } from '../../../../native/index.ts';
import type { AppCommands, GuideControl, RecordingControl } from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import type { OwnWindow } from '../../services/screen/screens.ts';
import { physicalRect } from '../../shell/displays.ts';
import { openFittedPage } from '../../shell/framed.ts';
import { openKeyboardSettings } from '../../shell/key-grabber.ts';
import type { Page } from '../../shell/page.ts';
import { snipCommand } from '../../shell/snip-command.ts';

/** Lists the keys. Starting the app again opens it, so it also stands in for a missing tray. */
export class Home implements OwnWindow {
  readonly repaintMs = 300;
  fadingArea: Rect | undefined;
  private page: Page | null = null;

  constructor(
    private readonly services: Needs<'desktopKeys' | 'hotkeys' | 'screens' | 'settings'>,
    private readonly commands: AppCommands,
    private readonly recording: RecordingControl,
    private readonly guide: GuideControl,
  ) {}

  async show(): Promise<void> {
    if (this.page?.isOpen) return this.page.show();
    const { desktopKeys, hotkeys, screens, settings } = this.services;
    const page = (this.page = openFittedPage(
      'home',
      { width: 520 },
      {
        'home:capture': (mode) => this.commands.capture(mode),
        'home:keyboardSettings': openKeyboardSettings,
        'home:command': (command) => this.commands[command](),
      },
    ));
    const commandToBind = hotkeys.areAvailable ? undefined : snipCommand();
    const [modes, isInTray] = await Promise.all([
      screens.availableModes(),
      settings.now.trayIcon && hasTray(),
    ]);
    const sendKeys = (): void =>
      page.send('home:hotkeys', {
        ...hotkeys.status,
        commandToBind,
        modes,
        isInTray,
        running: modes.filter(
          (mode) =>
            (mode === 'record' && this.recording.phase !== 'idle') ||
            (mode === 'guide' && this.guide.isTaking),
        ),
      });
    sendKeys();
    page.window.on('focus', () => hotkeys.lookAgain());
    void page.closed.then(hotkeys.changes.add(sendKeys));
    void page.closed.then(this.recording.changes.add(sendKeys));
    void page.closed.then(this.guide.changes.add(sendKeys));
    desktopKeys.bind();
  }

  dismiss(): boolean {
    const wasVisible = this.page !== null && this.page.isOpen && this.page.window.isVisible();
    if (wasVisible) this.fadingArea = physicalRect(this.page!.window.getBounds());
    this.page?.close();
    return wasVisible;
  }
}
