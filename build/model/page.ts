// A training page: lines of text among the things that surround text on a screen.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Random } from '../random.ts';
import type { Language } from './corpus.ts';
import type { Font } from './fonts.ts';
import type { Wording } from './wording.ts';

const ICON_FOLDER = '/usr/share/icons/Adwaita/32x32';
const SYMBOLS = [...'•••▸▾▶▼●○■□✓✔✗→←↑↓⌄★☐☑⚠❯➜×⋮·⇅✕⌃‹›😀📁🔒🚀✅'];
const BOX_DRAWING = ['├──', '└─', '│', '│ ├─', '███', '••••••••', '●●●●●●'];
const BLOCKS = 48;
/** In CSS pixels. Blocks of one height fill a page best. */
const BLOCK_HEIGHT = 125;
const LANGUAGES: readonly (readonly [weight: number, language: Language])[] = [
  [46, 'en'],
  [3.5, 'de'],
  [3.5, 'fr'],
  [3, 'es'],
  [3, 'pt'],
  [10, 'ru'],
  [14, 'ja'],
  [16, 'zh'],
];

export const isWideFont = ({ use }: Font): boolean => use === 'ja' || use === 'zh';

const escape = (text: string): string => text.replace(/&/g, '&amp;').replace(/</g, '&lt;');

export class PageWriter {
  private readonly pictures = readdirSync(ICON_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.png'))
    .map((name) => pathToFileURL(path.join(ICON_FOLDER, name)).href);
  private isDark = false;
  private language: Language = 'en';
  private kanaWidth = 1;

  constructor(
    private readonly random: Random,
    private readonly wording: Wording,
    private readonly fonts: readonly Font[],
  ) {}

  /** An empty page that knows the fonts. */
  frame(): string {
    const faces = this.fonts.map((font, i) => {
      // Chromium would take a second to check each of the large ones as a web font.
      const source = isWideFont(font) ? `local("${font.name}")` : `url("${pathToFileURL(font.file).href}")`;
      return `@font-face{font-family:${font.use === 'icons' ? 'icons' : `f${i}`};src:${source}}`;
    });
    return `<!doctype html><meta charset=utf-8><style>${faces.join('')}
      body{margin:0;display:flex;flex-wrap:wrap;overflow:hidden}
      section{flex:auto;padding:4px 10px;white-space:pre}
      i{font-style:normal;display:inline-block;vertical-align:middle}
      table{border-collapse:collapse;font:inherit}input{margin:0;display:block}</style><body>`;
  }

  /** No letter is set smaller than `smallest` CSS pixels. */
  body(smallest: number): string {
    return Array.from({ length: BLOCKS }, () => this.block(smallest)).join('');
  }

  private colour(isLight: boolean, vivid = 30): string {
    const { random } = this;
    const isVivid = random.chance(vivid);
    const light = isLight ? random.between(isVivid ? 60 : 72, 100) : random.between(0, isVivid ? 42 : 32);
    return `hsl(${random.between(0, 359)} ${isVivid ? random.between(40, 100) : random.between(0, 15)}% ${light}%)`;
  }

  private paper(isDark: boolean): string {
    const { random } = this;
    const light = isDark ? random.between(0, 22) : Math.min(100, random.between(86, 108));
    return `hsl(${random.between(0, 359)} ${random.pick([0, 0, 10, 30, 70])}% ${light}%)`;
  }

  private family(use: Font['use']): string {
    const { random, fonts, language } = this;
    const pick = (wanted: Font['use']): string => {
      const fits = (font: Font): boolean => font.use === wanted && (language !== 'ru' || font.hasCyrillic);
      return `f${random.weighted(fonts.flatMap((font, i) => (fits(font) ? [[font.weight, i] as const] : [])))}`;
    };
    if (language === 'ja' || language === 'zh')
      return `font-family:${random.chance(50) ? `${pick(use)},` : ''}${pick(language)};`;
    const fallback = fonts.flatMap((font, i) => (font.use === 'foreign' ? `f${i}` : []));
    return `font-family:${pick(use)},${fallback.join()};`;
  }

  private block(smallest: number): string {
    const { random } = this;
    const language = (this.language = random.weighted(LANGUAGES));
    const isWide = language === 'ja' || language === 'zh';
    // The fonts of Windows' own windows have narrow kana.
    this.kanaWidth = language === 'ja' && random.chance(25) ? random.between(66, 88) / 100 : 1;
    const use = random.weighted<Font['use']>([
      [57, 'sans'],
      [language === 'en' ? 42 : 14, 'mono'],
      [5, 'serif'],
    ]);
    const isDark = (this.isDark = random.chance(use === 'mono' ? 60 : 25));
    // As on badges.
    const isTiny = !isWide && smallest <= 10 && random.chance(6);
    const size =
      smallest +
      Number(isWide) +
      random.weighted([
        [isTiny ? 999 : 0, random.pick([-2, -2, -1])],
        [2, 0],
        [6, 1],
        [9, 2],
        [9, 3],
        [7, 4],
        [3, 5],
        [3, 6],
        [1, 9],
        [0.5, 14],
        [0.15, 28],
      ]);
    const lineHeight = random.pick([1.12, 1.17, 1.25, 1.35, 1.5, 1.7]) + (isWide ? 0.1 : 0);
    const style =
      `${this.family(use)}font-size:${size + random.pick([0, 0, 0, 0.33, 0.67])}px;` +
      `line-height:${lineHeight};color:${this.colour(isDark, 15)};` +
      `background:${this.paper(isDark)};letter-spacing:${random.pick([0, 0, 0, 0, 0, 0, -0.02, 0.02, 0.05])}em;` +
      `font-variant-ligatures:${random.pick(['none', 'normal'])};` +
      (random.chance(8) ? 'font-feature-settings:"zero","palt";' : '') +
      (random.chance(isTiny ? 60 : 5) ? 'font-weight:bold;' : '') +
      (random.chance(isWide || isTiny ? 10 : 25)
        ? `-webkit-text-stroke:${random.between(1, 3) / 10}px;`
        : '');
    const text = (): string => this.withKanaWidth(this.text(use === 'mono'));
    // Each kind of row comes with how many lines' room it takes.
    const [row, room = 1, wrap = ''] = random.weighted<[() => string, number?, string?]>([
      [isWide ? 110 : 60, [text]],
      [17, [() => `${this.icon()}${text()}${random.chance(20) ? this.icon() : ''}`, 1.4]],
      [4, [() => [text(), this.icon(), this.icon(), text()].join(''), 1.5]],
      [9, [() => `${this.boxed(text())}${random.chance(50) ? this.boxed(text()) : ''}`, 1.6]],
      [4, [() => `${text()} ${this.boxed(text())}`, 1.6]],
      [5, [() => `<div style="${random.chance(50) ? this.selected() : ''}">${text()}</div>`, 1.15]],
      [6, [() => this.apart(), 1.4]],
      [6, [() => `<tr>${this.cell(text())}${this.cell(text())}`, 1.1, 'table']],
    ]);
    const rows = Array.from({ length: Math.round(BLOCK_HEIGHT / (size * lineHeight * room)) }, row);
    const body = wrap ? `<table>${rows.join('')}</table>` : rows.map((one) => `<div>${one}</div>`).join('');
    return `<section lang=${language} style='${style}'>${body}</section>`;
  }

  private text(isCode: boolean): string {
    const { random } = this;
    const line = this.wording.line(isCode, this.language);
    const caret = random.chance(2)
      ? `<i style="height:1.15em;border-left:${random.between(1, 2)}px solid"></i>`
      : '';
    if (isCode && random.chance(5))
      return escape(' '.repeat(random.pick([0, 2, 4, 8])) + line).replaceAll(
        ' ',
        '<span data-space style="opacity:.45">·</span>',
      );
    if (random.chance(5))
      return `<u style="text-underline-offset:${random.between(1, 3)}px">${escape(line)}</u>`;
    // Windows underlines the letter that Alt goes with.
    if (!isCode && random.chance(12)) {
      const at = random.chance(65) ? 0 : random.between(0, 8);
      const style = `text-underline-offset:${random.between(1, 2)}px;text-decoration-skip-ink:none`;
      if (/[a-zа-я]/i.test(line[at] ?? ''))
        return `${escape(line.slice(0, at))}<u style="${style}">${line[at]}</u>${escape(line.slice(at + 1))}`;
    }
    const share = random.pick(isCode ? [0, 10, 50] : [0, 0, 0, 15]);
    const parts = line
      .split(/([\w\u00c0-\u04ff]+)/)
      .map((part) => (part.trim() && random.chance(share) ? this.styled(part) : escape(part)));
    return parts.join('') + caret;
  }

  private withKanaWidth(html: string): string {
    const { kanaWidth } = this;
    const narrowed = (run: string): string =>
      `<span style="display:inline-block;width:${run.length * kanaWidth}em;transform:scaleX(${kanaWidth});` +
      `transform-origin:0;letter-spacing:0">${run}</span>`;
    return kanaWidth < 1 ? html.replace(/[\u3041-\u30fc]+/g, narrowed) : html;
  }

  /** Single figures, signs and icons, too far apart to be a line. */
  private apart(): string {
    const { random } = this;
    const one = (): string => (random.chance(30) ? this.icon() : escape(this.wording.short()));
    return Array.from({ length: 4 }, () => `<i style="min-width:3.6em">${one()}</i>`).join('');
  }

  private styled(part: string): string {
    const style = this.random.weighted([
      [70, `color:${this.colour(this.isDark, 100)}`],
      [8, 'opacity:.55'],
      [7, 'font-weight:bold'],
      [3, 'font-style:italic'],
      [4, 'text-decoration:underline'],
      [1, 'text-decoration:underline wavy red 1px'],
      [4, `background:#8883;border-radius:3px;${this.family('mono')}`],
      [3, `background:${this.paper(!this.isDark)};color:${this.colour(!this.isDark)}`],
    ]);
    return `<span style="${style}">${escape(part)}</span>`;
  }

  private icon(): string {
    const { random } = this;
    const size = `${random.between(10, 24) / 10}em`;
    const shape = random.weighted([
      [
        30,
        `<span style="font:${random.between(9, 14) / 10}em/1 icons">&#${random.between(0xf000, 0xf130)};</span>`,
      ],
      [22, `<img src="${random.pick(this.pictures)}" style="display:block;width:${size};height:${size}">`],
      [16, `<input type=${random.pick(['checkbox', 'radio'])} ${random.pick(['checked', ''])}>`],
      [
        5,
        `<div style="width:.8em;height:.8em;border:1px solid;border-radius:${random.pick([0, 2, 9])}px"></div>`,
      ],
      [22, random.pick(SYMBOLS)],
      [5, random.pick(BOX_DRAWING)],
    ]);
    const colour = random.chance(40) ? this.colour(this.isDark, 60) : 'inherit';
    return `<i data-icon style="margin:0 ${random.between(1, 7) / 10}em;color:${colour}">${shape}</i>`;
  }

  private selected(): string {
    const fill = this.random.chance(70)
      ? `background:hsl(${this.random.between(190, 230)} 70% 40%);color:#fff;`
      : '';
    return `${fill}outline:1px dotted;outline-offset:-1px;padding:${this.random.between(0, 2)}px 3px;width:fit-content`;
  }

  /** A button, a field, a badge, or a box that someone drew to point at the text. */
  private boxed(text: string): string {
    const { random } = this;
    const isDark = random.chance(50);
    const look = random.weighted([
      [4, `border:1px solid ${random.pick(['#8888', '#888', 'currentcolor'])}`],
      [
        3,
        `background:${isDark ? this.colour(false, 90) : this.paper(false)};color:${isDark ? '#fff' : '#222'}`,
      ],
      [1, 'background:linear-gradient(#fff,#ccc);color:#000;border:1px solid #888'],
      [1, `border:${random.between(2, 3)}px solid red`],
    ]);
    const room = `padding:${random.between(0, 4)}px ${random.between(2, 10)}px;margin:2px 4px`;
    const type = random.chance(25) ? 'font-weight:bold;' : '';
    return `<i style="${type}${look};${room};border-radius:${random.pick([0, 0, 3, 6, 20])}px">${text}</i>`;
  }

  private cell(text: string): string {
    const { random } = this;
    return `<td style="border:1px solid #888${random.pick('48f')};padding:0 ${random.between(2, 9)}px">${text}`;
  }
}
