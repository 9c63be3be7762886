// How many buttons, fields and cards of real pages and programs are found to the pixel.
import { readImage } from '../../../app/files/decode.ts';
import { inScratchFolder } from '../command.ts';
import { shootBootstrap } from '../elements/bootstrap.ts';
import { isTakenForElement, judgeBoxes, type Verdict } from '../elements/judge.ts';
import { shootPrograms } from '../elements/programs.ts';
import { SCALES, type Screen } from '../elements/screen.ts';
import type { Figure } from '../figures.ts';

export const packages = ['test', 'elements'];

const TARGET = 90;
const EVERY_NTH_WORD = 5;
const RADIUS_SLACK = 1.5;

type Judged = Verdict & { readonly screen: Screen };

function share<T>(name: string, all: readonly T[], holds: (each: T) => boolean, atLeast?: number): Figure {
  return {
    name: `${name} (of ${all.length})`,
    value: (100 * all.filter(holds).length) / all.length,
    unit: '%',
    atLeast,
  };
}

const isExact = (verdict: Verdict): boolean => verdict.isExact;

export async function figuresOf(screens: readonly Screen[]): Promise<Figure[]> {
  const judged: Judged[] = [];
  const words: boolean[] = [];
  for (const screen of screens) {
    const picture = await readImage(screen.file);
    judged.push(...judgeBoxes(screen, picture).map((verdict) => ({ ...verdict, screen })));
    const sample = screen.words.filter((_, index) => screen.isHeldOut && index % EVERY_NTH_WORD === 0);
    words.push(...sample.map((word) => isTakenForElement(word, screen, picture)));
  }
  const heldOut = judged.filter(({ screen }) => screen.isHeldOut);
  const where = (holds: (each: Judged) => boolean): Judged[] => heldOut.filter(holds);
  return [
    share('Held out: exact', heldOut, isExact, TARGET),
    ...SCALES.map((scale) =>
      share(
        `  at ${scale * 100}%`,
        where(({ screen }) => screen.scale === scale),
        isExact,
        TARGET,
      ),
    ),
    ...['button', 'field', 'card'].map((kind) =>
      share(
        `  ${kind}s`,
        where(({ box }) => box.kind === kind),
        isExact,
      ),
    ),
    ...['Bootstrap', 'GTK', 'Qt'].flatMap((toolkit) => {
      const own = where(({ screen }) => screen.toolkit === toolkit);
      const tuned = judged.filter(({ screen }) => screen.toolkit === toolkit && !screen.isHeldOut);
      return [
        share(`${toolkit}, held out: exact`, own, isExact, TARGET),
        share('  but for a border shared with a neighbour', own, (each) => each.isExactButForSharedBorder),
        share('  exact after turning the wheel', own, (each) => each.isReached),
        share('  exact on the screens that were tuned on', tuned, isExact),
      ];
    }),
    share(
      `Bootstrap, held out: radius within ${RADIUS_SLACK} px`,
      where((each) => each.isExact && each.box.radius !== undefined),
      ({ found, box }) => Math.abs(found[0]![0]!.radii[0] - box.radius!) <= RADIUS_SLACK,
    ),
    { ...share('Bootstrap, held out: words taken for elements', words, Boolean), atMost: 1 },
  ];
}

export function run(): Promise<Figure[]> {
  return inScratchFolder(async (folder) => {
    const screens: Screen[] = [];
    for (const scale of SCALES)
      screens.push(...(await shootBootstrap(scale, folder)), ...(await shootPrograms(scale, folder)));
    return figuresOf(screens);
  });
}
