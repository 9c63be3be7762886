import type { HotkeyStatus, HotkeyTarget } from '../../../core/ipc/settings.ts';
import { chordName } from '../../../core/language/keys.ts';
import { joined, msg, type Message } from '../../../core/language/message.ts';
import { Listeners } from '../../../core/listeners.ts';
import { formatHotkey, parseHotkey, type Hotkey } from '../../../core/settings/hotkey.ts';
import type { OwnAction } from '../../../core/settings/schema.ts';
import { isOwnAction, ownActionId, ownNameOf } from '../../../core/tables/actions.ts';
import { forEachMode, MODE_IDS, MODES, type HotkeyMap } from '../../../core/tables/modes.ts';
import type { KeyGrabber } from '../../../native/types.ts';

export const alreadyStarts = (key: string, target: HotkeyTarget): Message =>
  msg('hotkey.alreadyStarts', {
    key: chordName(key),
    target: isOwnAction(target) ? ownNameOf(target) : MODES[target].label,
  });

const allOf = (chords: readonly string[]): Message => joined(chords.map(chordName), 'and');

function wayTo(mode: Message, key: string | undefined): Message {
  return key ? msg('hotkey.pressInstead', { mode, key: chordName(key) }) : msg('hotkey.useTray', { mode });
}

/** The system-wide keys that start a snip. */
export class Hotkeys {
  status: HotkeyStatus;
  readonly presses = new Listeners<HotkeyTarget>();
  readonly changes = new Listeners();
  private readonly held = new Map<string, { hotkey: Hotkey; target: HotkeyTarget }>();
  private ownActions: readonly Pick<OwnAction, 'name' | 'hotkeys'>[] = [];
  private paused = false;
  private closed = false;

  /** `grabber` is null where programs get no hotkeys. */
  constructor(
    private readonly grabber: KeyGrabber | null,
    private wanted: HotkeyMap,
    private readonly snippingToolHasKey: () => boolean = () => false,
  ) {
    this.status = this.grabAll();
  }

  get areAvailable(): boolean {
    return this.grabber !== null;
  }

  bind(wanted: HotkeyMap, ownActions = this.ownActions): void {
    this.wanted = wanted;
    this.ownActions = ownActions;
    if (this.paused || this.closed || !this.grabber) return;
    this.releaseAll();
    this.status = this.grabAll();
    this.changes.tell();
  }

  /** Call when the user may have been to the system's settings. */
  lookAgain(): void {
    if (this.losesToSnippingTool() !== this.status.snippingToolHasKey) this.bind(this.wanted);
  }

  /** Where we grab no keys, the desktop may bind some for us. */
  showDesktopKeys(keys: HotkeyMap): void {
    this.status = { ...this.status, keys };
    this.changes.tell();
  }

  setPaused(paused: boolean): void {
    if (paused === this.paused) return;
    this.paused = paused;
    if (paused) this.releaseAll();
    else this.bind(this.wanted);
  }

  /** Grabs a bare key, such as Escape, until the returned function is called. Null when it cannot be had. */
  borrow(key: string, onPress: () => void): (() => void) | null {
    const hotkey = { modifiers: [], key };
    return this.grabber?.grab(hotkey, onPress) ? () => this.grabber?.release(hotkey) : null;
  }

  /** Whether `key` is one of ours just now. */
  has(key: string): boolean {
    const hotkey = parseHotkey(key);
    return hotkey !== null && this.held.has(formatHotkey(hotkey));
  }

  belongsToAnotherProgram(key: string): boolean {
    const hotkey = parseHotkey(key);
    if (!hotkey || this.held.has(key) || !this.grabber) return false;
    if (!this.grabber.grab(hotkey, () => undefined)) return true;
    this.grabber.release(hotkey);
    return false;
  }

  close(): void {
    this.closed = true;
    this.grabber?.close();
  }

  private releaseAll(): void {
    for (const { hotkey } of this.held.values()) this.grabber?.release(hotkey);
    this.held.clear();
  }

  private grab(key: string, target: HotkeyTarget): boolean {
    const hotkey = parseHotkey(key);
    if (!hotkey || this.held.has(key) || !this.grabber?.grab(hotkey, () => this.presses.tell(target)))
      return false;
    this.held.set(key, { hotkey, target });
    return true;
  }

  private whoHas(keys: readonly string[]): Message[] {
    const foreign = keys.filter((key) => !this.held.has(key));
    const ours = keys.flatMap((key) => {
      const holder = this.held.get(key)?.target;
      return holder ? [alreadyStarts(key, holder)] : [];
    });
    return foreign.length > 0 ? [msg('hotkey.foreign', { keys: allOf(foreign) }), ...ours] : ours;
  }

  /** Whoever has taken PrintScreen off every mode need not hear of it again. */
  private losesToSnippingTool(): boolean {
    return MODE_IDS.some((mode) => this.wanted[mode].includes('PrintScreen')) && this.snippingToolHasKey();
  }

  private grabAll(): HotkeyStatus {
    const snippingToolHasKey = this.losesToSnippingTool();
    // It is grabbed all the same, so that it works from the moment that Windows lets it go.
    const isDiverted = (key: string): boolean => snippingToolHasKey && key === 'PrintScreen';
    // Every mode and action gets its own keys before any takes a spare.
    const keys = forEachMode((mode) =>
      this.wanted[mode].filter((key) => this.grab(key, mode) && !isDiverted(key)),
    );
    const problems: HotkeyStatus['problems'] = {};
    for (const { name, hotkeys } of this.grabber ? this.ownActions : []) {
      const taken = hotkeys.filter((key) => !this.grab(key, ownActionId(name)));
      if (taken.length > 0)
        problems[ownActionId(name)] = joined(
          [...this.whoHas(taken), msg('hotkey.chooseAnother', { name })],
          'sentences',
        );
    }
    for (const mode of this.grabber ? MODE_IDS : []) {
      const lost = this.wanted[mode].filter((key) => !keys[mode].includes(key));
      const taken = lost.filter((key) => !isDiverted(key));
      // Snipping Tool alone is how Windows comes, and no reason for a warning at every start.
      if (lost.length === 0 || (taken.length === 0 && keys[mode].length > 0)) continue;
      const spare = keys[mode].length === 0 && MODES[mode].spareHotkeys.find((key) => this.grab(key, mode));
      if (spare) keys[mode] = [spare];
      const instead = wayTo(MODES[mode].label, keys[mode][0]);
      const diverted = lost.some(isDiverted)
        ? [msg('hotkey.snippingTool', { key: chordName('PrintScreen') })]
        : [];
      problems[mode] = joined([...diverted, ...this.whoHas(taken), instead], 'sentences');
    }
    return { keys, problems, snippingToolHasKey };
  }
}
