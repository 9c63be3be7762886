import { formatHotkey, type Hotkey } from '../../../core/settings/hotkey.ts';
import type { KeyGrabber } from '../../types.ts';
import { Connection } from '../protocol/connection.ts';
import { watchEvents, type EventWatcher } from '../protocol/events.ts';
import { Grabs } from './grabs.ts';
import { Keymap, type Chord } from './keymap.ts';

const MAPPING_NOTIFY = 34;

interface Binding {
  readonly hotkey: Hotkey;
  readonly onPress: () => void;
}

const idOf = ({ keycode, state }: Chord): number => (keycode << 8) | state;

class X11KeyGrabber implements KeyGrabber {
  private readonly grabs: Grabs;
  private readonly bindings = new Map<string, Binding>();
  private held = new Map<number, { chord: Chord; binding: Binding }>();
  private watcher: EventWatcher | null;

  constructor(private readonly x: Connection) {
    this.grabs = new Grabs(x);
    this.watcher = watchEvents(x, (event) => this.handle(event));
  }

  grab(hotkey: Hotkey, onPress: () => void): boolean {
    const name = formatHotkey(hotkey);
    const binding = { hotkey, onPress };
    this.bindings.set(name, binding);
    this.updateGrabs();
    const granted = [...this.held.values()].some((entry) => entry.binding === binding);
    if (!granted) this.bindings.delete(name);
    return granted;
  }

  release(hotkey: Hotkey): void {
    if (this.bindings.delete(formatHotkey(hotkey)) && this.x.isOpen) this.updateGrabs();
  }

  close(): void {
    this.watcher?.close();
    this.watcher = null;
    this.x.close();
  }

  /** Changes only what differs, so that no press falls between an ungrab and a grab. */
  private updateGrabs(): void {
    const keymap = new Keymap(this.x);
    const before = this.held;
    this.held = new Map();
    for (const binding of this.bindings.values()) {
      for (const chords of keymap.chordsOf(binding.hotkey)) {
        // A spare key of the same name must not pass for the usual one.
        if (!this.take(chords, (chord) => before.has(idOf(chord)))) break;
        for (const chord of chords) this.held.set(idOf(chord), { chord, binding });
      }
    }
    for (const [id, { chord }] of before) if (!this.held.has(id)) this.grabs.remove(chord);
    this.watcher?.checkSoon();
  }

  /** All of the chords or none. */
  private take(chords: readonly Chord[], isOurs: (chord: Chord) => boolean): boolean {
    const fresh = chords.filter((chord) => !isOurs(chord));
    if (fresh.every((chord) => this.grabs.add(chord))) return true;
    for (const chord of fresh) this.grabs.remove(chord);
    return false;
  }

  private handle(event: Buffer): void {
    if (event.readUInt8(0) === MAPPING_NOTIFY) this.updateGrabs();
    const press = this.grabs.readPress(event);
    if (!press) return;
    this.grabs.letKeyboardGo(press);
    const binding = this.held.get(idOf(press))?.binding;
    // Called later, so that a listener that throws cannot leave events unread.
    if (binding && !press.repeat) setImmediate(() => this.fire(binding));
  }

  private fire({ hotkey }: Binding): void {
    if (this.watcher) this.bindings.get(formatHotkey(hotkey))?.onPress();
  }
}

/** Keeps the process alive until it is closed. */
export function openX11KeyGrabber(display?: string): KeyGrabber {
  const x = new Connection(display);
  try {
    return new X11KeyGrabber(x);
  } catch (error) {
    x.close();
    throw error;
  }
}
