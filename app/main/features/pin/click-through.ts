import { screen, type Rectangle } from 'electron';
import { Listeners } from '../../../../core/listeners.ts';
import { bottom, clamp, right } from '../../../../core/pixels/geometry.ts';
import { openFloatingPage } from '../../shell/floating.ts';
import type { Page } from '../../shell/page.ts';

const TAB = { width: 148, height: 28 };

/** At the pin's top right corner: outside it where there is room, and always on its monitor. */
function tabBounds(pin: Rectangle): Rectangle {
  const room = screen.getDisplayMatching(pin).workArea;
  return {
    x: clamp(right(pin) - TAB.width, room.x, right(room) - TAB.width),
    y: clamp(pin.y - TAB.height, room.y, bottom(room) - TAB.height),
    ...TAB,
  };
}

/** Lets the pointer reach what is under a pin. A tab beside it, in a window of its own, is the way back. */
export class ClickThrough {
  readonly changes = new Listeners();
  private tab: Page | null = null;

  constructor(private readonly pin: Page) {
    const follow = (): void => {
      if (this.tab?.isOpen) this.tab.window.setBounds(tabBounds(pin.window.getBounds()));
    };
    pin.window.on('move', follow).on('resize', follow);
    void pin.closed.then(() => this.set(false));
  }

  get isOn(): boolean {
    return this.tab !== null;
  }

  set(isOn: boolean): void {
    if (isOn === this.isOn) return;
    const { pin, tab } = this;
    this.tab = isOn ? this.openTab() : null;
    tab?.close();
    if (pin.isOpen) pin.window.setIgnoreMouseEvents(isOn);
    pin.send('pin:clickThrough', isOn);
    this.changes.tell();
  }

  private openTab(): Page {
    const bounds = tabBounds(this.pin.window.getBounds());
    const tab = openFloatingPage('pin-tab', 'Blitsnip pin tab', bounds, {
      'page:close': () => {
        this.set(false);
        void this.pin.show();
      },
    });
    tab.window.setAlwaysOnTop(true, 'screen-saver');
    tab.window.setBounds(bounds);
    void tab.showWithoutFocus();
    // Whatever ends the tab, the pin must not stay out of reach.
    void tab.closed.then(() => this.tab === tab && this.set(false));
    return tab;
  }
}
