import { create } from 'zustand';
import { placedBounds } from '../../core/pixels/bitmap.ts';
import { contains } from '../../core/pixels/geometry.ts';
import { settle } from '../overlay-and-editor/gestures.ts';
import { editing } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';

/** The index of the monitor on which the user is being asked whether to discard their marks. */
export const useDiscarding = create<{ readonly askingOn: number | null }>(() => ({ askingOn: null }));

export const stopAsking = (): void => useDiscarding.setState({ askingOn: null });

export const discard = (): void => void request('snip:cancel', undefined);

/** Esc also ends a note and a selection, so one press too many must not cost the marks. */
export function cancelSnip(): void {
  settle();
  const { steps, source, pointer } = editing();
  if (steps.present.annotations.length === 0) return discard();
  const askingOn = Math.max(
    0,
    source.findIndex((piece) => contains(placedBounds(piece), pointer)),
  );
  useDiscarding.setState({ askingOn });
  void request('overlay:front', askingOn);
}
