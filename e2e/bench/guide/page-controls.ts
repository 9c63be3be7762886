/// <reference lib="dom" />
import type { Page } from '@playwright/test';
import { withWords, type Control } from './control.ts';

/** The first that fits. */
const KINDS: [Control['kind'], string][] = [
  ['switch', '[role=switch], cr-toggle'],
  ['tick', '[type=checkbox], [type=radio]'],
  ['choice', 'select:not([multiple], [size])'],
  ['button', 'button, cr-button, .btn, [role=button], [type=submit]'],
  ['field', 'input:not([type=file], [type=range], [type=color], [readonly]), textarea'],
  ['menu', '[role=menubar] > [role=menuitem]'],
  ['item', '[role=menuitem], .dropdown-item'],
  ['tab', '[role=tab], .nav-link'],
  ['row', 'tbody tr, [role=treeitem], [role=option], .list-group-item, cr-link-row'],
  ['link', 'a[href]'],
];

/** Runs in the page, so it can call nothing else of this file. */
function readControls(kinds: typeof KINDS): Control[] {
  const within = (root: Element | ShadowRoot): Element[] =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ]);
  const shows = (element: Element): boolean =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    element.getBoundingClientRect().width > 2;
  const isShown = (text: Text): boolean => {
    const range = new Range();
    range.selectNode(text);
    const holder = text.parentElement;
    return (
      range.getBoundingClientRect().width > 0 &&
      !!holder &&
      shows(holder) &&
      !holder.closest('option, small[aria-hidden], span[aria-hidden]')
    );
  };
  const textsOf = (root: Element): string[] => {
    const texts = [root, ...within(root), ...(root.shadowRoot ? within(root.shadowRoot) : [])]
      .flatMap((each) => [...each.childNodes])
      .filter((node) => node instanceof Text && isShown(node))
      .map((node) => node.textContent!.trim().replace(/\s+/g, ' '));
    return texts.length > 1 ? [...texts, texts.join(' ')] : texts;
  };
  const shownTexts = new Set(textsOf(document.body));
  return within(document.body).flatMap((element) => {
    const kind = kinds.find(([, selector]) => element.matches(selector))?.[0];
    if (!kind || !shows(element) || element.matches(':disabled, .disabled, [disabled]')) return [];
    // A picture that did not load shows its alt text.
    if (element.querySelector('img')) return [];
    const { labels, placeholder, value, selectedOptions } = element as HTMLInputElement & HTMLSelectElement;
    const spoken = element.getAttribute('aria-label') ?? '';
    const names = [
      ...textsOf(element),
      ...[...(labels ?? [])].flatMap(textsOf),
      ...(kind === 'field' && !value ? [placeholder] : []),
      ...(element.matches('input[type=submit], input.btn') ? [value] : []),
      ...(kind === 'choice' ? [selectedOptions[0]?.text ?? ''] : []),
      ...(kind !== 'button' && shownTexts.has(spoken) ? [spoken] : []),
    ];
    const box = element.getClientRects()[0]!;
    const [midX, midY] = [box.x + box.width / 2, box.y + box.height / 2];
    const top = (element.getRootNode() as Document).elementFromPoint(midX, midY);
    if (box.top < 0 || box.bottom > innerHeight || box.right > innerWidth || !element.contains(top))
      return [];
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    const isBare = (kind === 'button' || kind === 'link' || kind === 'tab') && !names.some(Boolean);
    return { kind: isBare ? 'icon' : kind, x, y, width, height, names } as Control;
  });
}

/** Those in sight, from the corner of the viewport. */
export async function controlsOf(page: Page): Promise<Control[]> {
  // tsx wraps each named function in a call of this.
  await page.evaluate('globalThis.__name = (each) => each');
  return (await page.evaluate(readControls, KINDS)).map(withWords);
}
