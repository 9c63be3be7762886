import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { GENERIC_EVENT, type Connection } from '../protocol/connection.ts';
import type { Chord } from './keymap.ts';
import { NONE, padding, u16, u32, u8, unlessRefused } from '../protocol/wire.ts';
import { ALL_MASTER_DEVICES, announceXInput } from '../protocol/xinput.ts';

const KEYCODE_GRAB = 1;
const ASYNCHRONOUS = 1;
/** XInput 2 numbers its events apart from the core protocol. */
const KEY_PRESS = 2;
const REPEAT_FLAG = 1 << 16;

export interface KeyPress extends Chord {
  readonly device: number;
  readonly repeat: boolean;
}

/**
 * Passive key grabs on the root window. Each is made twice, in the core protocol and in XInput 2, because the
 * server finds a conflict only between grabs of one kind and desktops use both. The later one, XInput's, gets
 * the key, and its events tell a repeat from a press.
 */
export class Grabs {
  private readonly opcode: number;

  constructor(private readonly x: Connection) {
    const opcode = announceXInput(x, 0);
    if (opcode === null) throw new ExplainedError(msg('x11.noXInput'));
    this.opcode = opcode;
  }

  /** False when another client holds the chord. */
  add(chord: Chord): boolean {
    if (this.addCore(chord) && this.addXInput(chord)) return true;
    this.remove(chord);
    return false;
  }

  remove({ keycode, state }: Chord): void {
    const { x, opcode } = this;
    x.tell({ name: 'UngrabKey', opcode: 34, detail: keycode, fields: [u32(x.root), u16(state)] });
    const key = [u32(x.root), u32(keycode), u16(ALL_MASTER_DEVICES)];
    const fields = [...key, u16(1), u8(KEYCODE_GRAB), padding(3), u32(state)];
    x.tell({ name: 'XIPassiveUngrabDevice', opcode, detail: 55, fields });
  }

  /** Null for any other event. */
  readPress(event: Buffer): KeyPress | null {
    const isOurs = event.readUInt8(0) === GENERIC_EVENT && event.readUInt8(1) === this.opcode;
    if (!isOurs || event.readUInt16LE(8) !== KEY_PRESS) return null;
    return {
      device: event.readUInt16LE(10),
      keycode: event.readUInt32LE(16),
      repeat: (event.readUInt32LE(60) & REPEAT_FLAG) !== 0,
      state: event.readUInt8(76),
    };
  }

  /** A press leaves the whole keyboard with us until the key comes up, unless we hand it back. */
  letKeyboardGo({ device }: KeyPress): void {
    this.x.tell({
      name: 'XIUngrabDevice',
      opcode: this.opcode,
      detail: 52,
      fields: [u32(NONE), u16(device)],
    });
  }

  private addCore({ keycode, state }: Chord): boolean {
    const fields = [u32(this.x.root), u16(state), u8(keycode), u8(ASYNCHRONOUS), u8(ASYNCHRONOUS)];
    return unlessRefused(() => this.x.tell({ name: 'GrabKey', opcode: 33, fields })) !== null;
  }

  private addXInput({ keycode, state }: Chord): boolean {
    const { x, opcode } = this;
    const key = [u32(NONE), u32(x.root), u32(NONE), u32(keycode), u16(ALL_MASTER_DEVICES)];
    const counts = [u16(1), u16(1)];
    const modes = [u8(KEYCODE_GRAB), u8(ASYNCHRONOUS), u8(ASYNCHRONOUS), padding(3)];
    const fields = [...key, ...counts, ...modes, u32(1 << KEY_PRESS), u32(state)];
    const refusals = x.ask({ name: 'XIPassiveGrabDevice', opcode, detail: 54, fields }).readUInt16LE(8);
    return refusals === 0;
  }
}
