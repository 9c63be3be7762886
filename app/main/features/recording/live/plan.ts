import type { SnipDocument } from '../../../../../core/document/document.ts';
import type { Luma } from '../../../../../core/motion/frame.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import type { SoundSource } from '../../../../../core/recording/formats.ts';
import type { Settings } from '../../../../../core/settings/schema.ts';

/** How to record. */
export interface RecordingOptions {
  readonly fps: number;
  readonly cursor: boolean;
  readonly clicks: boolean;
  readonly shortcuts: boolean;
  readonly sound: readonly SoundSource[];
  /** Whether frames are also kept without loss. */
  readonly exact: 'never' | 'ifCheap' | 'always';
  readonly countdown: number;
  /** A command's options cannot be switched on the bar, and sound that it cannot have stops it from starting. */
  readonly isForScript: boolean;
  /** It stops by itself after this many seconds. */
  readonly duration?: number;
}

/** What to record. */
export interface RecordedArea {
  readonly area: Rect;
  readonly windowTitle?: string;
  /** What was drawn in the overlay, in the area's own coordinates. */
  readonly document?: SnipDocument;
  /** What the overlay showed of the area, for its boxes to know their content by. */
  readonly selection?: Luma;
  /** The overlay has only just closed, so what it covered is still being repainted. */
  readonly followsOverlay?: boolean;
}

export interface Plan extends RecordingOptions, RecordedArea {}

export function optionsFrom(settings: Settings): RecordingOptions {
  const sound: SoundSource[] = [];
  if (settings.recordMicrophone) sound.push('mic');
  if (settings.recordSystemSound) sound.push('system');
  return {
    fps: settings.recordFps,
    cursor: settings.recordCursor,
    clicks: settings.recordClicks,
    shortcuts: settings.recordShortcuts,
    sound,
    exact: 'ifCheap',
    countdown: settings.recordCountdown,
    isForScript: false,
  };
}
