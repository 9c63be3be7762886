import { MAX_FRAME_LENGTH, type Background, type Frame } from '../../core/document/canvas-schema.ts';

interface Preset {
  readonly label: string;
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
  { label: 'None', frame: undefined },
  { label: 'Margin', frame: { padding: 24, radius: 0, shadow: 0, background: colour('#ffffff') } },
  { label: 'Shadow', frame: { ...FLOATING, padding: 40, background: BACKGROUNDS.clear } },
  { label: 'Paper', frame: { ...FLOATING, background: BACKGROUNDS.colour } },
  { label: 'Slate', frame: { ...FLOATING, background: colour('#2b303c') } },
  { label: 'Violet', frame: { ...FLOATING, background: BACKGROUNDS.gradient } },
  { label: 'Ocean', frame: { ...FLOATING, background: gradient('#1f7ae0', '#5fe0d0') } },
  { label: 'Sunset', frame: { ...FLOATING, background: gradient('#ff5f7e', '#ffc06b') } },
  { label: 'Meadow', frame: { ...FLOATING, background: gradient('#1fa377', '#c9e86b') } },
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
