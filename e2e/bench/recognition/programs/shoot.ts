// Takes the pictures of real programs, and works out where their secrets are.
import { execFileSync } from 'node:child_process';
import { decodeImage } from '../../../../app/files/decode.ts';
import { encodeImage } from '../../../../app/files/encode.ts';
import { pixelWords, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { inflate, intersect, project, union, type Rect } from '../../../../core/pixels/geometry.ts';
import { difference } from '../../../../core/recognition/image.ts';
import { startDesktop, type Desktop } from '../../../support/desktops/desktop.ts';
import { Random } from '../../../../build/random.ts';
import { BROWSER_SCENES } from './browser-scenes.ts';
import { DESKTOP_SCENES } from './desktop-scenes.ts';
import { maker, type Look, type Scene } from './scene.ts';

export interface Shot {
  readonly name: string;
  readonly scale: number;
  readonly picture: Bitmap;
  /** The same with the secrets left out. */
  readonly bare: Bitmap;
  readonly words: readonly string[];
  /** The box of each secret's ink. */
  readonly secrets: readonly Rect[];
}

export const SCENES: readonly Scene[] = [...DESKTOP_SCENES, ...BROWSER_SCENES];

export const LOOKS: readonly Look[] = [
  { scale: 1, isDark: false },
  { scale: 1, isDark: true },
  { scale: 1.25, isDark: false },
  { scale: 1.5, isDark: true },
  { scale: 2, isDark: false },
];
const LOOKS_PER_SCENE = 3;
/** The faint rim of smoothed type shows no letter. */
const INK = 48;

async function shoot(scene: Scene, look: Look, random: Random, desktop: Desktop): Promise<Shot> {
  const marked = scene.lines(maker(random));
  const lines = marked.map((line) => line.replace(/[«»]/g, ''));
  const picture = await scene.show(lines, look, desktop);
  const bare = await scene.show(
    marked.map((line) => line.replace(/«(.*?)»/g, (_, secret: string) => ' '.repeat(secret.length))),
    look,
    desktop,
  );
  const name = `${scene.name}, ${look.scale * 100}%, ${look.isDark ? 'dark' : 'light'}`;
  const secrets = differences(picture, bare, look.scale);
  const planted = marked.join('').split('«').length - 1;
  if (secrets.length !== planted)
    throw new Error(`${name}: ${planted} secrets were planted, and ${secrets.length} show.`, {
      cause: { picture, bare },
    });
  return {
    name,
    scale: look.scale,
    picture,
    bare,
    secrets,
    words: [...lines, scene.labels ?? ''].join(' ').split(/\s+/).filter(Boolean),
  };
}

function differences(picture: Bitmap, bare: Bitmap, scale: number): Rect[] {
  const [a, b] = [pixelWords(picture), pixelWords(bare)];
  let boxes: Rect[] = [];
  a.forEach((colour, at) => {
    if (difference(colour, b[at] ?? colour) < INK) return;
    const pixel = { x: at % picture.width, y: Math.floor(at / picture.width), width: 1, height: 1 };
    const reach = { ...inflate(pixel, 3 * scale), x: pixel.x - 22 * scale, width: 44 * scale };
    const near = boxes.filter((box) => intersect(box, reach));
    boxes = [union([pixel, ...near]), ...boxes.filter((box) => !near.includes(box))];
  });
  // A caret blinks.
  return boxes.filter(({ width }) => width > 12 * scale);
}

/** As a chat program passes it on: made smaller, saved as JPEG, or both. */
async function wornCopy(shot: Shot, zoom: number, quality?: number): Promise<Shot> {
  const [width, height] = [Math.round(shot.picture.width * zoom), Math.round(shot.picture.height * zoom)];
  const wear = async (bitmap: Bitmap): Promise<Bitmap> => {
    const args = [
      'png:-',
      '-resize',
      `${width}x${height}!`,
      ...(quality ? ['-quality', String(quality), 'jpg:-'] : ['png:-']),
    ];
    return decodeImage(
      execFileSync('convert', args, { input: await encodeImage(bitmap, 'png'), maxBuffer: Infinity }),
    );
  };
  return {
    ...shot,
    name: `${shot.name}, copy at ${zoom * 100}%${quality ? ' as JPEG' : ''}`,
    picture: await wear(shot.picture),
    bare: await wear(shot.bare),
    secrets: shot.secrets.map((box) =>
      project(box, { x: 0, y: 0, width: shot.picture.width, height: shot.picture.height }, { width, height }),
    ),
  };
}

/** Every scene at 100%, and in two of the other looks. */
export async function* shootPrograms(seed: number, scenes = SCENES): AsyncGenerator<Shot> {
  const random = new Random(seed);
  const desktop = await startDesktop({ width: 2400, height: 1400 });
  try {
    await desktop.xdotool('mousemove', 2399, 1399);
    for (const scene of scenes) {
      const at = scenes.indexOf(scene);
      const looks = [
        LOOKS[at % 2]!,
        ...Array.from({ length: LOOKS_PER_SCENE - 1 }, (_, i) => LOOKS[2 + ((at + i) % 3)]!),
      ];
      for (const look of looks) yield await shoot(scene, look, random, desktop);
    }
  } finally {
    await desktop.stop();
  }
}

/** The shot, a smaller copy and a JPEG copy. Type of about eight pixels is the least that a person reads. */
export async function withCopies(shot: Shot): Promise<Shot[]> {
  const zoom = shot.scale === 1 ? 0.8 : shot.scale < 2 ? 0.67 : 0.5;
  return [shot, await wornCopy(shot, zoom), await wornCopy(shot, shot.scale === 1 ? 1 : 0.75, 75)];
}
