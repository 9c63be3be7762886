import { sameRect } from '../../../core/pixels/geometry.ts';
import { hdrFallbacks } from '../../hdr-fallbacks.ts';
import type { Scope } from '../scope.ts';
import { readSurfaces, type Surface } from '../surface.ts';
import type { HdrStill } from './stills.ts';

const isBlack = (bgrx: Uint8Array): boolean => bgrx.every((value, at) => value === 0 || at % 4 === 3);

/** Replaces what GDI has copied to one of `surfaces`, unless the monitors have changed since `still` was read. */
export function pasteHdrStill(
  scope: Scope,
  { name, part, pixels }: HdrStill,
  surfaces: readonly Surface[],
): void {
  const fallBack = (reason: string): void => hdrFallbacks.tell({ monitor: name, reason });
  const surface = surfaces.find(({ bounds }) => sameRect(bounds, part));
  if (!surface) return fallBack('the monitors changed');
  // A driver may give a black frame and no error.
  if (isBlack(pixels) && !isBlack(readSurfaces(scope, [surface], part).data))
    return fallBack('the frame was black');
  scope.check('GdiFlush', scope.win32.GdiFlush());
  scope.win32.RtlMoveMemory(surface.bits, pixels, pixels.length);
}
