// The two rows above the picture, and the one below it.
import { Gauge, LocateFixed, Pause, Pin, UndoDot } from 'lucide-react';
import type { ReactNode } from 'react';
import { isHiding } from '../../core/document/annotations.ts';
import { chordName } from '../../core/language/keys.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { outputLength, outputTime, piecesOf } from '../../core/recording/timeline.ts';
import { isFollowing } from '../../core/recording/track.ts';
import { SHOW_SHEET } from '../overlay-and-editor/commands.ts';
import { FrameButton } from '../overlay-and-editor/frame/FrameButton.tsx';
import { SelectionBar } from '../overlay-and-editor/SelectionBar.tsx';
import { useEditing } from '../overlay-and-editor/store.ts';
import { StylePicker } from '../overlay-and-editor/StylePicker.tsx';
import { ToolButtons } from '../overlay-and-editor/Toolbar.tsx';
import type { Command } from '../shared/command.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { MenuButton } from '../shared/MenuButton.tsx';
import { Tooltip, tooltipEvents } from '../shared/Tooltip.tsx';
import { MUTE, SNIP_FRAME, TOOLS } from './commands.ts';
import { FOLLOW } from './following.ts';
import { HIDE_SECRETS } from './secrets.ts';
import { useReview } from './store.ts';
import { CUT, EDGES, PLAY, SHORTEN, TRIMS } from './time-commands.ts';
import { rateNow, RATES, restorable, setRate } from './timing.ts';
import { selectedMark } from './tools.ts';

function Button({ command, pressed }: { command: Command; pressed?: boolean }): ReactNode {
  const enabled = useReview(() => command.enabled?.() ?? true);
  return <CommandButton command={command} pressed={pressed} disabled={!enabled} />;
}

function FollowSwitch(): ReactNode {
  useReview((state) => state.edit);
  const box = useEditing(selectedMark);
  if (!box || !isHiding(box)) return null;
  const [Icon, label] = isFollowing(box)
    ? [LocateFixed, t('review.follow.on')]
    : [Pin, t('review.follow.off')];
  return (
    <span className="follow">
      <button
        className={isFollowing(box) ? 'button lit' : 'button'}
        aria-label={label}
        onClick={FOLLOW.run}
        {...tooltipEvents}
      >
        <Icon size={16} /> {label}
        <Tooltip label={t(FOLLOW.label)} chord={FOLLOW.keys[0]} />
      </button>
    </span>
  );
}

export function ToolBars(): ReactNode {
  return (
    <div role="toolbar" aria-label={t('editor.toolbar')}>
      <div className="toolbar-row tool-bar">
        <ToolButtons tools={TOOLS} />
        <div className="toolbar-group actions">
          <Button command={HIDE_SECRETS} />
          <FrameButton />
          <Button command={SNIP_FRAME} />
          <Button command={SHOW_SHEET} />
        </div>
      </div>
      <div className="style-bar">
        <StylePicker />
        <SelectionBar />
        <p className="muted">{t('review.hint', { key: chordName('?') })}</p>
        <FollowSwitch />
      </div>
    </div>
  );
}

function Clock(): ReactNode {
  const now = useReview(({ time, edit }) => formatTime(outputTime(piecesOf(edit), time), true));
  const length = useReview(({ edit }) => formatTime(outputLength(edit), true));
  return (
    <p className="clock" role="timer">
      {now} <span className="muted">/ {length}</span>
    </p>
  );
}

function SpeedMenu(): ReactNode {
  const rate = useReview(rateNow);
  const heading = msg(useReview(({ span }) => span !== null) ? 'review.speed.span' : 'review.speed.clip');
  const commands = RATES.map((each) => ({
    id: `speed.${each}`,
    label: msg('review.rate', { rate: each }),
    heading,
    keys: [],
    run: () => setRate(each),
  }));
  return <MenuButton label={t(heading)} icon={Gauge} lit={rate !== 1} commands={commands} />;
}

export function TransportBar(): ReactNode {
  const isPlaying = useReview((state) => state.isPlaying);
  const muted = useReview((state) => state.edit.muted);
  const span = useReview((state) => state.span);
  const wouldRestore = useReview((state) => restorable(state) !== undefined);
  return (
    <div className="transport" role="toolbar" aria-label={t('review.toolbar')}>
      <span className="play">
        <CommandButton
          command={
            isPlaying
              ? { ...PLAY, label: msg('review.pause'), icon: Pause }
              : { ...PLAY, label: msg('review.play') }
          }
        />
      </span>
      <Clock />
      <p className="advice muted">
        {span && t('review.span', { start: formatTime(span.start, true), end: formatTime(span.end, true) })}
      </p>
      <div className="toolbar-group">
        {TRIMS.map((command) => (
          <Button key={command.id} command={command} />
        ))}
      </div>
      <div className="toolbar-group">
        {EDGES.map((command) => (
          <Button key={command.id} command={command} />
        ))}
        <Button
          command={
            wouldRestore
              ? { ...CUT, label: msg('review.restore'), icon: UndoDot }
              : { ...CUT, label: msg('review.cut') }
          }
        />
        <SpeedMenu />
      </div>
      <div className="toolbar-group">
        <Button command={SHORTEN} />
        <Button command={MUTE} pressed={muted} />
      </div>
    </div>
  );
}
