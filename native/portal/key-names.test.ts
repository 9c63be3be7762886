import { expect, test } from 'vitest';
import { gnomeKeysIn, listedKeysIn } from './key-names.ts';

test.each([
  ['Press <Shift><Super>x or F9', ['Shift+Super+X', 'F9']],
  ['Drücken Sie <Control>Page_Up oder Print', ['Control+Page_Up', 'Print']],
  ['Presione Scroll_Lock o <Alt>space', ['Scroll_Lock', 'Alt+space']],
  ['<Super>xまたはF10を押す', ['Super+X', 'F10']],
  ['Press Eject', ['Press Eject']],
  ['', []],
])("GNOME's %j", (description, keys) => expect(gnomeKeysIn(description)).toEqual(keys));

test.each([
  ['Ctrl+,, Strg+Umschalt+Bild auf', ['Ctrl+,', 'Strg+Umschalt+Bild auf']],
  ['Meta+X、Print', ['Meta+X', 'Print']],
  ['', []],
])("Plasma's %j", (description, keys) => expect(listedKeysIn(description)).toEqual(keys));
