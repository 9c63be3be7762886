import { expect } from '@playwright/test';
import { join } from 'node:path';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { readPicture, writePng } from '../pictures/pictures.ts';
import { PATIENT } from '../desktops/session.ts';

/** Rows that one turn of the wheel scrolls. */
export const WHEEL_ROWS = 90;

const PROGRAM = `
import sys, gi
gi.require_versions({'Gdk': '3.0', 'Gtk': '3.0'})
from gi.repository import Gdk, Gtk
window, sheet, picture = Gtk.Window(title='Viewer'), Gtk.Layout(), Gtk.Image.new_from_file(sys.argv[1])
top, turned = 0, -20
def say(*words): print(*words, flush=True); return True
def scroll(_, event):
    global top, turned
    # One notch can arrive as several events.
    if event.time - turned < 20: return True
    turned = event.time
    top += ${WHEEL_ROWS}
    sheet.move(picture, 0, -top)
    return say('top', top)
def press(_, event):
    name = Gdk.keyval_name(event.keyval)
    if name != 'v': return say('key', name)
    Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD).wait_for_image().savev(sys.argv[2], 'png', [], [])
    return say('pasted', 1)
sheet.put(picture, 0, 0)
window.add(sheet)
window.add_events(Gdk.EventMask.SCROLL_MASK | Gdk.EventMask.BUTTON_PRESS_MASK)
window.connect('scroll-event', scroll)
window.connect('key-press-event', press)
window.connect('button-press-event', lambda *_: say('click', 1))
window.connect('notify::is-active', lambda *_: say('active', window.is_active()))
window.fullscreen()
window.show_all()
Gtk.main()`;

export interface Viewer {
  /** What it has reported so far of one kind, oldest first. */
  told(kind: 'key' | 'top' | 'click' | 'active' | 'pasted'): string[];
  /** The picture on the clipboard, as this program gets it. It must have the focus. */
  paste(): Promise<Bitmap>;
}

/** A native Wayland program that fills the screen with the top of `picture`, and scrolls down it. */
export async function openViewer(desktop: Desktop, picture: Bitmap): Promise<Viewer> {
  const file = join(desktop.home, '.run/viewed.png');
  const pasted = join(desktop.home, '.run/pasted.png');
  await writePng(picture, file);
  const program = desktop.spawn('/usr/bin/python3', ['-c', PROGRAM, file, pasted], {
    GDK_BACKEND: 'wayland',
  });
  let log = '';
  program.stdout?.on('data', (chunk: Buffer) => (log += String(chunk)));
  const told: Viewer['told'] = (kind) =>
    [...log.matchAll(new RegExp(`^${kind} (.*)$`, 'gm'))].map(([, value]) => value!);
  await expect.poll(() => told('active'), PATIENT).toContain('True');
  async function paste(): Promise<Bitmap> {
    const before = told('pasted').length;
    await desktop.xdotool('key', 'v');
    await expect.poll(() => told('pasted')).toHaveLength(before + 1);
    return readPicture(pasted);
  }
  return { told, paste };
}
