import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { PinView } from '../../core/ipc/pin.ts';
import { t } from '../../core/language/translate.ts';
import type { Point } from '../../core/pixels/geometry.ts';
import type { ScreenText, TextSpan } from '../../core/recognition/screen-text.ts';
import { request } from '../shared/ipc.ts';
import { chordOf } from '../shared/keys.ts';

const copy = ({ text, lines }: TextSpan): void => void (text && request('pin:copyWords', { text, lines }));

interface Props {
  readonly text: ScreenText;
  readonly view: PinView;
  readonly isFinding: boolean;
}

/** Lies over the picture while a drag selects text, and lights the words that are being found. */
export function PinText({ text, view: { area, zoom }, isFinding }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const matches = useMemo(() => text.find(query), [text, query]);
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
      {isFinding && (
        <div className="pin-find panel" role="search">
          <input
            className="field"
            autoFocus
            aria-label={t('words.find')}
            placeholder={t('words.find')}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
          <span className="muted" role="status">
            {query.trim() && t('words.matches', { count: matches.length })}
          </span>
        </div>
      )}
    </>
  );
}
