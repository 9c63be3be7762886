import { Circle, createLucideIcon, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { DEFAULT_STYLES } from '../../core/document/styles.ts';
import type { Style } from './paint/shape.ts';
import { Tooltip, tooltipEvents } from '../shared/Tooltip.tsx';
import { SELECTED_COMMANDS } from './annotation-commands.ts';
import { CustomColour } from './CustomColour.tsx';
import { selectedIn, useEditing } from './store.ts';
import { currentStyle, setStyle, styledKind } from './styling.ts';
import { Buttons } from './Toolbar.tsx';
import './style-picker.css';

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
const HIGHLIGHTER_WIDTHS = { Thin: 12, Medium: 20, Thick: 32, Heavy: 48 };
const SIZES = { Small: 16, Medium: 24, Large: 36, Huge: 56 };
const FILLS = { 'No fill': 'none', Tinted: 'tint', Filled: 'solid' } as const;
const LOOKS = { Solid: 'solid', Pixelated: 'pixelated', Blurred: 'blurred' } as const;
const ZOOMS = { 'Enlarge 2 times': 2, 'Enlarge 3 times': 3, 'Enlarge 4 times': 4 };
const USUAL_BEND = 0.2;

const Dashes = createLucideIcon('dashes', [['path', { d: 'M2 12h4M10 12h4M18 12h4', key: 'dashes' }]]);
const Curve = createLucideIcon('curve', [['path', { d: 'M4 20Q5 5 20 4', key: 'curve' }]]);

interface ChoicesProps<Field extends keyof Style> {
  readonly label: string;
  readonly field: Field;
  readonly choices: Record<string, Style[Field]>;
  readonly className?: string;
  readonly picture: (value: Style[Field], index: number) => ReactNode;
  readonly children?: ReactNode;
}

/** Shows only where the field applies. */
function Choices<Field extends keyof Style>(props: ChoicesProps<Field>): ReactNode {
  const { label, field, choices, className = 'icon-button', picture, children } = props;
  const current = useEditing((state) => currentStyle(state)[field]);
  if (current === undefined) return null;
  return (
    <div className="toolbar-group" role="group" aria-label={label}>
      {Object.entries(choices).map(([name, value], index) => (
        <button
          key={name}
          className={className}
          aria-label={name}
          aria-pressed={current === value}
          onClick={() => setStyle(field, value)}
          {...tooltipEvents}
        >
          {picture(value, index)}
          <Tooltip label={name} />
        </button>
      ))}
      {children}
    </div>
  );
}

interface ToggleProps<Field extends keyof Style> {
  readonly label: string;
  readonly field: Field;
  readonly icon: LucideIcon;
  readonly on: Style[Field];
}

/** Shows only where the field applies. It is off at the field's default. */
function Toggle<Field extends keyof Style>({ label, field, icon: Icon, on }: ToggleProps<Field>): ReactNode {
  const current = useEditing((state) => currentStyle(state)[field]);
  if (current === undefined) return null;
  const isOn = current !== DEFAULT_STYLES[field];
  return (
    <button
      className="icon-button"
      aria-label={label}
      aria-pressed={isOn}
      onClick={() => setStyle(field, isOn ? DEFAULT_STYLES[field] : on)}
      {...tooltipEvents}
    >
      <Icon size={16} aria-hidden />
      <Tooltip label={label} />
    </button>
  );
}

function Amount({ value }: { value?: number }): ReactNode {
  return (
    <span className="amount" {...tooltipEvents}>
      {value}
      <Tooltip label="Pixels; adjust with + and −" />
    </span>
  );
}

/** The controls that fit the text being typed, the selected annotation or the tool. */
export function StylePicker({ className = '' }: { className?: string }): ReactNode {
  const style = useEditing(useShallow(currentStyle));
  const highlighting = useEditing((state) => styledKind(state) === 'highlighter');
  const selected = useEditing((state) => selectedIn(state) !== undefined);
  if (!selected && style.colour === undefined) return null;
  return (
    <div className={`toolbar-row style-picker ${className}`} role="group" aria-label="Style">
      <Choices
        label="Colour"
        field="colour"
        choices={COLOURS}
        className="swatch"
        picture={(background) => <i style={{ background }} />}
      >
        <CustomColour
          colour={style.colour ?? COLOURS.Red}
          custom={!Object.values(COLOURS).includes(style.colour ?? '')}
        />
      </Choices>
      <Choices
        label="Width"
        field="width"
        choices={highlighting ? HIGHLIGHTER_WIDTHS : WIDTHS}
        picture={(_, index) => <i className="dot" style={{ width: 4 + 3 * index }} />}
      >
        <Amount value={style.width} />
      </Choices>
      <Choices
        label="Size"
        field="size"
        choices={SIZES}
        picture={(_, index) => <b style={{ fontSize: 10 + 3 * index }}>A</b>}
      >
        <Amount value={style.size} />
      </Choices>
      <Choices
        label="Fill"
        field="fill"
        choices={FILLS}
        picture={(fill) => <i className={`sample ${fill}`} />}
      />
      <Choices
        label="Look"
        field="look"
        choices={LOOKS}
        picture={(look) => <i className={`sample ${look}`} />}
      />
      {style.dashed !== undefined && (
        <div className="toolbar-group" role="group" aria-label="Stroke">
          <Toggle label="Dashed" field="dashed" icon={Dashes} on />
          <Toggle label="Curved" field="bend" icon={Curve} on={USUAL_BEND} />
        </div>
      )}
      <Choices label="Lens" field="zoom" choices={ZOOMS} picture={(zoom) => <b className="zoom">{zoom}×</b>}>
        <Toggle label="Round lens" field="round" icon={Circle} on />
      </Choices>
      {selected && (
        <div className="toolbar-group" role="group" aria-label="Arrange">
          <Buttons commands={SELECTED_COMMANDS} />
        </div>
      )}
    </div>
  );
}
