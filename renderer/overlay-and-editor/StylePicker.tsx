import { Circle, createLucideIcon, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { DEFAULT_STYLES } from '../../core/document/styles.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Style } from '../paint/shape.ts';
import { Tooltip, tooltipEvents } from '../shared/Tooltip.tsx';
import { SELECTED_COMMANDS, TYPE_NUMBER } from './annotation-commands.ts';
import { CustomColour } from './CustomColour.tsx';
import { allSelectedIn, selectedIn, useEditing } from './store.ts';
import { currentStyle, setStyle, styledKinds } from './styling.ts';
import { Buttons } from './Toolbar.tsx';
import './style-picker.css';

type Named<Field extends keyof Style> = readonly (readonly [name: Message, value: Style[Field]])[];

const RED = '#ff3b30';
const COLOURS: Named<'colour'> = [
  [msg('style.colour.red'), RED],
  [msg('style.colour.orange'), '#ff9500'],
  [msg('style.colour.yellow'), '#ffd60a'],
  [msg('style.colour.green'), '#30c759'],
  [msg('style.colour.blue'), '#0a84ff'],
  [msg('style.colour.violet'), '#6d5efc'],
  [msg('style.colour.white'), '#ffffff'],
  [msg('style.colour.black'), '#000000'],
];
const WIDTHS: Named<'width'> = [
  [msg('style.width.thin'), 2],
  [msg('style.width.medium'), 4],
  [msg('style.width.thick'), 8],
  [msg('style.width.heavy'), 14],
];
const HIGHLIGHTER_WIDTHS: Named<'width'> = [
  [msg('style.width.thin'), 12],
  [msg('style.width.medium'), 20],
  [msg('style.width.thick'), 32],
  [msg('style.width.heavy'), 48],
];
const SIZES: Named<'size'> = [
  [msg('style.size.small'), 16],
  [msg('style.size.medium'), 24],
  [msg('style.size.large'), 36],
  [msg('style.size.huge'), 56],
];
const FILLS: Named<'fill'> = [
  [msg('style.fill.none'), 'none'],
  [msg('style.fill.tinted'), 'tint'],
  [msg('style.fill.filled'), 'solid'],
];
const LOOKS: Named<'look'> = [
  [msg('style.look.solid'), 'solid'],
  [msg('style.look.pixelated'), 'pixelated'],
  [msg('style.look.blurred'), 'blurred'],
];
const ZOOMS: Named<'zoom'> = [2, 3, 4].map((zoom) => [msg('style.lens.zoom', { zoom }), zoom]);
const USUAL_BEND = 0.2;

const Dashes = createLucideIcon('dashes', [['path', { d: 'M2 12h4M10 12h4M18 12h4', key: 'dashes' }]]);
const Curve = createLucideIcon('curve', [['path', { d: 'M4 20Q5 5 20 4', key: 'curve' }]]);

interface ChoicesProps<Field extends keyof Style> {
  readonly label: string;
  readonly field: Field;
  readonly choices: Named<Field>;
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
      {choices.map(([name, value], index) => (
        <button
          key={index}
          className={className}
          aria-label={t(name)}
          aria-pressed={current === value}
          onClick={() => setStyle(field, value)}
          {...tooltipEvents}
        >
          {picture(value, index)}
          <Tooltip label={t(name)} />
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
      <Tooltip label={t('style.amount', { more: '+', less: '−' })} />
    </span>
  );
}

/** The controls that fit the text being typed, the selected annotation or the tool. */
export function StylePicker({ className = '' }: { className?: string }): ReactNode {
  const style = useEditing(useShallow(currentStyle));
  const highlighting = useEditing((state) => styledKinds(state).every((kind) => kind === 'highlighter'));
  const selected = useEditing((state) => allSelectedIn(state).length > 0);
  const isStep = useEditing((state) => selectedIn(state)?.kind === 'step');
  if (!selected && style.colour === undefined) return null;
  return (
    <div className={`toolbar-row style-picker ${className}`} role="group" aria-label={t('style.title')}>
      <Choices
        label={t('style.colour')}
        field="colour"
        choices={COLOURS}
        className="swatch"
        picture={(background) => <i style={{ background }} />}
      >
        <CustomColour
          colour={style.colour ?? RED}
          custom={!COLOURS.some(([, colour]) => colour === style.colour)}
        />
      </Choices>
      <Choices
        label={t('style.width')}
        field="width"
        choices={highlighting ? HIGHLIGHTER_WIDTHS : WIDTHS}
        picture={(_, index) => <i className="dot" style={{ width: 4 + 3 * index }} />}
      >
        <Amount value={style.width} />
      </Choices>
      <Choices
        label={t('style.size')}
        field="size"
        choices={SIZES}
        picture={(_, index) => <b style={{ fontSize: 10 + 3 * index }}>A</b>}
      >
        <Amount value={style.size} />
      </Choices>
      <Choices
        label={t('style.fill')}
        field="fill"
        choices={FILLS}
        picture={(fill) => <i className={`sample ${fill}`} />}
      />
      <Choices
        label={t('style.look')}
        field="look"
        choices={LOOKS}
        picture={(look) => <i className={`sample ${look}`} />}
      />
      {style.dashed !== undefined && (
        <div className="toolbar-group" role="group" aria-label={t('style.stroke')}>
          <Toggle label={t('style.stroke.dashed')} field="dashed" icon={Dashes} on />
          <Toggle label={t('style.stroke.curved')} field="bend" icon={Curve} on={USUAL_BEND} />
        </div>
      )}
      <Choices
        label={t('style.lens')}
        field="zoom"
        choices={ZOOMS}
        picture={(zoom) => <b className="zoom">{zoom}×</b>}
      >
        <Toggle label={t('style.lens.round')} field="round" icon={Circle} on />
      </Choices>
      {selected && (
        <div className="toolbar-group" role="group" aria-label={t('annotation.arrange')}>
          <Buttons commands={isStep ? [TYPE_NUMBER, ...SELECTED_COMMANDS] : SELECTED_COMMANDS} />
        </div>
      )}
    </div>
  );
}
