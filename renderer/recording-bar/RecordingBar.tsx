import {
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
import { formatTime } from '../../core/recording/clip.ts';
import { RECORDING_SWITCHES, SWITCH_NAMES, type SwitchName } from '../../core/recording/switches.ts';
import { request } from '../shared/ipc.ts';
import './recording-bar.css';

const SWITCH_ICONS: Record<SwitchName, readonly [on: LucideIcon, off: LucideIcon]> = {
  recordMicrophone: [Mic, MicOff],
  recordSystemSound: [Volume2, VolumeOff],
  recordCursor: [MousePointer2, MousePointer2Off],
  recordClicks: [MousePointerClick, MousePointerClick],
};

const WORDS = { countdown: 'Get ready', recording: 'Recording', paused: 'Paused' };

const send = (command: BarCommand) => (): void => void request('recordingBar:command', command);

interface ButtonProps {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly pressed?: boolean;
  readonly onClick: () => void;
  readonly onHover: (label: string | null) => void;
}

/** A tooltip could reach into the picture, so the bar itself names the button under the pointer. */
function BarButton({ label, icon: Icon, pressed, onClick, onHover }: ButtonProps): ReactNode {
  return (
    <button
      className="icon-button"
      aria-label={label}
      aria-pressed={pressed}
      onClick={() => {
        onHover(null);
        onClick();
      }}
      onPointerEnter={() => onHover(label)}
      onPointerLeave={() => onHover(null)}
    >
      <Icon size={17} />
    </button>
  );
}

function DiscardQuestion({ onKeep }: { onKeep: () => void }): ReactNode {
  return (
    <>
      <p className="bar-words question-words">Discard this recording?</p>
      <button className="button primary stop" onClick={send('discard')}>
        Discard
      </button>
      {/* Where the first press was, so that a double click loses nothing. */}
      <button className="button" onClick={onKeep}>
        Keep
      </button>
    </>
  );
}

export function RecordingBar({ state }: { state: BarState }): ReactNode {
  const { phase, seconds, switchedOn, hint, warning } = state;
  const [hovered, setHovered] = useState<string | null>(null);
  const [isAsking, setAsking] = useState(false);
  const button = (label: string, icon: LucideIcon, onClick: () => void, pressed?: boolean): ReactNode => (
    <BarButton key={label} {...{ label, icon, onClick, pressed }} onHover={setHovered} />
  );
  const words = (
    <p className={warning && !hovered ? 'bar-words warning' : 'bar-words muted'} role="status">
      {hovered ?? warning ?? hint ?? WORDS[phase]}
    </p>
  );

  if (phase === 'countdown')
    return (
      <main className="recording-bar">
        <span className="count" role="timer">
          {seconds}
        </span>
        {words}
        {switchedOn &&
          SWITCH_NAMES.map((name) => {
            const isOn = switchedOn.includes(name);
            const toggle = (): void => void request('recordingBar:toggle', name);
            return button(RECORDING_SWITCHES[name].label, SWITCH_ICONS[name][isOn ? 0 : 1], toggle, isOn);
          })}
        <button className="button primary" onClick={send('start')}>
          Start
        </button>
        {button('Cancel', X, send('discard'))}
      </main>
    );
  return (
    <main className={`recording-bar ${phase}`}>
      <span className="dot" />
      <span className="time" role="timer">
        {formatTime(seconds)}
      </span>
      {isAsking ? (
        <DiscardQuestion onKeep={() => setAsking(false)} />
      ) : (
        <>
          {words}
          {phase === 'paused' ? button('Resume', Play, send('pause')) : button('Pause', Pause, send('pause'))}
          <button className="button primary stop" onClick={send('stop')}>
            <Square size={11} fill="currentColor" /> Stop
          </button>
          {button('Discard', Trash2, () => setAsking(true))}
        </>
      )}
    </main>
  );
}
