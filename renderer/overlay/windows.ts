import { createRoot, type Root } from 'react-dom/client';
import { overlayWindowName } from '../../core/ipc/overlay.ts';
import { COMMANDS } from '../editing/commands.ts';
import { editing } from '../editing/store.ts';
import { runCommandFor } from '../ui/command.ts';

export interface OverlayWindow {
  readonly window: Window;
  readonly root: Root;
}

export function adoptWindow(target: Window, root: Root): OverlayWindow {
  target.addEventListener('keydown', (event) => {
    if (editing().source.length > 0) runCommandFor(event, COMMANDS);
  });
  return { window: target, root };
}

/** A blank window for one more monitor. It runs no script of its own: this page renders into it. */
export function openWindow(index: number): OverlayWindow {
  const target = window.open('about:blank', overlayWindowName(index));
  if (!target) throw new Error('The window for another monitor could not be opened.');
  const page = target.document;
  page.documentElement.lang = document.documentElement.lang;
  page.title = 'Blitsnip overlay';
  // Copied rather than linked, so that they apply before the first paint.
  page.adoptedStyleSheets = [...document.styleSheets].map(({ cssRules }) => {
    const sheet = new page.defaultView!.CSSStyleSheet();
    sheet.replaceSync([...cssRules].map((rule) => rule.cssText).join('\n'));
    return sheet;
  });
  return adoptWindow(target, createRoot(page.body.appendChild(page.createElement('div'))));
}
