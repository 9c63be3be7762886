// Whether the words in a page fit where they are, whatever the window and the language.
import type { Page } from '@playwright/test';

/** Runs in the page, so it can use nothing from outside itself. */
function misfitsInPage(usersOwn: readonly string[]): string[] {
  interface Piece {
    readonly name: string;
    readonly node: Node;
    /** The innermost element that must hold it. */
    readonly holder: Element;
    readonly box: DOMRect;
  }
  const SLACK = 1;
  const faults = new Set<string>();
  const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const nameOf = (element: Element): string => [element.localName, ...element.classList].join('.');
  const isUsersOwn = (name: string): boolean => usersOwn.some((text) => name.includes(text));
  const isShown = (element: Element): boolean =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    !element.closest('.visually-hidden');
  const floats = (element: Element): boolean => /absolute|fixed/.test(getComputedStyle(element).position);
  const layerOf = (element: Element | null): Element | null =>
    !element || floats(element) ? element : layerOf(element.parentElement);

  function linesOf(node: Node): Piece[] {
    const [holder, name] = [node.parentElement!, `“${node.textContent!.trim()}”`];
    if (name === '“”' || !isShown(holder) || holder.closest('select, textarea')) return [];
    const range = document.createRange();
    range.selectNode(node);
    const size = parseFloat(getComputedStyle(holder).fontSize);
    // A font's own box is higher than its letters.
    return [...range.getClientRects()]
      .filter(({ width }) => width > 0)
      .map(({ x, y, width, height }) => new DOMRect(x, y + (height - size) / 2, width, size))
      .map((box) => ({ name, node, holder, box }));
  }

  /** Japanese and Chinese have no spaces, and break between any two characters. */
  function checkWords({ name, node }: Piece): void {
    if (!(node instanceof Text) || isUsersOwn(name)) return;
    for (const { 0: word, index } of node.data.matchAll(/[\p{Script=Latin}\p{Script=Cyrillic}]{2,}/gu)) {
      const range = document.createRange();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      if (range.getClientRects().length > 1) faults.add(`“${word}” is broken in two`);
    }
  }

  /** Gives what is left of it to see. */
  function checkHolders({ name, holder, box }: Piece): DOMRect {
    let { left, right, top, bottom } = box;
    let [isInFlow, scrolls] = [true, false];
    function check(around: DOMRect, fault: string): void {
      const isAside = left < around.left - SLACK || right > around.right + SLACK;
      const isBeyond = !scrolls && (top < around.top - SLACK || bottom > around.bottom + SLACK);
      if ((isAside || isBeyond) && !isUsersOwn(name)) faults.add(`${name} ${fault}`);
    }
    for (let at: Element | null = holder; at && at !== document.body; at = at.parentElement) {
      const { display, overflowX, overflowY } = getComputedStyle(at);
      const around = at.getBoundingClientRect();
      scrolls ||= /auto|scroll/.test(overflowY);
      if (overflowX !== 'visible') {
        check(around, `is cut off by ${nameOf(at)}`);
        [left, right] = [Math.max(left, around.left), Math.min(right, around.right)];
        [top, bottom] = [Math.max(top, around.top), Math.min(bottom, around.bottom)];
      } else if (isInFlow && !/^(inline|contents)$/.test(display)) {
        // Small buttons are nudged into their parent's padding on purpose.
        if (name.startsWith('“')) check(around, `sticks out of ${nameOf(at)}`);
      }
      isInFlow &&= !floats(at);
      if (at === scope) break;
    }
    check(new DOMRect(0, 0, innerWidth, innerHeight), 'is outside the window');
    return new DOMRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  /** A drop-down's choice and a placeholder have no box to ask for. */
  function checkField(field: HTMLInputElement | HTMLSelectElement): void {
    const ARROW = 16;
    const isList = field instanceof HTMLSelectElement;
    const text = isList ? field.selectedOptions[0]?.text : !field.value && field.placeholder;
    if (!text) return;
    const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    const gauge = document.createElement('canvas').getContext('2d')!;
    gauge.font = `${fontSize} ${fontFamily}`;
    const room =
      field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - (isList ? ARROW : 0);
    if (gauge.measureText(text).width > room + SLACK) faults.add(`“${text}” is cut off by ${nameOf(field)}`);
  }

  const pieces: Piece[] = [];
  const texts = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) pieces.push(...linesOf(texts.currentNode));
  for (const node of scope.querySelectorAll('button, select, textarea, input, progress, svg')) {
    if (!isShown(node) || floats(node)) continue;
    const name = node.getAttribute('aria-label') ?? (node.textContent || nameOf(node));
    pieces.push({ name, node, holder: node.parentElement!, box: node.getBoundingClientRect() });
    if (node instanceof HTMLInputElement || node instanceof HTMLSelectElement) checkField(node);
  }

  pieces.forEach(checkWords);
  const seen = pieces.map((piece) => ({ ...piece, box: checkHolders(piece), layer: layerOf(piece.holder) }));
  for (const [index, a] of seen.entries())
    for (const b of seen.slice(0, index)) {
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      if (across <= SLACK || down <= SLACK || a.layer !== b.layer) continue;
      if (!a.node.contains(b.node) && !b.node.contains(a.node)) faults.add(`${a.name} overlaps ${b.name}`);
    }
  return [...faults];
}

/**
 * Words and controls that are cut off, broken, stick out or overlap: those of the topmost dialog, if there is one.
 * Text that holds one of `usersOwn` may be of any length, and so may be cut.
 */
export const misfitsIn = (page: Page, usersOwn: readonly string[] = []): Promise<string[]> =>
  page.evaluate(misfitsInPage, usersOwn);

/** All that a page shows or reads out, less what it marks as being in another language. */
export const textsIn = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [...document.body.querySelectorAll(':not(script, textarea, [lang])')].flatMap((element) => [
      ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
      ...['aria-label', 'aria-valuetext', 'title', 'placeholder', 'alt'].flatMap(
        (name) => element.getAttribute(name) ?? [],
      ),
    ]),
  );
