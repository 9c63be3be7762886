// What the command needs before it has reached the app, and so without a schema library.

export const CLIP_FORMATS = ['mp4', 'webm', 'gif'] as const;
export const FORMAT_LABELS = { mp4: 'MP4', webm: 'WebM', gif: 'GIF' } as const;
export const SOUND_SOURCES = ['mic', 'system'] as const;
export const DEFAULT_FPS = 30;
export const MAX_FPS = 60;
export const MIN_SPEED = 0.25;
export const MAX_SPEED = 16;

export type ClipFormat = (typeof CLIP_FORMATS)[number];
export type SoundSource = (typeof SOUND_SOURCES)[number];

export const formatOfClip = (path: string): ClipFormat | undefined =>
  CLIP_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
