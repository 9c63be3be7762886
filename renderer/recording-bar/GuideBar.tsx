import { ArrowDownUp, ImagePlus, Pause, Play, Square, Undo2, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GuideBarCommand, GuideBarState } from '../../core/ipc/guide.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { request } from '../shared/ipc.ts';
import { fitWindowTo } from '../shared/window.ts';
import { BarButton } from './BarButton.tsx';
import './recording-bar.css';

const send = (command: GuideBarCommand) => (): void => void request('guideBar:command', command);

export function GuideBar({ state: { count, isPaused, canMove, hint } }: { state: GuideBarState }): ReactNode {
  const [hovered, setHovered] = useState<Message | null>(null);
  const button = (
    command: GuideBarCommand,
    label: Message,
    icon: LucideIcon,
    disabled = false,
  ): ReactNode => <BarButton {...{ label, icon, disabled }} onClick={send(command)} onHover={setHovered} />;
  const usual = isPaused ? msg('recordingBar.paused') : msg('guideBar.doTheTask');
  return (
    <main ref={fitWindowTo} className={isPaused ? 'recording-bar guide paused' : 'recording-bar guide'}>
      <span className="dot" />
      <span className="time" role="status">
        {t('guide.steps', { count })}
      </span>
      <p className="bar-words muted">{t(hovered ?? hint ?? usual)}</p>
      {canMove && button('move', msg('guideBar.move'), ArrowDownUp)}
      {button('undo', msg('guideBar.undo'), Undo2, count === 0)}
      {button('add', msg('guideBar.add'), ImagePlus)}
      {!hint &&
        (isPaused
          ? button('pause', msg('recordingBar.resume'), Play)
          : button('pause', msg('recordingBar.pause'), Pause))}
      <button className="button primary" onClick={send('stop')}>
        <Square size={11} fill="currentColor" /> {t('recordingBar.stop')}
      </button>
    </main>
  );
}
