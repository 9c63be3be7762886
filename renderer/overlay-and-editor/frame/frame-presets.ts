import { MAX_FRAME_LENGTH, type Background, type Frame } from '../../../core/document/canvas-schema.ts';
import { msg, type Message } from '../../../core/language/message.ts';

interface Preset {
  readonly label: Message;
  readonly frame: Frame | undefined;
}

const FLOATING = { padding: 56, radius: 10, shadow: 40 };

const colour = (colour: string): Background => ({ kind: 'colour', colour });
const gradient = (from: string, to: string): Background => ({ kind: 'gradient', from, to, angle: 135 });

/** What each kind of background starts as. */
export const BACKGROUNDS: Record<Background['kind'], Background> = {
  colour: colour('#f1f1f5'),
  gradient: gradient('#6d5efc', '#d86cf0'),
  clear: { kind: 'clear' },
};

const PRESETS: readonly Preset[] = [
  { label: msg('frame.preset.none'), frame: undefined },
  {
    label: msg('frame.preset.margin'),
    frame: { padding: 24, radius: 0, shadow: 0, background: colour('#ffffff') },
  },
  { label: msg('frame.preset.shadow'), frame: { ...FLOATING, padding: 40, background: BACKGROUNDS.clear } },
  { label: msg('frame.preset.paper'), frame: { ...FLOATING, background: BACKGROUNDS.colour } },
  { label: msg('frame.preset.slate'), frame: { ...FLOATING, background: colour('#2b303c') } },
  { label: msg('frame.preset.violet'), frame: { ...FLOATING, background: BACKGROUNDS.gradient } },
  { label: msg('frame.preset.ocean'), frame: { ...FLOATING, background: gradient('#1f7ae0', '#5fe0d0') } },
  { label: msg('frame.preset.sunset'), frame: { ...FLOATING, background: gradient('#ff5f7e', '#ffc06b') } },
  { label: msg('frame.preset.meadow'), frame: { ...FLOATING, background: gradient('#1fa377', '#c9e86b') } },
];

/** `density` is the finished picture's pixels for each of a monitor at 100%, so a preset looks alike from any. */
export function framePresets(density: number): Preset[] {
  const sized = (length: number): number =>
    Math.min(MAX_FRAME_LENGTH, Math.round(length * Math.max(1, density)));
  return PRESETS.map(({ label, frame }) => ({
    label,
    frame: frame && {
      ...frame,
      padding: sized(frame.padding),
      radius: sized(frame.radius),
      shadow: sized(frame.shadow),
    },
  }));
}

export function cssOf(background: Background): string {
  if (background.kind === 'clear') return 'none';
  if (background.kind === 'colour') return background.colour;
  return `linear-gradient(${background.angle}deg, ${background.from}, ${background.to})`;
}
