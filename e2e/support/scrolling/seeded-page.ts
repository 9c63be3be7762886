// Web pages drawn from a seed, with all that makes a scrolling capture hard.

export const TRAITS = [
  'chatButton',
  'roundButton',
  'latePictures',
  'feed',
  'banner',
  'video',
  'gradient',
  'likeRows',
  'sideBar',
  'stickyHeader',
  'frostedHeader',
  'footer',
  'lowSelection',
  'scrollBar',
] as const;

export type Trait = (typeof TRAITS)[number];

export interface SeededPage {
  readonly traits: ReadonlySet<Trait>;
  readonly scale: number;
  readonly html: string;
}

const SCALES = [1, 1, 1.25, 1.5, 1.75, 2];
const TRAIT_CHANCE = 0.27;
const WORDS = (
  'account webhook delivers timeout signing server and response event until backoff configure region a the it retries ' +
  'queue your each receives to payload limit headers with from endpoint of invoice customer quarterly Berlin 2041 API is'
).split(' ');

/**
 * Time reaches the page through `show` alone, so a test may run it by a clock of its own. That returns a key which is
 * the same whenever the page looks the same. `finish` leaves the page as a reader would have seen it by the end.
 */
export const SCRIPT = `
const all = (selector) => [...document.querySelectorAll(selector)];
const isInSight = (element) => { const { top, bottom } = element.getBoundingClientRect(); return top < innerHeight && bottom > 0; };
function paint(canvas, seed) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  const next = () => (seed = (seed * 16807 + 11) % 2147483647) / 2147483647;
  context.fillStyle = 'hsl(' + 360 * next() + ' 50% 45%)';
  context.fillRect(0, 0, width, height);
  for (let count = 0; count < 40; count++) {
    context.fillStyle = 'hsl(' + 360 * next() + ' 60% ' + (20 + 60 * next()) + '%)';
    context.beginPath();
    context.arc(width * next(), height * next(), 6 + 40 * next(), 0, 7);
    context.fill();
  }
}
const arrive = (element) => { element.classList.remove('late'); element.matches('canvas') ? paint(element, +element.dataset.seed) : element.replaceWith(element.querySelector('template').content); };
function show(now) {
  for (const element of all('.late')) {
    if (isInSight(element)) element.since ??= now;
    if (now - element.since >= element.dataset.delay) arrive(element);
  }
  const beat = Math.floor(now / 80) % 5;
  const playing = all('.playing').filter(isInSight);
  for (const element of playing)
    if (element.matches('canvas')) paint(element, 7919 * (beat + 1));
    else element.firstChild.style.marginLeft = 23 * beat + 'px';
  return [scrollY, all('.late').map((element) => element.dataset.seed), playing.length && beat].join(' ');
}
function finish() {
  all('.late').forEach(arrive);
  document.documentElement.classList.add('finished');
  scrollTo(0, 0);
}
const play = () => { show(performance.now()); requestAnimationFrame(play); };
all('canvas.still').forEach((canvas) => paint(canvas, +canvas.dataset.seed));`;

export class Dice {
  constructor(private state: number) {}

  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  words(low: number, high: number): string {
    return Array.from({ length: this.between(low, high) }, () => this.pick(WORDS)).join(' ');
  }
}

/** Whole pixels at every scale, since Chromium resamples a picture a little differently in each screenshot. */
function picture(dice: Dice, kind: string): string {
  const [width, height] = [dice.between(200, 420) & ~3, dice.between(90, 200) & ~3];
  return `<canvas class="${kind}" data-delay="700" data-seed="${dice.between(1, 1e6)}" style="width: ${width}px; height: ${height}px"></canvas>`;
}

function block(dice: Dice): string {
  const repeat = (low: number, high: number, make: (index: number) => string): string =>
    Array.from({ length: dice.between(low, high) }, (_, index) => make(index)).join('');
  const first = dice.between(1, 900);
  return dice.pick([
    () => `<h2>${dice.words(2, 4)}</h2><p>${dice.words(30, 90)}.</p>`,
    () => `<p>${dice.words(40, 110)}.</p>`,
    () => `<div class="card"><h3>${dice.words(2, 4)}</h3>${dice.words(20, 60)}</div>`,
    () => `<pre>${repeat(3, 7, () => `${dice.words(2, 6)}\n`)}</pre>`,
    () => repeat(5, 14, (index) => `<div>Line ${first + index} of the page</div>`),
    () => `<table>${repeat(3, 7, () => `<tr><td>${dice.words(1, 3)}<td>${dice.between(1, 9999)}`)}</table>`,
    () => picture(dice, 'still'),
  ])();
}

function contentOf(dice: Dice, traits: ReadonlySet<Trait>): string {
  const blocks = (low: number, high: number): string[] =>
    Array.from({ length: dice.between(low, high) }, () => block(dice));
  const parts = blocks(8, 13);
  const insert = (html: string, from = 0): unknown => parts.splice(dice.between(from, parts.length), 0, html);
  if (traits.has('latePictures'))
    for (let count = dice.between(3, 6); count > 0; count--) insert(picture(dice, 'late'));
  if (traits.has('video')) insert(picture(dice, 'playing'), 3);
  if (traits.has('likeRows'))
    insert(
      `<div class="like" style="height: ${dice.between(24, 41)}px">${dice.words(3, 6)}</div>`.repeat(40),
    );
  if (traits.has('feed'))
    parts.push(
      `<div class="late more" data-delay="2000" data-seed="0">${dice.pick(['Loading...', 'Loading…', 'Loading more'])}<template>${blocks(3, 6).join('')}</template></div>`,
    );
  const banner = `<div class="playing banner"><b>${dice.words(3, 4)}</b></div><p>${dice.words(10, 30)}.</p>`;
  const html = `<h1>${dice.words(2, 4)}</h1>${parts.join('')}`;
  if (!traits.has('banner')) return html;
  return traits.has('feed') ? html.replace('</template>', `${banner}</template>`) : html + banner;
}

function styleOf(dice: Dice, traits: ReadonlySet<Trait>): string {
  const [paper, ink, card, line] = dice.pick([
    ['#fff', '#111', '#f6f8fa', '#d0d7de'],
    ['#f5f6f8', '#1d2330', '#fff', '#dde1e8'],
    ['#16181d', '#dfe3ea', '#22262e', '#3a404c'],
  ]);
  const isDark = paper === '#16181d';
  const gradient = `linear-gradient(${dice.pick([180, 160, 135])}deg, ${isDark ? '#101a3a, #4a1838' : '#fde7c8, #a8c8f0'}) fixed`;
  const side = traits.has('sideBar') ? dice.between(140, 190) : 0;
  const frosted = traits.has('frostedHeader');
  return `
    html { background: ${traits.has('gradient') ? gradient : paper}; overflow-anchor: none; ${traits.has('scrollBar') ? '' : 'scrollbar-width: none'} }
    body { position: relative; margin: 0 0 0 ${side}px; color: ${ink}; font: ${dice.between(13, 17)}px/${dice.pick([1.4, 1.5, 1.7])} ${dice.pick(['sans-serif', 'serif', 'DejaVu Sans'])} }
    main { padding: 10px ${dice.pick([24, 60, 110])}px ${traits.has('footer') ? 60 : 20}px 28px }
    canvas { display: block; margin: 16px 0 } canvas.late { background: ${isDark ? '#3a3d44' : dice.pick(['#ccc', '#e2e4e8'])} }
    .card { margin: 20px 0; padding: 4px 16px 16px; border: 1px solid ${line}; border-radius: 10px; background: ${card}; box-shadow: 0 1px 3px #0002 }
    pre { padding: 12px; border-radius: 6px; color: #e2e8f0; background: #0f172a; overflow: hidden }
    table { width: 100%; margin: 16px 0; border-collapse: collapse } td, .like { border-bottom: 1px solid ${line} } td { padding: 5px 10px }
    .more { padding: 20px; text-align: ${dice.pick(['left', 'center'])} }
    .banner { margin: 16px 0; padding: 24px; color: #fff; background: #d9480f; white-space: nowrap; overflow: hidden }
    header { position: sticky; z-index: 1; top: 0; padding: ${dice.between(10, 20)}px 28px; font-weight: bold; border-bottom: 1px solid ${line};
      ${frosted ? `background: ${isDark ? '#16181d99' : '#ffffff99'}; backdrop-filter: blur(${dice.between(6, 14)}px)` : `background: ${card}; box-shadow: ${dice.pick(['none', '0 2px 6px #0003'])}`} }
    footer { position: fixed; left: ${side}px; right: 0; bottom: 0; padding: 8px 28px; color: #fff; background: #246 }
    nav { position: fixed; box-sizing: border-box; left: 0; top: 0; bottom: 0; width: ${side}px; padding: 16px; line-height: 34px; color: #cdd6f0; background: #1d2740 }
    .float { position: fixed; color: #fff; box-shadow: ${dice.pick(['none', '0 3px 10px #0005'])} }
    #chat { right: ${dice.between(8, 40)}px; bottom: ${dice.between(44, 60)}px; padding: 12px 18px; border-radius: 24px; background: #7c3aed }
    #round { right: ${dice.between(10, 160)}px; top: ${dice.between(42, 50)}%; width: 48px; line-height: 48px; text-align: center; border-radius: 50%; background: #e11d74 }
    .finished { background-attachment: scroll } .finished .float { display: none } .finished nav { position: absolute; left: -${side}px }
    .finished footer { position: absolute; left: 0 }`;
}

/** `only` and `scale` take the place of what the seed would choose. */
export function seededPage(seed: number, only?: readonly Trait[], scale?: number): SeededPage {
  const dice = new Dice(Math.imul(seed, 0x9e3779b1));
  const drawn = TRAITS.filter(
    (trait) => dice.next() < (trait === 'scrollBar' ? 0.6 : trait === 'lowSelection' ? 0.1 : TRAIT_CHANCE),
  );
  const traits = new Set(only ?? drawn);
  const drawnScale = dice.pick(SCALES);
  const parts = [
    `<!doctype html><meta charset="utf-8"><title>Seeded page</title><style>${styleOf(dice, traits)}</style><body>`,
    (traits.has('stickyHeader') || traits.has('frostedHeader')) && `<header>${dice.words(2, 5)}</header>`,
    traits.has('sideBar') &&
      `<nav>${Array.from({ length: dice.between(3, 11) }, () => dice.words(1, 1)).join('<br>')}</nav>`,
    `<main>${contentOf(dice, traits)}</main>`,
    traits.has('footer') && `<footer>${dice.words(3, 6)}</footer>`,
    traits.has('chatButton') && '<div class="float" id="chat">Chat with us</div>',
    traits.has('roundButton') && `<div class="float" id="round">${dice.pick(['+', '?', ''])}&nbsp;</div>`,
    `<script>${SCRIPT}</script>`,
  ];
  return { traits, scale: scale ?? drawnScale, html: parts.filter(Boolean).join('') };
}
