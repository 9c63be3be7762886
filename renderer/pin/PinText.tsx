import { EyeOff, Highlighter } from 'lucide-react';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent as ReactKeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { hiddenBoxes } from '../../core/document/annotations.ts';
import { bareDocument } from '../../core/document/document.ts';
import type { PinView, PinWordsShown } from '../../core/ipc/pin.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Point, Size } from '../../core/pixels/geometry.ts';
import { isHidden, ScreenText, type TextSpan } from '../../core/recognition/screen-text.ts';
import { marksOver, type WordMark } from '../paint/marks-over.ts';
import { paintPatches } from '../paint/painter.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { request } from '../shared/ipc.ts';
import { chordOf } from '../shared/keys.ts';

const copy = ({ text, lines }: TextSpan): void => void (text && request('pin:copyWords', { text, lines }));

const MARKS = [
  { id: 'highlighter', label: msg('words.highlightAll'), keys: ['Shift+Enter'], icon: Highlighter },
  { id: 'redact', label: msg('words.hideAll'), keys: ['Enter'], icon: EyeOff },
] as const;

interface Props {
  readonly words: PinWordsShown;
  readonly size: Size;
  readonly view: PinView;
}

function shownText({ rows = [], annotations }: PinWordsShown): ScreenText {
  const boxes = hiddenBoxes(annotations);
  return new ScreenText(rows, undefined, (word) => !isHidden(word, boxes));
}

/** Lies over the picture while a drag selects text, and lights the words that are being found. */
export function PinText({ words, size: { width, height }, view: { area, zoom } }: Props): ReactNode {
  const text = useMemo(() => shownText(words), [words]);
  const [query, setQuery] = useState('');
  const matches = useMemo(() => text.find(query), [text, query]);
  const [wanted, setWanted] = useState<WordMark | null>(null);
  const from = useRef<Point | null>(null);
  const [span, setSpan] = useState<TextSpan | null>(null);
  const toCss = (pixels: number): number => (pixels * zoom) / devicePixelRatio;
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({
    x: Math.floor((clientX * devicePixelRatio - area.x) / zoom),
    y: Math.floor((clientY * devicePixelRatio - area.y) / zoom),
  });

  useEffect(() => {
    if (!span?.text) return undefined;
    function copyAgain(event: KeyboardEvent): void {
      if (chordOf(event) !== 'Ctrl+C') return;
      event.preventDefault();
      copy(span!);
    }
    addEventListener('keydown', copyAgain, true);
    return () => removeEventListener('keydown', copyAgain, true);
  }, [span]);

  // Enter may come before the words do.
  useEffect(() => {
    if (!wanted || !words.rows) return;
    setWanted(null);
    if (matches.length === 0) return;
    const annotations = [...words.annotations, ...marksOver(matches.flat(), wanted, words.styles)];
    // Neither kind of mark needs the pixels under it.
    const patches = paintPatches([], { ...bareDocument({ x: 0, y: 0, width, height }), annotations });
    void request('pin:mark', { annotations, patches });
  }, [wanted, words, matches, width, height]);

  function markOnEnter(event: ReactKeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    setWanted(event.shiftKey ? 'highlighter' : 'redact');
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    from.current = pointOf(event);
    setSpan(text.between(from.current, from.current));
  }

  function release(event: PointerEvent): void {
    if (from.current) copy(text.between(from.current, pointOf(event)));
    from.current = null;
  }

  return (
    <>
      <div
        className="pin-text"
        style={{ left: area.x / devicePixelRatio, top: area.y / devicePixelRatio }}
        onPointerDown={press}
        onPointerMove={(event) => from.current && setSpan(text.between(from.current, pointOf(event)))}
        onPointerUp={release}
      >
        {[...(span?.boxes ?? []), ...matches.flat()].map(({ x, y, width, height }, index) => (
          <div
            key={index}
            className="lit-words"
            style={{ left: toCss(x), top: toCss(y), width: toCss(width), height: toCss(height) }}
          />
        ))}
      </div>
      {words.isFinding && (
        <div className="pin-find panel" role="search">
          <input
            className="field"
            autoFocus
            aria-label={t('words.find')}
            placeholder={t('words.find')}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
            onKeyDown={markOnEnter}
          />
          <span className="muted" role="status">
            {words.rows
              ? query.trim() && t('words.matches', { count: matches.length })
              : t('reading.ongoing', { title: t('common.readingText') })}
          </span>
          {MARKS.map(({ id, ...face }) => (
            <CommandButton
              key={id}
              command={{ id, ...face, run: () => setWanted(id) }}
              disabled={matches.length === 0}
            />
          ))}
        </div>
      )}
    </>
  );
}
