import { FolderOpen, Monitor, Power, Repeat2, Scan, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { CAPTURE_MODE_LABELS, CAPTURE_MODES, type CaptureMode } from '../../core/capture-modes.ts';
import type { HotkeyStatus } from '../../core/ipc/shell.ts';
import { request } from '../ipc.ts';
import { KeyCaps } from '../ui/KeyCaps.tsx';
import './home.css';

const MODE_ICONS: Record<CaptureMode, LucideIcon> = {
  region: Scan,
  allScreens: Monitor,
  lastRegion: Repeat2,
};

function ModeButton({ mode, keys }: { mode: CaptureMode; keys: readonly string[] }): ReactNode {
  const Icon = MODE_ICONS[mode];
  return (
    <button className="mode" onClick={() => void request('home:capture', mode)}>
      <Icon size={20} />
      <span className="mode-name">{CAPTURE_MODE_LABELS[mode]}</span>
      {keys.map((chord, index) => (
        <span key={chord} className="mode-keys">
          {index > 0 && <span className="muted">or</span>}
          <KeyCaps chord={chord} />
        </span>
      ))}
    </button>
  );
}

export function Home({ hotkeys }: { hotkeys: HotkeyStatus }): ReactNode {
  return (
    <main className="home">
      <header>
        <img src="icon-256.png" alt="" width={64} height={64} />
        <h1>Blitsnip is ready</h1>
        <p className="muted">It waits in the tray. Press a key to freeze the screen, then drag.</p>
      </header>
      <section className="modes" aria-label="Hotkeys">
        {CAPTURE_MODES.map((mode) => (
          <ModeButton key={mode} mode={mode} keys={hotkeys.keys[mode]} />
        ))}
      </section>
      {hotkeys.problems.map((problem) => (
        <p key={problem} className="notice problem" role="alert">
          <TriangleAlert size={18} />
          {problem}
        </p>
      ))}
      <p className="afterwards muted">
        <span>
          <KeyCaps chord="Enter" /> copies
        </span>
        <span>
          <KeyCaps chord="Ctrl+S" /> saves
        </span>
        <span>
          <KeyCaps chord="Esc" /> cancels
        </span>
      </p>
      <footer>
        <button className="button" onClick={() => void request('home:command', 'quit')}>
          <Power size={16} /> Quit
        </button>
        <button className="button" onClick={() => void request('home:command', 'openFolder')}>
          <FolderOpen size={16} /> Open folder
        </button>
        <button className="button primary" autoFocus onClick={() => void request('home:command', 'close')}>
          Got it
        </button>
      </footer>
    </main>
  );
}
