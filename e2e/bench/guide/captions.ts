// Judges the caption that a click would get, for many more clicks than a task has.
import { readFile } from 'node:fs/promises';
import { decodeImage } from '../../../app/files/decode.ts';
import { locateWords } from '../../../app/recognition/index.ts';
import { targetAt } from '../../../core/guide/target/target.ts';
import { View } from '../../../core/guide/target/view.ts';
import { crop } from '../../../core/pixels/bitmap.ts';
import { movedRows } from '../../../core/recognition/phrases.ts';
import { shareOf, type Figure } from '../figures.ts';
import { isRight, TOOLKITS, type Shot } from './control.ts';
import { shootPages } from './pages.ts';
import { shootPrograms } from './programs.ts';

type Judged = Shot & { readonly label: string | undefined };

async function judge(shot: Shot): Promise<Judged> {
  const bitmap = await decodeImage(await readFile(shot.file));
  const view = new View({ origin: { x: 0, y: 0 }, bitmap }, shot.scale);
  const { label } = await targetAt(shot.at, view, async (area) =>
    movedRows(await locateWords(crop(bitmap, area)), area.x, area.y),
  );
  return { ...shot, label: label?.text };
}

function figuresOf(name: string, shots: readonly Judged[], atLeast?: number): Figure[] {
  const rightOf = (what: string, test: (shot: Judged) => boolean): Figure =>
    shareOf(what, shots.filter(test), ({ label, control }) => isRight(label, control));
  return [
    { ...rightOf(`${name}: right captions`, () => true), atLeast },
    ...TOOLKITS.map((toolkit) => ({
      ...rightOf(`  ${toolkit}`, (shot) => shot.toolkit === toolkit),
      atLeast,
    })),
    rightOf('  bare icons, which get a plain one', ({ control }) => control.kind === 'icon'),
    shareOf('  wrong or misread names', shots, ({ label, control }) => !!label && !isRight(label, control)),
  ];
}

export async function captions(folder: string): Promise<Figure[]> {
  const all: Judged[] = [];
  for (const shoot of [shootPages, shootPrograms])
    for await (const shots of shoot(folder)) for (const shot of shots) all.push(await judge(shot));
  return [
    ...figuresOf(
      'Tuned to',
      all.filter(({ isHeldOut }) => !isHeldOut),
    ),
    ...figuresOf(
      'Held out',
      all.filter(({ isHeldOut }) => isHeldOut),
      95,
    ),
  ];
}
