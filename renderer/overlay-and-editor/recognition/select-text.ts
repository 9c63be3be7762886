import { TextCursor } from 'lucide-react';
import { msg } from '../../../core/language/message.ts';
import { request } from '../../shared/ipc.ts';
import { notify, notifyFailure } from '../store.ts';
import type { PointerInput, Tool } from '../tools/tool.ts';
import { useWords, withWords } from './words.ts';

export function copySelectedWords(): void {
  const { selected } = useWords.getState();
  if (!selected) return;
  const { text, lines } = selected;
  request('recognition:copyWords', text).then(
    () => notify({ tone: 'done', text: msg('reading.copied', { lines }) }),
    notifyFailure,
  );
}

export const selectTextTool: Tool = {
  id: 'selectText',
  label: msg('words.select'),
  key: 'Shift+T',
  icon: TextCursor,
  cursor: () => 'text',
  begin({ point: from }, { working, text }) {
    function select({ point }: PointerInput, words = text): void {
      const span = words?.between(from, point);
      useWords.setState({ lit: span?.boxes ?? [], selected: span?.text ? span : null });
    }
    return {
      move(input) {
        select(input);
        return working;
      },
      finish(input) {
        queueMicrotask(() =>
          withWords((words) => {
            select(input, words);
            copySelectedWords();
          }),
        );
        return 'handled';
      },
    };
  },
};
