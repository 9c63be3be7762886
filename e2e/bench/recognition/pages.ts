// Pages like those that people snip. The order of their text in the document is the right reading order.
import { DIGITS, Random } from '../../../build/random.ts';
import { anySecret, privateKey, type Planted } from './secrets.ts';
import { HELD_OUT, TUNING, type Wording } from './wording.ts';

export interface TestPage {
  readonly name: string;
  readonly html: string;
  readonly scale: number;
  readonly subpixel: boolean;
}

/** Paper, panel, text, quiet text, border, link. */
type Theme = readonly [string, string, string, string, string, string];

const THEMES: readonly Theme[] = [
  ['#fff', '#f3f4f6', '#1f2328', '#6b7280', '#d0d7de', '#0969da'],
  ['#1e1e1e', '#2d2d30', '#d4d4d4', '#8c8c8c', '#555', '#4fc1ff'],
  ['#fdf6e3', '#eee8d5', '#586e75', '#7c8f91', '#93a1a1', '#268bd2'],
  ['#0d1117', '#161b22', '#e6edf3', '#8b949e', '#30363d', '#58a6ff'],
  ['#fafafa', '#e3e8f0', '#000', '#555', '#888', '#b0306a'],
];
const FILLS = [
  '#2563eb',
  '#15803d',
  '#dc2626',
  '#7c3aed',
  '#facc15;color:#222',
  'none;color:inherit;border:1px solid',
];

const escape = (text: string): string => text.replace(/&/g, '&amp;').replace(/</g, '&lt;');
const times = (count: number, make: () => string): string => Array.from({ length: count }, make).join('');

function writer(random: Random, wording: Wording) {
  const from = (stock: readonly string[]) => (): string =>
    escape(random.pick(stock).replace(/#/g, () => random.pick(DIGITS)));
  const mark = ({ kind, before, secret, after }: Planted): string =>
    `${escape(before)}<span data-secret="${kind}">${escape(secret)}</span>${escape(after)}`;
  const [sentence, label, value, command] = [
    from(wording.sentences),
    from(wording.labels),
    from(wording.values),
    from(wording.console),
  ];
  const secret = (): string => mark(anySecret(random, wording));
  const tint = (): string => random.pick(['#ccc', '#ccc', '#4ec94e', '#e5c07b', '#61afef', '#f47067']);
  return {
    sentence,
    label,
    value,
    command,
    secret,
    key: (): string => mark(privateKey(random)),
    button: (): string =>
      `<button style="border-radius:${random.pick([0, 4, 20])}px;background:${random.pick(FILLS)}">${label()}</button> `,
    paragraph: (): string => `<p>${sentence()} ${secret()} ${sentence()}</p>`,
    console: (count: number): string =>
      times(
        count,
        () => `<span style="color:${tint()}">${command()}</span>\n${random.pick([command, secret])()}\n`,
      ),
  };
}

type Layout = (write: ReturnType<typeof writer>) => string;

const LAYOUTS = {
  article: (w) => `<main><h1>${w.label()}</h1>${times(4, w.paragraph)}<p><a>${w.sentence()}</a></p>
    <p><code>${w.value()}</code> <b>${w.sentence()}</b></p><p class=quiet>${w.sentence()}</p>${times(3, w.button)}</main>`,
  terminal: (w) => `<pre style="width:72ch">${w.console(7)}${w.key()}\n${w.console(2)}</pre>`,
  table: (w) => `<main><h2>${w.label()}</h2><table><tr>${times(4, () => `<th>${w.label()}`)}
    ${times(9, () => `<tr><td>${w.label()}<td>${w.value()}<td>${w.secret()}<td>${w.value()}`)}</table></main>`,
  sidebar: (w) => `<header>${times(4, () => `<span>${w.label()}</span> `)}</header><div class=row>
    <nav>${times(7, () => `<div>${w.label()}</div>`)}</nav><main><h2>${w.label()}</h2>${times(3, w.paragraph)}
    ${times(3, w.button)}<pre>${w.console(3)}</pre></main></div>`,
  form: (
    w,
  ) => `<main><h2>${w.label()}</h2>${times(6, () => `<div class=row><label>${w.label()}</label><div class=field>${w.secret()}</div></div>`)}
    <p class=quiet>${w.sentence()} ${w.sentence()}</p>${times(4, w.button)}</main>`,
  columns: (w) =>
    `<main><h1>${w.label()}</h1><div class=row>${times(2, () => `<section>${times(3, w.paragraph)}</section>`)}</div></main>`,
  chat: (w) =>
    `<main>${times(
      5,
      () => `<div class=row><i></i><div><b>${w.label()}</b> <span class=quiet>${w.value()}</span>
    <div class=bubble>${w.sentence()} ${w.secret()}</div></div></div>`,
    )}${times(2, w.button)}</main>`,
  split: (
    w,
  ) => `<div class=row><main style="width:45%">${times(3, w.paragraph)}<ul>${times(3, () => `<li>${w.sentence()}`)}</ul></main>
    <pre style="width:50%">${w.console(7)}</pre></div><header>${times(3, () => `<span>${w.value()}</span> `)}</header>`,
} satisfies Record<string, Layout>;

interface PageSet {
  readonly seed: number;
  readonly wording: Wording;
  readonly layouts: readonly (keyof typeof LAYOUTS)[];
  readonly fonts: readonly string[];
}

const SHARED_LAYOUTS = ['article', 'terminal', 'table', 'sidebar', 'form', 'columns'] as const;
const SHARED_FONTS = ['Liberation Sans', 'DejaVu Sans', 'Liberation Serif'];
const SETS = {
  tuning: { seed: 1000, wording: TUNING, layouts: SHARED_LAYOUTS, fonts: SHARED_FONTS },
  // Look at no failure of this set while tuning, or its figures stop meaning anything.
  heldOut: {
    seed: 900_000,
    wording: HELD_OUT,
    layouts: [...SHARED_LAYOUTS, 'chat', 'split'],
    fonts: [...SHARED_FONTS, 'Noto Sans CJK JP', 'DejaVu Serif'],
  },
} satisfies Record<string, PageSet>;

export type SetName = keyof typeof SETS;

function styles(
  [paper, panel, text, quiet, border, link]: Theme,
  font: string,
  mono: string,
  size: number,
): string {
  return `body{margin:0;background:${paper};color:${text};font:${size}px/1.45 "${font}";overflow-wrap:anywhere}
    main{padding:16px 24px;flex:1} section{flex:1} .row{display:flex;gap:24px;margin-bottom:8px}
    .quiet{color:${quiet}} a{color:${link};text-decoration:underline} ul{list-style:none;padding:0}
    code{font:${size}px "${mono}";background:${panel};padding:2px 4px;border-radius:4px}
    pre{font:${size}px "${mono}";background:#0c0c0c;color:#ccc;padding:8px;white-space:pre-wrap;word-break:break-all}
    button{font:inherit;color:#fff;border:0;padding:5px 14px;margin-right:8px}
    table{border-collapse:collapse} td,th{border:1px solid ${border};padding:4px 10px;text-align:left;white-space:nowrap}
    tr:nth-child(odd){background:${panel}} header{background:#0f4c81;color:#fff;padding:8px 16px} header span{margin-right:32px}
    nav{background:#232a36;color:#cbd5e1;padding:12px 16px;width:130px} nav div{padding:6px 0}
    label{width:130px;padding:5px 0} .field{flex:1;border:1px solid ${border};border-radius:4px;padding:4px 8px}
    i{flex:none;width:36px;height:36px;border-radius:50%;background:${link}}
    .bubble{background:${panel};border-radius:12px;padding:6px 12px;max-width:560px}`;
}

export function generatePages(setName: SetName, count: number): TestPage[] {
  const { seed, wording, layouts, fonts }: PageSet = SETS[setName];
  return Array.from({ length: count }, (_, index) => {
    const random = new Random(seed + index * 7919);
    const layout = layouts[index % layouts.length]!;
    const size = 11 + ((index + Math.floor(index / 6)) % 6);
    const [font, mono] = [random.pick(fonts), random.pick(['DejaVu Sans Mono', 'Liberation Mono'])];
    const scale = random.pick([1, 1, 1, 1, 1.25, 1.5, 2]);
    const css = styles(random.pick(THEMES), font, mono, size);
    const html = `<!doctype html><meta charset=utf-8><style>${css}</style>${LAYOUTS[layout](writer(random, wording))}`;
    return {
      name: `${index} ${layout}, ${font} ${size}px at ${scale}x`,
      html,
      scale,
      subpixel: random.pick([true, false]),
    };
  });
}
