import { screen, Tray } from 'electron';
import { languageChanges, t } from '../../../../core/language/translate.ts';
import { inflate, type Rect } from '../../../../core/pixels/geometry.ts';
import { MODE_IDS } from '../../../../core/tables/modes.ts';
import type {
  AppCommands,
  ClickThroughPins,
  GuideControl,
  RecordingControl,
} from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import type { OwnWindow } from '../../services/screen/screens.ts';
import { physicalRect } from '../../shell/displays.ts';
import { asTask } from '../../shell/event-loop.ts';
import { buildMenu } from '../../shell/menus.ts';
import { builtFile } from '../../shell/paths.ts';
import { withRecordingDot } from './dot.ts';
import { MENU_CLOSE_MS, trayMenu } from './menu.ts';

/** So much around the pointer is surely the menu that it clicked. */
const MENU_REACH = 30;

function iconFile(): string {
  if (process.platform === 'win32') return 'icon.ico';
  return process.platform === 'darwin' ? 'trayTemplate.png' : 'icon-48.png';
}

/** The icon and its menu, for as long as the setting wants them. */
export class TrayIcon implements OwnWindow {
  readonly repaintMs = 0;
  fadingArea: Rect | undefined;
  private menuWasUsed = false;
  private modes = MODE_IDS;
  private tray: Tray | null = null;

  constructor(
    private readonly services: Needs<'hotkeys' | 'screens' | 'settings'>,
    private readonly commands: AppCommands,
    private readonly recording: RecordingControl,
    private readonly pins: ClickThroughPins,
    private readonly guide: GuideControl,
  ) {
    services.settings.follow(['trayIcon'], ({ trayIcon }) => (trayIcon ? this.show() : this.remove()));
    services.hotkeys.changes.add(() => this.fillMenu());
    pins.changes.add(() => this.fillMenu());
    guide.changes.add(() => this.fillMenu());
    recording.changes.add(() => this.showRecording());
    languageChanges.add(() => this.showRecording());
    void services.screens.availableModes().then((modes) => {
      if (modes.length === this.modes.length) return;
      this.modes = modes;
      this.fillMenu();
    });
  }

  dismiss(): boolean {
    const { menuWasUsed } = this;
    this.menuWasUsed = false;
    return menuWasUsed;
  }

  remove(): void {
    this.tray?.destroy();
    this.tray = null;
  }

  private show(): void {
    const tray = (this.tray = new Tray(builtFile('icons', iconFile())));
    this.showRecording();
    // On macOS a click opens the menu.
    if (process.platform !== 'darwin')
      tray.on(
        'click',
        asTask(() => this.commands.capture(this.isRecording ? 'record' : 'region', MENU_CLOSE_MS)),
      );
  }

  private get isRecording(): boolean {
    return this.recording.phase !== 'idle';
  }

  /** Where a whole screen is recorded there is no room for a border, and this is the only sign. */
  private showRecording(): void {
    const icon = builtFile('icons', this.isRecording ? 'icon-48.png' : iconFile());
    this.tray?.setImage(this.isRecording ? withRecordingDot(icon) : icon);
    this.tray?.setToolTip(this.isRecording ? t('tray.isRecording') : 'Blitsnip');
    this.fillMenu();
  }

  private fillMenu(): void {
    const capture: AppCommands['capture'] = (mode, delayMs) => {
      this.menuWasUsed = delayMs === MENU_CLOSE_MS;
      this.fadingArea = physicalRect(
        inflate({ ...screen.getCursorScreenPoint(), width: 1, height: 1 }, MENU_REACH),
      );
      this.commands.capture(mode, delayMs);
    };
    this.tray?.setContextMenu(
      buildMenu(
        trayMenu(
          this.modes,
          this.services.hotkeys.status.keys,
          { ...this.commands, capture },
          this.isRecording ? this.recording : undefined,
          this.pins,
          this.guide.isTaking,
        ),
      ),
    );
  }
}
