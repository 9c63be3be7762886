import type { ReactNode } from 'react';
import { useEditing } from './store.ts';
import { setStyle } from './typing.ts';

const COLOURS = {
  Red: '#ff3b30',
  Orange: '#ff9500',
  Yellow: '#ffd60a',
  Green: '#30c759',
  Blue: '#0a84ff',
  Violet: '#6d5efc',
  White: '#ffffff',
  Black: '#000000',
};

const WIDTHS = { Thin: 2, Medium: 4, Thick: 8, Heavy: 14 };

export function StylePicker(): ReactNode {
  const style = useEditing((state) => state.style);
  return (
    <>
      <div className="toolbar-group" role="group" aria-label="Colour">
        {Object.entries(COLOURS).map(([name, colour]) => (
          <button
            key={name}
            className="swatch"
            aria-label={name}
            aria-pressed={style.colour === colour}
            onClick={() => setStyle({ colour })}
          >
            <span style={{ background: colour }} />
          </button>
        ))}
      </div>
      <div className="toolbar-group" role="group" aria-label="Width">
        {Object.entries(WIDTHS).map(([name, width]) => (
          <button
            key={name}
            className="icon-button width-choice"
            aria-label={name}
            aria-pressed={style.width === width}
            onClick={() => setStyle({ width })}
          >
            <span style={{ width: width + 2, height: width + 2 }} />
          </button>
        ))}
      </div>
    </>
  );
}
