import { useEffect, useState, type DragEvent, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { finishedSize } from '../../core/document/finishing.ts';
import { t } from '../../core/language/translate.ts';
import { finish } from '../overlay-and-editor/finish.ts';
import { NoticeBar } from '../overlay-and-editor/NoticeBar.tsx';
import { ShortcutSheet } from '../overlay-and-editor/ShortcutSheet.tsx';
import { shownDocument, useEditing } from '../overlay-and-editor/store.ts';
import { keepFocus, ActionButtons, ToolButtons } from '../overlay-and-editor/Toolbar.tsx';
import { cancelReading } from '../overlay-and-editor/recognition/store.ts';
import { Modal } from '../shared/Modal.tsx';
import { StyleBar, ZoomButtons } from './Bars.tsx';
import { layoutOf } from '../overlay-and-editor/layout.ts';
import { EDITOR_ACTIONS, EDITOR_COMMANDS, EDITOR_SECTIONS, WINDOW_COMMANDS } from './commands.ts';
import { DragHandle } from './DragHandle.tsx';
import { takeDroppedFiles, type DropZone } from './drop.ts';
import { DropZones, zoneAt } from './DropZones.tsx';
import { FramePanel } from '../overlay-and-editor/frame/FramePanel.tsx';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { JoinCount } from './JoinMarks.tsx';
import { scaleText } from './percent.ts';
import { answerClosing, useUnsaved } from './unsaved.ts';
import { Viewport } from './Viewport.tsx';
import '../overlay-and-editor/editing-window.css';
import './editor.css';
import './canvas.css';

function StatusBar(): ReactNode {
  const size = useEditing(useShallow((state) => finishedSize(layoutOf(shownDocument(state)))));
  const scale = useEditing(({ steps }) => steps.present.scale);
  const unsaved = useUnsaved((state) => state.unsaved);
  return (
    <footer className="status-bar" onMouseDown={keepFocus}>
      <DragHandle />
      <span data-testid="size">
        {size.width} × {size.height}
      </span>
      {scale && <span>{t('canvas.scale.status', { percent: scaleText(scale) })}</span>}
      {unsaved && <span className="unsaved">{t('editor.unsaved')}</span>}
      <JoinCount />
      <ZoomButtons />
    </footer>
  );
}

function ClosingQuestion(): ReactNode {
  useEffect(cancelReading, []);
  // The question would hide why a save failed.
  const problem = useEditing(({ notice }) => notice?.tone === 'problem' && notice.text);
  return (
    <Modal label={t('editor.closing.label')} className="question" onClose={() => answerClosing(false)}>
      <h2>{t('editor.closing.title')}</h2>
      <p className="muted">{problem ? t(problem) : t('editor.closing.detail')}</p>
      <div className="answers">
        <button className="button primary" onClick={() => finish('save')}>
          {t('action.save')}
        </button>
        <button className="button" onClick={() => answerClosing(true)}>
          {t('common.discard')}
        </button>
        <button className="button" onClick={() => answerClosing(false)}>
          {t('common.keepEditing')}
        </button>
      </div>
    </Modal>
  );
}

export function Editor(): ReactNode {
  const [dropping, setDropping] = useState<DropZone | null>(null);
  const hasFramePanel = usePanels(({ frame }) => frame !== 'closed');
  const hasSheet = useEditing((state) => state.sheetAt !== null);
  const asking = useUnsaved((state) => state.asking);

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDropping(zoneAt(event));
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    setDropping(null);
    void takeDroppedFiles([...event.dataTransfer.files], zoneAt(event));
  }

  return (
    <div className="editor" onDragOver={onDragOver} onDragLeave={() => setDropping(null)} onDrop={onDrop}>
      <header>
        <h1 className="visually-hidden">{t('title.editor')}</h1>
        <div role="toolbar" aria-label={t('editor.toolbar')} onMouseDown={keepFocus}>
          <div className="toolbar-row tool-bar">
            <ToolButtons />
            <ActionButtons actions={EDITOR_ACTIONS} more={WINDOW_COMMANDS} />
          </div>
          <StyleBar />
        </div>
      </header>
      <main>
        <div className="desk">
          <Viewport />
          <NoticeBar />
          <DropZones over={dropping} />
        </div>
        {hasFramePanel && <FramePanel commands={EDITOR_COMMANDS} clearHint={t('frame.clear.hint')} />}
      </main>
      <StatusBar />
      {hasSheet && <ShortcutSheet sections={EDITOR_SECTIONS} />}
      {asking && <ClosingQuestion />}
    </div>
  );
}
