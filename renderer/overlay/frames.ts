/** A frame is on its way to the screen once this many later ones have begun. */
export const PIPELINE_FRAMES = 3;
/** A hidden window may get no frames at all. */
const FRAME_TIMEOUT_MS = 400;

/** Settles once `isDone` holds, which is asked now and in each frame. */
export function framesUntil(target: Window, isDone: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    let isLate = false;
    const look = (): void => (isLate || isDone() ? resolve() : void target.requestAnimationFrame(look));
    setTimeout(() => resolve(void (isLate = true)), FRAME_TIMEOUT_MS);
    look();
  });
}

/** Settles once what the window holds now is on the screen. Frames in which `isReady` fails do not count. */
export function presented(target: Window, isReady = (): boolean => true): Promise<void> {
  let frames = -1;
  return framesUntil(target, () => (frames < 0 || isReady()) && ++frames === PIPELINE_FRAMES);
}
