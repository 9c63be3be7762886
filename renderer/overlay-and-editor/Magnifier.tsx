import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { contains, inflate } from '../../core/pixels/geometry.ts';
import { colourAt } from './colour.ts';
import { COPY_COLOUR } from './commands.ts';
import { useEditing } from './store.ts';
import { toCssPoint, toCssRect, type View } from './view.ts';
import { paintArea } from '../paint/painter.ts';
import { readyToPaint } from './ready-to-paint.ts';
import { TILE_CONTEXT, toImageData } from '../shared/image-data.ts';
import { cropTool } from './tools/crop.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { rulerTool } from './tools/two-point.ts';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { placeBesidePointer } from './placement.ts';
import './magnifier.css';

const RADIUS = 7;
const CELLS = 2 * RADIUS + 1;
const SIZE = { width: 137, height: 203 };

const ROW_HEIGHT = 22;

interface Props {
  readonly view: View;
  /** False where that key does something else. */
  readonly copiesColour?: boolean;
}

function Loupe({ view, copiesColour = true }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const source = useEditing((state) => state.source);
  const pointer = useEditing((state) => state.pointer);
  const annotations = useEditing((state) => readyToPaint(state.source, state.steps.present));
  useLayoutEffect(() => {
    const nearby = paintArea(source, annotations, inflate({ ...pointer, width: 1, height: 1 }, RADIUS));
    canvas.current!.getContext('2d', TILE_CONTEXT)!.putImageData(toImageData(nearby), 0, 0);
  }, [source, annotations, pointer]);

  const colour = colourAt(pointer).toUpperCase();
  const size = { ...SIZE, height: SIZE.height - (copiesColour ? 0 : ROW_HEIGHT) };
  const { left, top } = placeBesidePointer(toCssPoint(view, pointer), size, toCssRect(view, view.area));
  return (
    <div className="magnifier panel" style={{ ...size, translate: `${left}px ${top}px` }}>
      <div className="magnifier-lens">
        <canvas ref={canvas} width={CELLS} height={CELLS} />
      </div>
      <div className="magnifier-row" data-testid="position">
        {pointer.x}, {pointer.y}
      </div>
      <div className="magnifier-row" data-testid="colour">
        <span className="magnifier-colour" style={{ background: colour }} />
        {colour}
      </div>
      {copiesColour && (
        <div className="magnifier-row muted">
          <KeyCaps chord={COPY_COLOUR.keys[0]!} /> {t('overlay.hint.copyColour')}
        </div>
      )}
    </div>
  );
}

/** Shows while a selection is being made or changed, a colour picked or a distance measured. */
export function Magnifier({ view, copiesColour }: Props): ReactNode {
  const shown = useEditing(
    ({ pointer, steps, active, tool }) =>
      contains(view.area, pointer) &&
      (!steps.present.crop || active?.tool === cropTool || tool === eyedropperTool || tool === rulerTool),
  );
  return shown && <Loupe view={view} copiesColour={copiesColour} />;
}
