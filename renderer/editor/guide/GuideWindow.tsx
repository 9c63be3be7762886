import { Ellipsis, Plus, ScanText } from 'lucide-react';
import { useLayoutEffect, type DragEvent, type MouseEvent, type ReactNode } from 'react';
import { hasEditableName } from '../../../core/formats/editable-file.ts';
import { stepCount } from '../../../core/guide/document.ts';
import { GUIDE_FORMAT_LABELS, GUIDE_FORMATS } from '../../../core/guide/formats.ts';
import { t } from '../../../core/language/translate.ts';
import { SHOW_SHEET, toolCommand } from '../../overlay-and-editor/commands.ts';
import { FramePanel } from '../../overlay-and-editor/frame/FramePanel.tsx';
import { Notice, NoticeBar } from '../../overlay-and-editor/NoticeBar.tsx';
import { focusPicture, usePanels } from '../../overlay-and-editor/panels.ts';
import { RECOGNITION_COMMANDS } from '../../overlay-and-editor/recognition/commands.ts';
import { ShortcutSheet } from '../../overlay-and-editor/ShortcutSheet.tsx';
import { notifyFailure, useEditing } from '../../overlay-and-editor/store.ts';
import { keepFocus, ToolButtons, type ToolSet } from '../../overlay-and-editor/Toolbar.tsx';
import { COMMON_TOOLS } from '../../overlay-and-editor/tools/index.ts';
import { Choices } from '../../shared/Choices.tsx';
import { runCommandFor } from '../../shared/command.ts';
import { CommandButton } from '../../shared/CommandButton.tsx';
import { sendDropped } from '../../shared/dropped.ts';
import { request } from '../../shared/ipc.ts';
import { MenuButton } from '../../shared/MenuButton.tsx';
import { Problem } from '../../shared/Problem.tsx';
import { useSendTo } from '../../shared/send-to.ts';
import { StyleBar, ZoomButtons } from '../Bars.tsx';
import { Viewport } from '../Viewport.tsx';
import { addStep } from './changes.ts';
import {
  ADD_COMMANDS,
  CLOSE,
  EARLY_COMMANDS,
  GUIDE_ACTIONS,
  GUIDE_COMMANDS,
  GUIDE_SECTIONS,
  HIDE_WORD,
  LIST_COMMANDS,
  UNDO_COMMANDS,
} from './commands.ts';
import { deliver } from './delivering.ts';
import { Dialogs } from './Dialogs.tsx';
import { StepList } from './StepList.tsx';
import { guideState, presentGuide, useGuide } from './store.ts';
import { StepFields, TitleFields } from './Texts.tsx';
import '../../overlay-and-editor/editing-window.css';
import '../editor.css';
import '../canvas.css';
import './guide.css';

const TOOLS: ToolSet = { common: COMMON_TOOLS, steps: UNDO_COMMANDS, commandOf: toolCommand };
const FORMATS = GUIDE_FORMATS.map((value) => ({ value, label: GUIDE_FORMAT_LABELS[value] }));

function ToolBars(): ReactNode {
  const sendTo = useSendTo((action) => void deliver(action));
  // Undo and redo go by it.
  useGuide((state) => state.edits);
  return (
    <div role="toolbar" aria-label={t('editor.toolbar')} onMouseDown={keepFocus}>
      <div className="toolbar-row tool-bar">
        <ToolButtons tools={TOOLS} />
        <div className="toolbar-group actions">
          <MenuButton
            label={t('reading.menu')}
            icon={ScanText}
            commands={[...RECOGNITION_COMMANDS, HIDE_WORD]}
          />
          <MenuButton label={t('editor.more')} icon={Ellipsis} commands={[CLOSE, SHOW_SHEET, ...sendTo]} />
        </div>
      </div>
      <StyleBar />
    </div>
  );
}

function ListBar(): ReactNode {
  useGuide();
  return (
    <div className="list-bar" role="toolbar" aria-label={t('guide.list')} onMouseDown={keepFocus}>
      <MenuButton label={t('guideBar.add')} icon={Plus} commands={ADD_COMMANDS} />
      <CommandButton command={HIDE_WORD} />
      {LIST_COMMANDS.map((command) => (
        <CommandButton key={command.id} command={command} disabled={!command.enabled!()} />
      ))}
    </div>
  );
}

/** A format that was clicked must not keep the keyboard. */
const releaseChoice = ({ detail }: MouseEvent): void => void (detail > 0 && setTimeout(focusPicture));

function OutputBar(): ReactNode {
  const format = useGuide((state) => state.format);
  const count = useGuide((state) => stepCount(presentGuide(state)));
  const isUnsaved = useGuide((state) => presentGuide(state) !== state.kept);
  return (
    <footer className="output-bar">
      <div className="status-bar" onMouseDown={keepFocus}>
        <span data-testid="steps">{t('guide.steps', { count })}</span>
        {isUnsaved && <span className="unsaved">{t('editor.unsaved')}</span>}
        <ZoomButtons />
      </div>
      <div onClick={releaseChoice}>
        <Choices
          label={t('common.format')}
          look="segments"
          choices={FORMATS}
          value={format}
          onChange={(chosen) => useGuide.setState({ format: chosen })}
        />
      </div>
      <div className="toolbar-group" onMouseDown={keepFocus}>
        {[...GUIDE_ACTIONS.button, ...GUIDE_ACTIONS.main].map((command) => (
          <CommandButton key={command.id} command={command} primary={GUIDE_ACTIONS.main.includes(command)} />
        ))}
      </div>
    </footer>
  );
}

function onKeyDown(event: KeyboardEvent): void {
  const { shown, busyWith } = guideState();
  if (!busyWith) runCommandFor(event, shown ? GUIDE_COMMANDS : EARLY_COMMANDS);
}

/** Each picture becomes a step. */
function onDrop(event: DragEvent): void {
  event.preventDefault();
  void sendDropped(
    [...event.dataTransfer.files],
    (dropped) => (hasEditableName(dropped.name) ? request('editor:openDropped', dropped) : addStep(dropped)),
    notifyFailure,
  );
}

export function GuideWindow(): ReactNode {
  const hasPicture = useGuide(({ shown }) => shown !== undefined);
  const notice = useGuide((state) => state.notice);
  const hasFramePanel = usePanels(({ frame }) => frame !== 'closed');
  const hasSheet = useEditing((state) => state.sheetAt !== null);
  useLayoutEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <div
      className="editor guide"
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={onDrop}
    >
      <aside aria-label={t('guide.list')}>
        <TitleFields />
        <StepList />
        <ListBar />
      </aside>
      <header>
        <h1 className="visually-hidden">{t('title.guide')}</h1>
        {hasPicture && <ToolBars />}
      </header>
      <main>
        <div className="step">
          {notice && <Problem>{t(notice)}</Problem>}
          <StepFields />
          <div className="desk">
            {hasPicture && <Viewport />}
            {hasPicture ? <NoticeBar /> : <Notice />}
          </div>
        </div>
        {hasFramePanel && <FramePanel commands={GUIDE_COMMANDS} clearHint={t('frame.clear.hint')} />}
      </main>
      <OutputBar />
      {hasSheet && <ShortcutSheet sections={GUIDE_SECTIONS} />}
      <Dialogs />
    </div>
  );
}
