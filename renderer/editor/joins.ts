import { Check, ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import { create } from 'zustand';
import { seamsOf, withOverlap, withoutJoin, type Seam } from '../../core/document/joins.ts';
import { msg } from '../../core/language/message.ts';
import { centre } from '../../core/pixels/geometry.ts';
import { editing } from '../overlay-and-editor/store.ts';
import type { Command } from '../shared/command.ts';
import { moveCamera } from './camera-store.ts';
import { aimedAt, zoomedTo } from './camera.ts';
import { changeLayout, presentLayout } from '../overlay-and-editor/layout.ts';
import { focusPicture } from '../overlay-and-editor/panels.ts';

/** The join that was last gone to, by its place in the source, and whether its handle is yet to get the keyboard. */
export const useJoinFocus = create<{ place: number; isWanted: boolean }>(() => ({
  place: -1,
  isWanted: false,
}));

/** Presses in a row are one undo step. */
export function nudgeJoin({ join, overlap }: Seam, rows: number): void {
  changeLayout((layout) => withOverlap(layout, join.at, overlap + rows), `join ${join.at}`);
}

export function joinCommands(seam: Seam): Command[] {
  const [closer, apart] = seam.join.axis === 'y' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  function accept(): void {
    changeLayout((layout) => withoutJoin(layout, seam.join.at));
    focusPicture();
  }
  return [
    {
      id: 'joinCloser',
      label: msg('join.closer'),
      keys: [closer],
      icon: ChevronsDownUp,
      run: () => nudgeJoin(seam, 1),
    },
    {
      id: 'joinApart',
      label: msg('join.apart'),
      keys: [apart],
      icon: ChevronsUpDown,
      run: () => nudgeJoin(seam, -1),
    },
    { id: 'joinAccept', label: msg('join.accept'), keys: ['Enter'], icon: Check, run: accept },
  ];
}

export const NEXT_JOIN: Command = {
  id: 'nextJoin',
  label: msg('join.next'),
  keys: ['Ctrl+J'],
  enabled: () => seamsOf(presentLayout()).length > 0,
  run() {
    const seams = seamsOf(presentLayout());
    const { join, at } = seams.find((each) => each.join.at > useJoinFocus.getState().place) ?? seams[0]!;
    moveCamera((camera) =>
      aimedAt(zoomedTo(camera, Math.max(camera.zoom, camera.actual)), {
        ...centre(editing().sight!),
        [join.axis]: at,
      }),
    );
    useJoinFocus.setState({ place: join.at, isWanted: true });
  },
};
