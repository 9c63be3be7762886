import { Columns3, Rows3 } from 'lucide-react';
import { useEffect, type ReactNode, type SyntheticEvent } from 'react';
import { create } from 'zustand';
import { SIDE_ALONG } from '../../core/document/reshape-geometry.ts';
import { reshaped } from '../../core/document/reshape.ts';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { changeLayout, presentLayout } from '../overlay-and-editor/layout.ts';
import { cutOf, type Cut, type CuttingDocument } from './cut-tool.ts';
import { NumberInput } from '../overlay-and-editor/NumberInput.tsx';
import { focusPicture } from '../overlay-and-editor/panels.ts';

/** A strip that is typed instead of dragged. `start` counts from the crop's edge. */
interface TypedStrip {
  readonly axis: Cut['axis'];
  readonly start: number;
  readonly length: number;
  readonly shown: boolean;
}

const UNTYPED: TypedStrip = { axis: 'y', start: 0, length: 40, shown: false };

const useTypedStrip = create<TypedStrip>(() => UNTYPED);

const typedCut = ({ axis, start, length }: TypedStrip, crop: Rect): Cut | null =>
  cutOf(axis, crop[axis] + start, length, crop);

const AXES = [
  { axis: 'y', id: 'cutRows', label: msg('canvas.strip.rows'), icon: Rows3 },
  { axis: 'x', id: 'cutColumns', label: msg('canvas.strip.columns'), icon: Columns3 },
] as const;

function cutTyped(event: SyntheticEvent): void {
  event.preventDefault();
  changeLayout((layout) => {
    const cut = typedCut(useTypedStrip.getState(), layout.crop);
    if (!cut) throw new ExplainedError(msg('canvas.strip.outside'));
    return reshaped(layout, cut);
  });
  useTypedStrip.setState({ shown: false });
  focusPicture();
}

export function CutBar(): ReactNode {
  const { axis, start, length } = useTypedStrip();
  const side = useEditing((state) => presentLayout(state).crop[SIDE_ALONG[axis]]);
  useEffect(() => () => useTypedStrip.setState(UNTYPED), []);
  return (
    <form
      className="selection-bar cut-bar"
      aria-label={t('canvas.strip')}
      onSubmit={cutTyped}
      onFocus={() => useTypedStrip.setState({ shown: true })}
      onBlur={() => useTypedStrip.setState({ shown: false })}
      onKeyDown={({ key }) => key === 'Escape' && focusPicture()}
    >
      <span className="muted">{t('canvas.strip.hint')}</span>
      <div className="toolbar-group">
        {AXES.map(({ axis: own, ...face }) => (
          <CommandButton
            key={own}
            command={{ ...face, keys: [], run: () => useTypedStrip.setState({ axis: own, shown: true }) }}
            pressed={own === axis}
          />
        ))}
        <NumberInput
          label={t('canvas.strip.from')}
          value={start}
          min={0}
          max={side - 1}
          onChange={(start) => useTypedStrip.setState({ start })}
        />
        <NumberInput
          label={t('common.size')}
          value={length}
          min={1}
          max={side}
          onChange={(length) => useTypedStrip.setState({ length })}
        />
        <button className="button">{t('canvas.strip.cut')}</button>
      </div>
    </form>
  );
}

/** Marks the strip that is about to go. */
export function CutBand({ view }: { view: View }): ReactNode {
  const dragged = useEditing(({ preview }): CuttingDocument | null => preview)?.cutting;
  const crop = useEditing((state) => presentLayout(state).crop);
  const typed = useTypedStrip();
  const cut = dragged ?? (typed.shown ? typedCut(typed, crop) : null);
  if (!cut) return null;
  return (
    <div className="cut-band" style={toCssRect(view, cut.rect)}>
      <span>{t('canvas.strip.pixels', { size: cut.rect[SIDE_ALONG[cut.axis]] })}</span>
    </div>
  );
}
