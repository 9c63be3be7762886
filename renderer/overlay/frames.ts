/** A frame is on its way to the screen once this many later ones have begun. */
export const PIPELINE_FRAMES = 3;
/** A hidden window may get no frames at all. */
const FRAME_TIMEOUT_MS = 400;

/** Settles once what the window holds now is on the screen. Frames in which `isReady` fails do not count. */
export function presented(target: Window, isReady = (): boolean => true): Promise<void> {
  return new Promise((resolve) => {
    let left = PIPELINE_FRAMES;
    const count = (): void => {
      if (isReady()) left--;
      if (left > 0) target.requestAnimationFrame(count);
      else resolve();
    };
    target.requestAnimationFrame(count);
    setTimeout(() => resolve(void (left = 0)), FRAME_TIMEOUT_MS);
  });
}
