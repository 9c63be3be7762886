import {
  ArrowLeftToLine,
  ArrowRightToLine,
  Camera,
  Check,
  EyeOff,
  FolderSearch,
  Play,
  Redo2,
  Undo2,
  VolumeOff,
} from 'lucide-react';
import { redactionOf } from '../../core/document/annotations.ts';
import { redo, undo } from '../../core/document/undo.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { actionCommands, type ActionCommands } from '../shared/actions.ts';
import type { Command } from '../shared/command.ts';
import { request } from '../shared/ipc.ts';
import { CLOSE_WINDOW } from '../shared/window.ts';
import { cancelWork, deliver } from './delivering.ts';
import { newBoxId } from './Mark.tsx';
import { frameSeconds, moveCut, pause, seek, togglePlaying } from './playback.ts';
import { commit, hasRoomForBox, proposeNow, review, setSteps, showFailure, useReview } from './store.ts';

const isIdle = (): boolean => review().busyWith === null;

const ACTIONS = actionCommands('review', (action) => void deliver(action), isIdle);

/** `confirm` names Enter, where the steps that follow a capture do more than copy. */
export function actionsWith(confirm: Message | undefined): ActionCommands {
  if (!confirm) return ACTIONS;
  const run = (): void => void deliver('accept');
  const main = [{ id: 'confirm', label: confirm, keys: ['Enter'], icon: Check, enabled: isIdle, run }];
  const button = [...ACTIONS.button, ...ACTIONS.main].map((command) => ({
    ...command,
    keys: command.keys.filter((key) => key !== 'Enter'),
  }));
  return { ...ACTIONS, main, button, all: [...main, ...button] };
}

export const REVEAL: Command = {
  id: 'reveal',
  label: msg('common.showInFolder'),
  keys: ['Ctrl+R'],
  icon: FolderSearch,
  enabled: () => review().file !== null,
  run: () => void request('review:reveal', undefined).catch(showFailure),
};

export const PLAY: Command = {
  id: 'play',
  label: msg('review.playOrPause'),
  keys: ['Space', 'K'],
  icon: Play,
  run: togglePlaying,
};

function cutHere(cut: 'start' | 'end'): void {
  moveCut(cut, review().time + (cut === 'end' ? frameSeconds() : 0));
  commit();
}

export const CUTS: readonly Command[] = [
  {
    id: 'startHere',
    label: msg('review.startHere'),
    keys: ['I'],
    icon: ArrowLeftToLine,
    run: () => cutHere('start'),
  },
  {
    id: 'endHere',
    label: msg('review.endHere'),
    keys: ['O'],
    icon: ArrowRightToLine,
    run: () => cutHere('end'),
  },
];

export const REDACT: Command = {
  id: 'redact',
  label: msg('review.redact'),
  keys: ['B'],
  icon: EyeOff,
  run: () => useReview.setState(({ isRedacting }) => ({ isRedacting: !isRedacting })),
};

export const MUTE: Command = {
  id: 'mute',
  label: msg('review.mute'),
  keys: ['M'],
  icon: VolumeOff,
  enabled: () => review().facts.hasSound,
  run: () => commit({ muted: !review().edit.muted }),
};

export const SNIP_FRAME: Command = {
  id: 'snipFrame',
  label: msg('review.snipFrame'),
  keys: ['Ctrl+E'],
  icon: Camera,
  run() {
    pause();
    Promise.all([proposeNow(), request('review:snip', review().time)]).catch(showFailure);
  },
};

export const STEPS: readonly Command[] = [
  {
    id: 'undo',
    label: msg('common.undo'),
    keys: ['Ctrl+Z'],
    icon: Undo2,
    enabled: () => review().steps.past.length > 0,
    run: () => setSteps(undo(review().steps)),
  },
  {
    id: 'redo',
    label: msg('common.redo'),
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    icon: Redo2,
    enabled: () => review().steps.future.length > 0,
    run: () => setSteps(redo(review().steps)),
  },
];

function jump(id: string, label: Message, key: string, to: (time: number) => number): Command {
  function run(): void {
    pause();
    seek(to(review().time));
  }
  return { id, label, keys: [key], run };
}

/** For those without a pointer: it takes the focus, and the arrow keys place it. */
const ADD_BOX: Command = {
  id: 'addBox',
  label: msg('review.addBox'),
  keys: ['Shift+B'],
  enabled: () => hasRoomForBox(),
  run() {
    const { facts, edit } = review();
    const [width, height] = [Math.ceil(facts.width / 4), Math.ceil(facts.height / 4)];
    const rect = { x: (facts.width - width) >> 1, y: (facts.height - height) >> 1, width, height };
    commit({ annotations: [...edit.annotations, redactionOf(newBoxId(), rect)] });
  },
};

export const listedCommands = ({ all }: ActionCommands): Command[] => [
  PLAY,
  jump('nextFrame', msg('review.nextFrame'), 'Right', (time) => time + frameSeconds()),
  jump('previousFrame', msg('review.previousFrame'), 'Left', (time) => time - frameSeconds()),
  jump('forward', msg('review.secondOn'), 'Shift+Right', (time) => time + 1),
  jump('back', msg('review.secondBack'), 'Shift+Left', (time) => time - 1),
  jump('toStart', msg('review.toStart'), 'Home', () => 0),
  jump('toEnd', msg('review.toEnd'), 'End', () => Infinity),
  ...CUTS,
  REDACT,
  ADD_BOX,
  MUTE,
  ...STEPS,
  SNIP_FRAME,
  ...all,
  REVEAL,
  // Esc backs out of one thing at a time.
  {
    id: 'cancel',
    label: msg('review.cancelFile'),
    keys: ['Esc'],
    enabled: () => !isIdle(),
    run: cancelWork,
  },
  {
    ...REDACT,
    id: 'stopRedacting',
    label: msg('review.stopRedacting'),
    keys: ['Esc'],
    enabled: () => review().isRedacting,
  },
  CLOSE_WINDOW,
];
