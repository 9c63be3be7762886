import {
  ArrowLeftToLine,
  FlagTriangleRight,
  FlagTriangleLeft,
  ArrowRightToLine,
  FoldHorizontal,
  Play,
  Scissors,
} from 'lucide-react';
import { msg, type Message } from '../../core/language/message.ts';
import type { Command } from '../shared/command.ts';
import { isIdle } from './busy.ts';
import { pauseAt, togglePlaying } from './playback.ts';
import { commit, frameSeconds, review } from './store.ts';
import {
  cutOrRestore,
  edgeHere,
  moveTrim,
  restorable,
  setEdgeHere,
  shortenStills,
  stepRate,
  type Edge,
} from './timing.ts';

export const PLAY: Command = {
  id: 'play',
  label: msg('review.playOrPause'),
  keys: ['Space', 'K'],
  icon: Play,
  run: togglePlaying,
};

const jump = (id: string, label: Message, keys: string[], to: (time: number) => number): Command => ({
  id,
  label,
  keys,
  run: () => pauseAt(to(review().time)),
});

/** The arrows move a mark while one is selected, so each step has a second key. */
export const PLAYING_COMMANDS: readonly Command[] = [
  PLAY,
  jump('nextFrame', msg('review.nextFrame'), ['Right', '.'], (time) => time + frameSeconds()),
  jump('previousFrame', msg('review.previousFrame'), ['Left', ','], (time) => time - frameSeconds()),
  jump('forward', msg('review.secondOn'), ['Shift+Right', 'PageDown'], (time) => time + 1),
  jump('back', msg('review.secondBack'), ['Shift+Left', 'PageUp'], (time) => time - 1),
  jump('toStart', msg('review.toStart'), ['Home'], () => 0),
  jump('toEnd', msg('review.toEnd'), ['End'], () => Infinity),
];

function trimHere(edge: Edge): void {
  moveTrim(edge, edgeHere(edge));
  commit();
}

export const TRIMS: readonly Command[] = [
  {
    id: 'startHere',
    label: msg('review.startHere'),
    keys: ['I'],
    icon: ArrowLeftToLine,
    run: () => trimHere('start'),
  },
  {
    id: 'endHere',
    label: msg('review.endHere'),
    keys: ['O'],
    icon: ArrowRightToLine,
    run: () => trimHere('end'),
  },
];

export const EDGES: readonly Command[] = [
  {
    id: 'fromHere',
    label: msg('review.fromHere'),
    keys: ['Shift+I'],
    icon: FlagTriangleRight,
    run: () => setEdgeHere('start'),
  },
  {
    id: 'untilHere',
    label: msg('review.untilHere'),
    keys: ['Shift+O'],
    icon: FlagTriangleLeft,
    run: () => setEdgeHere('end'),
  },
];

export const CUT: Command = {
  id: 'cut',
  label: msg('review.cutOrRestore'),
  keys: ['X'],
  icon: Scissors,
  enabled: () => review().span !== null || restorable() !== undefined,
  run: cutOrRestore,
};

export const SHORTEN: Command = {
  id: 'shortenStills',
  label: msg('review.stills'),
  keys: ['Shift+S'],
  icon: FoldHorizontal,
  enabled: isIdle,
  run: () => void shortenStills(),
};

export const TIMING_COMMANDS: readonly Command[] = [
  ...TRIMS,
  ...EDGES,
  CUT,
  { id: 'faster', label: msg('review.faster'), keys: ['>'], run: () => stepRate(1) },
  { id: 'slower', label: msg('review.slower'), keys: ['<'], run: () => stepRate(-1) },
  SHORTEN,
];
