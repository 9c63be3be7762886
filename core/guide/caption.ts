import { chordName } from '../language/keys.ts';
import { msg, verbatim, type Message } from '../language/message.ts';
import type { StepAction } from './action.ts';

const SENTENCES = {
  click: ['guide.caption.click', 'guide.caption.click.plain'],
  doubleClick: ['guide.caption.doubleClick', 'guide.caption.doubleClick.plain'],
  rightClick: ['guide.caption.rightClick', 'guide.caption.rightClick.plain'],
  middleClick: ['guide.caption.middleClick', 'guide.caption.middleClick.plain'],
  drag: ['guide.caption.drag', 'guide.caption.drag.plain'],
  typing: ['guide.caption.typing', 'guide.caption.typing.plain'],
} as const;

/** `label` is the text on or beside what was used. */
export function captionOf(action: StepAction, label?: string): Message {
  switch (action.kind) {
    case 'shortcut':
      return msg('guide.caption.shortcut', { keys: chordName(action.chord) });
    case 'result':
      return msg('guide.caption.result');
    case 'screen':
      return verbatim('');
    default: {
      const [named, plain] = SENTENCES[action.kind];
      return label ? msg(named, { label }) : msg(plain);
    }
  }
}
