import { t } from '../../../core/language/translate.ts';
import { parseHotkey } from '../../../core/settings/hotkey.ts';
import { ownActionId } from '../../../core/tables/actions.ts';
import { forEachMode, MODE_IDS, MODES, type ModeId } from '../../../core/tables/modes.ts';
import { bindDesktopShortcuts } from '../../../native/index.ts';
import type { Shortcut } from '../../../native/types.ts';
import { addHotkeysToMenu } from '../shell/menu-entries.ts';
import type { Hotkeys } from './hotkeys.ts';
import type { Log } from './log.ts';
import type { Screens } from './screen/screens.ts';
import type { SettingsStore } from './settings/store.ts';
import type { StateStore } from './state.ts';

interface Parts {
  readonly hotkeys: Hotkeys;
  readonly log: Log;
  readonly screens: Screens;
  readonly settings: SettingsStore;
  readonly state: StateStore;
}

/** GNOME or Plasma uses these itself, and Plasma 5 would not tell us so. */
const DESKTOPS_OWN = /^((Shift|Alt|Super|Super\+Shift)\+)?PrintScreen$|^Ctrl\+Super\+[ARX]$/;
/** A portal that ends sooner than this after binding is not tried again at once. */
const STEADY_MS = 10_000;

/** Hotkeys where the desktop binds them for us: we propose a key for each mode once, and it keeps the user's choice. */
export class DesktopKeys {
  /** Also while the desktop is being asked. */
  private isBound = false;

  constructor(private readonly services: Parts) {}

  /** For the app's start, which must not put a question on the screen. */
  resume(): void {
    if (this.services.state.now.desktopKeysAccepted) this.bind();
  }

  /** The desktop may ask the user. Does nothing where we grab keys ourselves, or have them already. */
  bind(): void {
    if (this.services.hotkeys.areAvailable || this.isBound) return;
    this.isBound = true;
    void this.askDesktop()
      .catch((error: unknown) => void this.services.log('The desktop gave no hotkeys', error))
      .then((bound) => (this.isBound = bound === true));
  }

  private async askDesktop(): Promise<boolean> {
    const { hotkeys, log, screens, settings, state } = this.services;
    await addHotkeysToMenu().catch((error: unknown) => log('The menu entry could not be written', error));
    const modes = await screens.availableModes();
    const own = settings.now.ownActions.map(({ name, hotkeys: [key] }) => ({
      id: ownActionId(name),
      label: name,
      proposed: key ? parseHotkey(key) : null,
    }));
    const targets = [...MODE_IDS, ...own.map(({ id }) => id)];
    const began = performance.now();
    const bound = await bindDesktopShortcuts([...modes.map((mode) => this.shortcutFor(mode)), ...own], {
      onPress: (id) =>
        targets.filter((target) => target === id).forEach((target) => hotkeys.presses.tell(target)),
      onKeys: (keys) => hotkeys.showDesktopKeys(forEachMode((mode) => keys[mode] ?? [])),
      onEnd: () => {
        this.isBound = false;
        hotkeys.showDesktopKeys(forEachMode(() => []));
        if (performance.now() - began > STEADY_MS) this.bind();
      },
    });
    if (bound) state.remember({ desktopKeysAccepted: true });
    return bound;
  }

  private shortcutFor(mode: ModeId): Shortcut {
    const wanted = this.services.settings.now.hotkeys[mode];
    const key =
      wanted.length > 0 && [...wanted, ...MODES[mode].spareHotkeys].find((key) => !DESKTOPS_OWN.test(key));
    return { id: mode, label: t(MODES[mode].label), proposed: key ? parseHotkey(key) : null };
  }
}
