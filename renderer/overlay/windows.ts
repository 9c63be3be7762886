import { createRoot, type Root } from 'react-dom/client';
import { OVERLAY_TITLE, overlayWindowName } from '../../core/ipc/overlay.ts';
import { currentLanguage, languageChanges } from '../../core/language/translate.ts';
import { editing } from '../overlay-and-editor/store.ts';
import { runCommandFor } from '../shared/command.ts';
import { commandsNow } from './commands.ts';

export interface OverlayWindow {
  readonly window: Window;
  readonly root: Root;
}

/** In the order of the monitors. */
export const overlayWindows: OverlayWindow[] = [];

/** A window grows for a snip, and the pointer can be in the new part before the page has heard of that. */
function passToSurface(event: PointerEvent): void {
  const page = event.view?.document;
  if (page && event.target === page.documentElement)
    page.querySelector('.surface')?.dispatchEvent(new PointerEvent(event.type, event));
}

export function adoptWindow(target: Window, container: Element): void {
  target.addEventListener('keydown', (event) => {
    if (editing().source.length > 0) runCommandFor(event, commandsNow());
  });
  for (const type of ['pointerdown', 'pointerup'] as const) target.addEventListener(type, passToSurface);
  overlayWindows.push({ window: target, root: createRoot(container) });
}

/** A blank window for one more monitor. It runs no script of its own: this page renders into it. */
function openWindow(index: number): void {
  const target = window.open('about:blank', overlayWindowName(index));
  if (!target) throw new Error('The window for another monitor could not be opened.');
  const page = target.document;
  page.documentElement.lang = document.documentElement.lang;
  page.title = OVERLAY_TITLE;
  // Copied rather than linked, so that they apply before the first paint.
  page.adoptedStyleSheets = [...document.styleSheets].map(({ cssRules }) => {
    const sheet = new page.defaultView!.CSSStyleSheet();
    sheet.replaceSync([...cssRules].map((rule) => rule.cssText).join('\n'));
    return sheet;
  });
  adoptWindow(target, page.body.appendChild(page.createElement('div')));
}

languageChanges.add(() => {
  for (const { window } of overlayWindows) window.document.documentElement.lang = currentLanguage().tag;
});

export function openWindows(count: number): void {
  while (overlayWindows.length < count) openWindow(overlayWindows.length);
}
