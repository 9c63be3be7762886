import { memo, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { annotatedTiles, paintTile, TILE_CONTEXT, TILE_SIZE, type Tile } from '../paint/painter.ts';
import { shownDraft, useEditing } from './store.ts';
import { toCssRect, type View } from './view.ts';

const TileCanvas = memo(
  function TileCanvas({ tile, view }: { tile: Tile; view: View }): ReactNode {
    const canvas = useRef<HTMLCanvasElement>(null);
    const source = useEditing((state) => state.source);
    useLayoutEffect(
      () => paintTile(canvas.current!.getContext('2d', TILE_CONTEXT)!, source, tile),
      [source, tile],
    );
    return (
      <canvas
        ref={canvas}
        className="pixels"
        width={TILE_SIZE}
        height={TILE_SIZE}
        style={toCssRect(view, tile.rect)}
      />
    );
  },
  (before, after) => before.view === after.view && shallow(before.tile.annotations, after.tile.annotations),
);

export function Tiles({ view }: { view: View }): ReactNode {
  const annotations = useEditing((state) => shownDraft(state).annotations);
  const tiles = useMemo(() => annotatedTiles(annotations, view.area), [annotations, view]);
  return tiles.map((tile) => <TileCanvas key={`${tile.rect.x},${tile.rect.y}`} tile={tile} view={view} />);
}
