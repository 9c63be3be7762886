import { runsFromTheRight } from '../../core/document/lines.ts';
import { paginate } from '../../core/guide/export/pagination.ts';
import type { GuideSheets } from '../../core/ipc/guide-export.ts';

/** Printing rounds lengths otherwise than the screen does. */
const SLACK = 6;

/** Holds a picture's place, where the alt text would otherwise be laid out. */
const BLANK = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

const loaded = (picture: HTMLImageElement): Promise<unknown> =>
  new Promise((resolve, reject) => {
    picture.onload = resolve;
    picture.onerror = () => reject(new Error('A picture could not be read.'));
  });

/** Chromium's outline has a heading's words in the order that they are drawn in, but takes a figure's name as it is. */
function nameForOutline(heading: Element): void {
  const text = heading.textContent;
  if (!text.split(/\P{L}+/u).some(runsFromTheRight)) return;
  const unnamed = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
  unnamed.append(...heading.childNodes);
  // A figure counts only if it draws something.
  const figure = Object.assign(document.createElement('span'), {
    role: 'img',
    ariaLabel: text,
    textContent: ' ',
  });
  figure.style.position = 'absolute';
  heading.append(figure, unnamed);
}

/** Makes this page the guide, with each step and its picture's box on one sheet. */
export async function layOutSheets({ name, language, html, styles, room }: GuideSheets): Promise<void> {
  document.title = name;
  document.documentElement.lang = language;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${styles} body { width: ${room.width}px; }`);
  document.adoptedStyleSheets = [sheet];
  document.body.innerHTML = html;

  document.querySelectorAll('h1, h2').forEach(nameForOutline);

  const sections = [...document.querySelectorAll('section')];
  const pictures = [...document.images];
  for (const picture of pictures) {
    picture.style.aspectRatio = `${picture.getAttribute('width')} / ${picture.getAttribute('height')}`;
    picture.src = BLANK;
  }
  await Promise.all(pictures.map(loaded));
  const boxes = sections.map((section, index) => ({
    whole: section.getBoundingClientRect(),
    picture: pictures[index]!.getBoundingClientRect(),
  }));
  const [first, second] = boxes;
  const places = paginate(
    boxes.map(({ whole, picture }) => ({ text: whole.height - picture.height, picture: picture.height })),
    {
      height: room.height - SLACK,
      taken: first?.whole.top ?? 0,
      gap: second ? second.whole.top - first!.whole.bottom : 0,
    },
  );
  for (const [index, { startsPage, scale, isSplit }] of places.entries()) {
    const { style } = sections[index]!;
    if (startsPage) Object.assign(style, { breakBefore: 'page', marginTop: 0 });
    if (isSplit) style.breakInside = 'auto';
    pictures[index]!.style.width = `${boxes[index]!.picture.width * scale}px`;
  }
}

/** It stays compressed until its sheet is printed. */
export function showPicture(index: number, png: Uint8Array): Promise<unknown> {
  const picture = document.images[index]!;
  picture.src = URL.createObjectURL(new Blob([png as Uint8Array<ArrayBuffer>], { type: 'image/png' }));
  return loaded(picture);
}
