import {
  Keyboard,
  KeyboardOff,
  Mic,
  MicOff,
  MousePointer2,
  MousePointer2Off,
  MousePointerClick,
  Pause,
  Play,
  Square,
  Trash2,
  Volume2,
  VolumeOff,
  X,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { BarCommand, BarState } from '../../core/ipc/recording.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { RECORDING_SWITCHES, SWITCH_NAMES, type SwitchName } from '../../core/recording/switches.ts';
import { request } from '../shared/ipc.ts';
import { fitWindowTo } from '../shared/window.ts';
import { BarButton } from './BarButton.tsx';
import './recording-bar.css';

const SWITCH_ICONS: Record<SwitchName, readonly [on: LucideIcon, off: LucideIcon]> = {
  recordMicrophone: [Mic, MicOff],
  recordSystemSound: [Volume2, VolumeOff],
  recordCursor: [MousePointer2, MousePointer2Off],
  recordClicks: [MousePointerClick, MousePointerClick],
  recordShortcuts: [Keyboard, KeyboardOff],
};

const WORDS = {
  countdown: msg('recordingBar.getReady'),
  recording: msg('recordingBar.recording'),
  paused: msg('recordingBar.paused'),
};

const send = (command: BarCommand) => (): void => void request('recordingBar:command', command);

function DiscardQuestion({ onKeep }: { onKeep: () => void }): ReactNode {
  return (
    <>
      <p className="bar-words question-words">{t('recordingBar.discardQuestion')}</p>
      <button className="button primary stop" onClick={send('discard')}>
        {t('recordingBar.discard')}
      </button>
      {/* Where the first press was, so that a double click loses nothing. */}
      <button className="button" onClick={onKeep}>
        {t('recordingBar.keep')}
      </button>
    </>
  );
}

export function RecordingBar({ state }: { state: BarState }): ReactNode {
  const { phase, seconds, switchedOn, hint, warning } = state;
  const [hovered, setHovered] = useState<Message | null>(null);
  const [isAsking, setAsking] = useState(false);
  const button = (
    key: string,
    label: Message,
    icon: LucideIcon,
    onClick: () => void,
    pressed?: boolean,
  ): ReactNode => <BarButton key={key} {...{ label, icon, onClick, pressed }} onHover={setHovered} />;
  const words = (
    <p className={warning && !hovered ? 'bar-words warning' : 'bar-words muted'} role="status">
      {t(hovered ?? warning ?? hint ?? WORDS[phase])}
    </p>
  );

  if (phase === 'countdown')
    return (
      <main ref={fitWindowTo} className="recording-bar">
        <span className="count" role="timer">
          {seconds}
        </span>
        {words}
        {switchedOn &&
          SWITCH_NAMES.map((name) => {
            const isOn = switchedOn.includes(name);
            const toggle = (): void => void request('recordingBar:toggle', name);
            return button(
              name,
              RECORDING_SWITCHES[name].label,
              SWITCH_ICONS[name][isOn ? 0 : 1],
              toggle,
              isOn,
            );
          })}
        <button className="button primary" onClick={send('start')}>
          {t('recordingBar.start')}
        </button>
        {button('cancel', msg('common.cancel'), X, send('discard'))}
      </main>
    );
  return (
    <main ref={fitWindowTo} className={`recording-bar ${phase}`}>
      <span className="dot" />
      <span className="time" role="timer">
        {formatTime(seconds)}
      </span>
      {isAsking ? (
        <DiscardQuestion onKeep={() => setAsking(false)} />
      ) : (
        <>
          {words}
          {phase === 'paused'
            ? button('resume', msg('recordingBar.resume'), Play, send('pause'))
            : button('pause', msg('recordingBar.pause'), Pause, send('pause'))}
          <button className="button primary stop" onClick={send('stop')}>
            <Square size={11} fill="currentColor" /> {t('recordingBar.stop')}
          </button>
          {button('discard', msg('recordingBar.discard'), Trash2, () => setAsking(true))}
        </>
      )}
    </main>
  );
}
