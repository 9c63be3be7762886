import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { formatHotkey, type Hotkey } from '../../../core/settings/hotkey.ts';
import type { KeyGrabber } from '../../types.ts';
import { ownConnection, watchEvents, X11, type Connection, type EventWatcher } from '../protocol/index.ts';
import { Keymap } from './keymap.ts';

interface Binding {
  readonly hotkey: Hotkey;
  readonly onPress: () => void;
}

const idOf = ({ keycode, state }: X11.Chord): number => (keycode << 8) | state;

/**
 * False when another client has the chord. It is grabbed twice, in the core protocol and in XInput 2, because the
 * server finds a conflict only between grabs of one kind and desktops use both. The later one, XInput's, gets
 * the key, and its events tell a repeat from a press.
 */
const grabChord = (x: Connection, chord: X11.Chord): boolean =>
  x.tryTell(X11.grabKey(x.root, chord, 'asynchronous')) && x.ask(X11.xiPassiveGrabDevice(x.root, chord));

function ungrabChord(x: Connection, chord: X11.Chord): void {
  x.tell(X11.ungrabKey(x.root, chord));
  x.tell(X11.xiPassiveUngrabDevice(x.root, chord));
}

class X11KeyGrabber implements KeyGrabber {
  private readonly bindings = new Map<string, Binding>();
  private held = new Map<number, { chord: X11.Chord; binding: Binding }>();
  private watcher: EventWatcher | null;

  constructor(private readonly x: Connection) {
    if (!X11.announceXInput(x, 0)) throw new ExplainedError(msg('x11.noXInput'));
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
    if (!this.bindings.delete(formatHotkey(hotkey)) || !this.x.isOpen) return;
    const { held } = this;
    this.updateGrabs();
    // No other program got a press that came before this, so it still counts.
    for (const event of this.x.takeEvents()) this.handle(event, held);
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
    for (const [id, { chord }] of before) if (!this.held.has(id)) ungrabChord(this.x, chord);
    this.watcher?.checkSoon();
  }

  /** All of the chords or none. */
  private take(chords: readonly X11.Chord[], isOurs: (chord: X11.Chord) => boolean): boolean {
    const fresh = chords.filter((chord) => !isOurs(chord));
    if (fresh.every((chord) => grabChord(this.x, chord))) return true;
    for (const chord of fresh) ungrabChord(this.x, chord);
    return false;
  }

  private handle(event: Buffer, held = this.held): void {
    if (X11.typeOf(event) === 'mapping') this.updateGrabs();
    const press = X11.asKeyPress(event);
    if (!press) return;
    // A press leaves the whole keyboard with us until the key comes up, unless we hand it back.
    this.x.tell(X11.xiUngrabDevice(press.device));
    const binding = held.get(idOf(press))?.binding;
    // Called later, so that a listener that throws cannot leave events unread.
    if (binding && !press.repeat) setImmediate(() => this.watcher && binding.onPress());
  }
}

/** Keeps the process alive until it is closed. */
export const openX11KeyGrabber = (display?: string): KeyGrabber =>
  ownConnection((x) => new X11KeyGrabber(x), display);
