import { QrCode, ScanText, Search, ShieldCheck } from 'lucide-react';
import { msg } from '../../../core/language/message.ts';
import { shortfallOf } from '../../../core/recognition/summary.ts';
import { chooseTool, settled } from '../gestures.ts';
import { notify } from '../store.ts';
import { request } from '../../shared/ipc.ts';
import type { Command } from '../../shared/command.ts';
import { hideSecrets } from './secrets.ts';
import { copySelectedWords, selectTextTool } from './select-text.ts';
import { dismissFindings, startReading, useRecognition } from './store.ts';
import { letGoOfWords, useWords, withWords } from './words.ts';

function copyText(): void {
  startReading(
    { title: msg('common.readingText') },
    () => request('recognition:copyText', undefined),
    (copied) => {
      const shortfall = shortfallOf(copied);
      const { lines } = copied;
      if (!shortfall) return notify({ tone: 'done', text: msg('reading.copied', { lines }) });
      notify({
        tone: 'problem',
        text: lines > 0 ? msg('reading.copiedPart', { lines, shortfall }) : shortfall,
      });
    },
  );
}

function scanCodes(): void {
  startReading(
    { title: msg('codes.looking') },
    () => request('recognition:scan', undefined),
    (codes) => {
      if (codes.length > 0) useRecognition.setState({ codes });
      else notify({ tone: 'problem', text: msg('codes.none') });
    },
  );
}

const selectText = settled(() => withWords(() => chooseTool(selectTextTool)));

export const RECOGNITION_COMMANDS: readonly Command[] = [
  { id: 'hideSecrets', label: msg('secrets.hide'), keys: ['H'], icon: ShieldCheck, run: hideSecrets },
  { id: 'copyText', label: msg('mode.text'), keys: ['X'], icon: ScanText, run: copyText },
  {
    id: 'selectText',
    label: selectTextTool.label,
    keys: [selectTextTool.key],
    icon: selectTextTool.icon,
    run: selectText,
  },
  {
    id: 'findText',
    label: msg('words.find'),
    keys: ['Ctrl+F'],
    icon: Search,
    run: settled(() => useWords.setState({ isFinding: true })),
  },
  { id: 'scanCodes', label: msg('codes.scan'), keys: ['Q'], icon: QrCode, run: scanCodes },
];

export const DISMISS_REPORT: Command = {
  id: 'dismissReport',
  label: msg('secrets.dismissReport'),
  keys: ['Esc'],
  enabled: () => useRecognition.getState().secrets !== null,
  run: dismissFindings,
};

/** While words are selected or offered, these take their keys from the window's other commands. */
export const WORD_COMMANDS: readonly Command[] = [
  {
    id: 'copyWords',
    label: msg('mode.text'),
    keys: ['Ctrl+C'],
    enabled: () => useWords.getState().selected !== null,
    run: copySelectedWords,
  },
  {
    id: 'takeColumn',
    label: msg('words.column.take'),
    keys: ['Shift+Enter'],
    enabled: () => useWords.getState().column !== null,
    run: () => useWords.getState().column?.take(),
  },
  {
    id: 'letGoOfWords',
    label: msg('annotation.deselect'),
    keys: ['Esc'],
    enabled: () => useWords.getState().lit.length > 0,
    run: letGoOfWords,
  },
];
