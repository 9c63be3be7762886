// Pages in styles that no seed draws.
import { Dice, SCRIPT, type SeededPage } from './seeded-page.ts';

const dice = new Dice(5);
const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const canvas = (kind: string, width: number, height: number): string =>
  `<canvas class="${kind}" data-delay="700" data-seed="${dice.between(1, 1e6)}" style="width: ${width}px; height: ${height}px"></canvas>`;
const lines = (first: number, count: number): string =>
  repeat(count, (index) => `<div style="line-height: 30px">Line ${first + index} of the page</div>`);

const SECTIONS = repeat(
  7,
  (index) =>
    `<section><h2>${dice.words(2, 4)}</h2><p>${dice.words(40, 90)}.</p>${index % 3 === 1 ? canvas('still', 380, 150) : ''}</section>`,
);
const ARTICLE = `<main>${SECTIONS}</main>`;
const HEADER = '<header>News, sport and culture</header>';
const BASE = `body { margin: 0; position: relative; font: 16px/1.6 sans-serif } main { padding: 10px 40px }
  canvas { display: block } canvas.late { background: #ddd } .float { position: fixed }
  header { position: fixed; inset: 0 0 auto; padding: 0 40px; color: #fff; background: #123 }
  .finished { background-attachment: scroll } .finished .float { display: none } .finished footer { position: absolute }`;

/** `tick` is the body of a function of `now`, which runs before each frame. What it returns tells frames apart. */
function page(style: string, body: string, tick = ''): SeededPage {
  const script = `${SCRIPT}
    const [showBase, finishBase, tick] = [show, finish, (now) => { ${tick} }];
    show = (now) => tick(now) + showBase(now);
    finish = () => { finishBase(); tick(Infinity); };`;
  const html = `<!doctype html><meta charset="utf-8"><style>${BASE} ${style}</style><body>${body}<script>${script}</script>`;
  return { traits: new Set(), scale: 1, html };
}

const past = (rows: number): string =>
  `return String(document.body.classList.toggle('past', scrollY > ${rows}))`;

export const STYLED_PAGES = {
  'a header that shrinks': page(
    'header { line-height: 120px } .past header { line-height: 48px } main { padding-top: 130px }',
    HEADER + ARTICLE,
    past(60),
  ),
  'a header that hides': page(
    'header { line-height: 64px } .past header { display: none } main { padding-top: 70px }',
    HEADER + ARTICLE,
    past(200),
  ),
  'a cookie bar': page(
    'footer { position: fixed; inset: auto 0 0; padding: 20px 40px; color: #fff; background: #222e } main { padding-bottom: 130px }',
    `${ARTICLE}<footer>${dice.words(20, 24)} <button>Accept all</button></footer>`,
  ),
  'a button that appears later, in a dark theme': page(
    `html { color: #c9d1d9; background: #0d1117; color-scheme: dark } .past .float { visibility: visible }
    .float { visibility: hidden; right: 50px; bottom: 160px; padding: 9px 18px; border-radius: 8px; background: #1f6feb }`,
    `${ARTICLE}<div class="float">↑</div>`,
    past(300),
  ),
  'sections that slide and fade in': page(
    'section { position: relative }',
    ARTICLE,
    `return all('section').map((section) => {
      if (section.getBoundingClientRect().top < innerHeight - 100 || now === Infinity) section.since ??= Math.min(now, 1e9);
      const beat = Math.min(20, Math.floor((now - section.since) / 30)) || 0;
      Object.assign(section.style, { opacity: beat / 20, top: 40 - 2 * beat + 'px' });
      return beat;
    }).join()`,
  ),
  'thumbnails that load late': page(
    'canvas { float: left; margin-right: 12px } p { height: 70px }',
    `<main>${repeat(24, () => `<p>${canvas('late', 56, 56)}${dice.words(10, 14)}</p>`)}</main>`,
  ),
  'a gallery that loads late': page(
    'main { display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px }',
    `<main>${repeat(33, () => canvas('late', 215, 170))}</main>`,
  ),
  'a video that nearly fills the window': page(
    '',
    `<main>${lines(1, 30)}${canvas('playing', 680, 540)}${lines(31, 30)}</main>`,
    // Faster than a seeded one, so that no two looks agree.
    `window.paintBase ??= paint;
    const beat = all('.playing').some(isInSight) && Math.floor(now / 33) % 7;
    paint = (element) => paintBase(element, 977 * beat + 5);
    return String(beat)`,
  ),
  'clear cards over a fixed gradient': page(
    `html { color: #fff; background: linear-gradient(135deg, #0ea5e9, #9333ea) fixed }
    section { margin: 20px 0; padding: 8px 20px; border-radius: 16px; background: #fff3 }
    .float { right: 20px; bottom: 20px; padding: 16px; border-radius: 30px; background: #f60 }`,
    `${ARTICLE}<div class="float">Help</div>`,
  ),
  'a fixed radial gradient': page(
    'html { color: #eee; background: radial-gradient(circle at 30% 20%, #3b1d70, #05060f) fixed }',
    ARTICLE,
  ),
};

/** Only its middle column scrolls. Once finished, that is as long as its content. */
export const FIXED_LAYOUT = page(
  `html { color: #dbdee1; background: #1e1f22 } aside { padding: 12px; background: #2b2d31 }
  body { display: grid; grid-template: 48px 1fr / 150px 1fr 130px; height: 100vh } .finished body { height: auto }
  header { position: static; grid-column: 1 / 4 } main { padding: 0 20px; overflow: auto; scrollbar-width: none }`,
  `${HEADER}<aside>${repeat(9, () => `${dice.words(1, 1)}<br>`)}</aside>${ARTICLE}<aside>Members</aside>`,
);
