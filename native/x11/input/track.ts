import { now, SystemClock } from '../../../core/input/clock.ts';
import type { Button, UserInput } from '../../../core/input/events.ts';
import { inputOfKey } from '../../../core/input/keys.ts';
import type { InputTrack } from '../../types.ts';
import { ownConnection, X11, type Connection } from '../protocol/index.ts';
import { atom } from '../protocol/queries.ts';
import { KeyReader } from './key-reader.ts';
import { Keymap } from './keymap.ts';

const BUTTONS: Partial<Record<number, Button>> = { 1: 'left', 2: 'middle', 3: 'right' };
const WHEEL_BUTTONS = [4, 5, 6, 7];
/** The server's clock counts whole milliseconds, and may itself be one behind. */
const TICK_MS = 2;

/** The events wait in the server and the socket, each with its own time and place, until they are taken. */
class X11InputTrack implements InputTrack {
  private readonly clock = new SystemClock(TICK_MS);
  private readonly keys: KeyReader;
  private readonly recording;
  private readonly activeProperty: number;
  private keymap: Keymap;
  private buttonMap: Buffer;
  private hasEnded = false;

  constructor(
    private readonly x: Connection,
    private readonly listener: Connection,
  ) {
    const context = x.newId();
    x.tell(X11.recordCreateContext(context, x.setup.idBase));
    this.activeProperty = atom(x, '_NET_ACTIVE_WINDOW');
    x.tell(X11.changeWindowAttributes(x.root, { eventMask: ['property'] }));
    this.keymap = new Keymap(x);
    this.buttonMap = x.ask(X11.getPointerMapping());
    this.keys = new KeyReader(x.ask(X11.queryKeymap()));
    this.recording = listener.begin(X11.recordEnableContext(context));
    listener.collect(this.recording);
  }

  take(): UserInput[] {
    if (this.hasEnded) return [];
    const events = this.eventsUntilNow();
    this.listener.takeEvents();
    const others = this.x.takeEvents();
    if (others.some((event) => X11.typeOf(event) === 'mapping')) {
      this.keymap = new Keymap(this.x);
      this.buttonMap = this.x.ask(X11.getPointerMapping());
    }
    const changes = others
      .map(X11.asPropertyChange)
      .filter((change) => change?.property === this.activeProperty);
    const timed = [
      ...events.map((event) => ({ time: X11.timeOf(event), event })),
      ...changes.map((change) => ({ time: change!.time, event: null })),
    ];
    // The server's clock wraps. A key comes before the change that it causes.
    return timed
      .sort((a, b) => (a.time - b.time) | 0)
      .flatMap(({ time, event }) => {
        const at = this.clock.momentOf(time);
        return event ? (this.inputOf(event, at) ?? []) : { kind: 'focus' as const, at };
      });
  }

  close(): void {
    this.hasEnded = true;
    this.x.close();
    this.listener.close();
  }

  /** A request of our own is recorded too. It flushes what the server holds, marks the end and tells the time. */
  private eventsUntilNow(): Buffer[] {
    const before = now();
    this.x.tell(X11.noOperation());
    const events = [];
    for (;;) {
      const reply = this.listener.collect(this.recording);
      events.push(...reply.events);
      this.hasEnded = reply.category === 'end';
      if (reply.category !== 'request' && !this.hasEnded) continue;
      this.clock.compare(before, reply.time);
      return events;
    }
  }

  private inputOf(event: Buffer, at: number): UserInput | null {
    if (X11.isKey(event)) {
      const press = this.keys.read(event, this.keymap);
      return press && inputOfKey(press, at);
    }
    const kind = X11.typeOf(event) === 'buttonPress' ? 'press' : 'release';
    // The device's own mapping has been applied by now, but not the pointer's.
    const number = this.buttonMap[X11.detailOf(event) - 1] ?? 0;
    const button = BUTTONS[number];
    if (button) return { kind, button, position: X11.positionOf(event), at };
    return kind === 'press' && WHEEL_BUTTONS.includes(number) ? { kind: 'wheel', at } : null;
  }
}

/** Null without the RECORD extension. */
export const watchX11Input = (display?: string): InputTrack | null =>
  ownConnection(
    (x) => (x.has('RECORD') ? ownConnection((listener) => new X11InputTrack(x, listener), display) : null),
    display,
  );
