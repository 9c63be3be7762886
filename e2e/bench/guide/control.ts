import type { Random } from '../../../build/random.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';

export const TOOLKITS = ['Chromium', 'GTK', 'Qt'] as const;

/** As the page or the toolkit has it, in physical pixels. */
export interface Control extends Rect {
  /** `icon` shows no words. `choice` is a drop-down, `item` is in a menu, and `tick` may be a radio button. */
  readonly kind:
    | 'button'
    | 'icon'
    | 'link'
    | 'menu'
    | 'item'
    | 'tab'
    | 'row'
    | 'tick'
    | 'switch'
    | 'field'
    | 'choice';
  /** The texts on the screen that name it, such as a field's label and its placeholder. */
  readonly names: readonly string[];
}

/** The screen just before a click, with the pointer in place. */
export interface Shot {
  readonly source: string;
  readonly toolkit: (typeof TOOLKITS)[number];
  /** Captions were never tuned on its program or page. Do not look at its misses. */
  readonly isHeldOut: boolean;
  readonly scale: number;
  /** The path of its picture. */
  readonly file: string;
  readonly at: Point;
  readonly control: Control;
}

const LONG_NAME = 40;

const bare = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A sign such as × is no name. */
export const withWords = (control: Control): Control => ({ ...control, names: control.names.filter(bare) });

/** Letter for letter, but for case, spaces and signs. Twenty letters of a long name will do. */
export function isRight(label: string | undefined, { names }: Control): boolean {
  if (label === undefined) return names.length === 0;
  const said = bare(label);
  return names.some(
    (name) =>
      bare(name) === said || (name.length > LONG_NAME && said.length >= 20 && bare(name).includes(said)),
  );
}

/** Anywhere on it but the outermost tenth, and more often near the middle. */
export function pointOn({ x, y, width, height }: Rect, random: Random): Point {
  const share = (): number => (random.between(10, 90) + random.between(10, 90)) / 200;
  return { x: Math.floor(x + width * share()), y: Math.floor(y + height * share()) };
}

/** The kinds take turns, so that a long list does not crowd out the rest. */
export function someOf(controls: readonly Control[], count: number, random: Random): Control[] {
  const left = controls.filter(({ kind, names }) => kind === 'icon' || names.length > 0);
  const picked: Control[] = [];
  const taken = ({ kind }: Control): number => picked.filter((each) => each.kind === kind).length;
  while (picked.length < count && left.length > 0) {
    const fewest = Math.min(...left.map(taken));
    const next = random.pick(left.filter((each) => taken(each) === fewest));
    picked.push(...left.splice(left.indexOf(next), 1));
  }
  return picked;
}
