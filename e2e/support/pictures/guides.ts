import type { FinishedGuide, FinishedStep } from '../../../core/guide/finished.ts';
import { compose, type Bitmap, type PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { solid } from './pictures.ts';

/** A guide as JSON. What is left out gets a plain value. */
export interface GuideSketch extends Partial<Pick<FinishedGuide, 'title' | 'introduction' | 'language'>> {
  readonly steps: readonly Partial<Omit<FinishedStep, 'picture'>>[];
}

/** What a screen may say, and a format may take for its own signs. */
export const AWKWARD_TEXTS = [
  '<script>alert(1)</script> <img src=x onerror=alert(1)>',
  '](javascript:alert(1)) [a](b) ![c](d) [^1]',
  '# Heading #',
  '1. First',
  '- item *bold* _slanted_ ~~gone~~',
  '`code` ``` $x$ {{y}} a|b \\',
  '&amp; &#60; "quoted" \'too\' </style> ]]> -->',
  'https://example.com/a_b?c=1&d=2 www.example.com ann@example.com',
  '===',
];

export const TEXTS_OF_ALL_SCRIPTS = [
  'Klicken Sie auf „Größe ändern“',
  'Cliquez sur « Cœur déjà reçu »',
  'Haz clic en «¿Añadir?»',
  'Clique em “Configurações”',
  'Нажмите «Сохранить»',
  '「変更を保存」をクリック',
  '单击“保存设置”',
  'לחצו על Save כדי לשמור.',
  'انقر على Save لحفظ الملف.',
];

/** Tells a step's picture from its neighbours'. */
export const colourOfStep = (index: number): [number, number, number] => [
  200,
  (index * 47) % 256,
  index % 256,
];

/** A part of `screen`, repeated as needed, that differs for each step. */
export function partOfScreen(screen: Bitmap, index: number, size: Size): Bitmap {
  const area = { x: (index * 37) % screen.width, y: (index * 23) % screen.height, ...size };
  const tiles: PlacedBitmap[] = [];
  for (let y = 0; y < area.y + area.height; y += screen.height)
    for (let x = 0; x < area.x + area.width; x += screen.width)
      tiles.push({ origin: { x, y }, bitmap: screen });
  return compose(tiles, area);
}

export function guideOf(
  { title = '', introduction = '', language = 'en', steps }: GuideSketch,
  pictureOf = (index: number, size: Size): Bitmap | Promise<Bitmap> => solid(size, colourOfStep(index)),
): FinishedGuide {
  return {
    title,
    introduction,
    language,
    steps: steps.map(({ size = { width: 700, height: 420 }, ...step }, index) => ({
      number: index + 1,
      caption: '',
      note: '',
      screenScale: 1,
      ...step,
      size,
      picture: async () => pictureOf(index, size),
    })),
    altText: ({ caption }) => `Picture: ${caption}`,
  };
}
