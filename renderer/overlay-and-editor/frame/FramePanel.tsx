import { X } from 'lucide-react';
import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { shallow } from 'zustand/shallow';
import { MAX_FRAME_LENGTH, type Background, type Frame } from '../../../core/document/canvas-schema.ts';
import { msg } from '../../../core/language/message.ts';
import { t } from '../../../core/language/translate.ts';
import { Mixer } from '../CustomColour.tsx';
import { chooseTool } from '../gestures.ts';
import { editing, useEditing } from '../store.ts';
import { cropTool } from '../tools/crop.ts';
import { selectTool } from '../tools/select.ts';
import { Choices } from '../../shared/Choices.tsx';
import { chordOf } from '../../shared/keys.ts';
import { Popover } from '../../shared/Popover.tsx';
import type { Command } from '../../shared/command.ts';
import { toggleFramePanel } from './command.ts';
import { changeLayout, presentLayout } from '../layout.ts';
import { BACKGROUNDS, cssOf, framePresets } from './frame-presets.ts';
import { NumberInput } from '../NumberInput.tsx';
import { focusPicture, usePanels } from '../panels.ts';
import './frame-panel.css';

const KINDS = [
  { value: 'colour', label: msg('frame.colour') },
  { value: 'gradient', label: msg('frame.gradient') },
  { value: 'clear', label: msg('frame.clear') },
] as const;

function sameFrame(a: Frame | undefined, b: Frame | undefined): boolean {
  return (
    shallow({ ...a, background: null }, { ...b, background: null }) && shallow(a?.background, b?.background)
  );
}

/** A drag of one slider is one undo step. */
function setFrame(frame: Frame | undefined, mergeKey?: string): void {
  // The crop tool shows the whole picture, without its frame.
  if (editing().tool === cropTool) chooseTool(selectTool);
  changeLayout(
    (layout) => (sameFrame(layout.frame, frame) ? layout : { ...layout, frame }),
    mergeKey && `frame ${mergeKey}`,
  );
}

interface SliderProps {
  readonly label: string;
  readonly value: number;
  /** Where the slider ends. Up to `max` can be typed. */
  readonly reach: number;
  readonly max?: number;
  readonly onChange: (value: number) => void;
}

function Slider({ label, value, reach, max = MAX_FRAME_LENGTH, onChange }: SliderProps): ReactNode {
  return (
    <div className="frame-row">
      <span aria-hidden>{label}</span>
      <input
        type="range"
        aria-label={label}
        max={reach}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <NumberInput label={label} unlabelled value={value} min={0} max={max} onChange={onChange} />
    </div>
  );
}

function ColourRow({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (colour: string) => void;
}): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  return (
    <div className="frame-row">
      <span aria-hidden>{label}</span>
      <button
        className="frame-colour"
        aria-label={label}
        aria-haspopup="dialog"
        style={{ background: value }}
        onClick={({ currentTarget }) => setAnchor(currentTarget)}
      />
      <span className="frame-hex muted">{value.toUpperCase()}</span>
      {anchor && (
        <Popover label={label} anchor={anchor} onClose={() => setAnchor(null)}>
          <Mixer colour={value} onChange={onChange} />
        </Popover>
      )}
    </div>
  );
}

/** Another kind of background keeps the first colour of this one. */
function backgroundOfKind(kind: Background['kind'], now: Background): Background {
  const starter = BACKGROUNDS[kind];
  if (starter.kind === 'colour' && now.kind === 'gradient') return { ...starter, colour: now.from };
  if (starter.kind === 'gradient' && now.kind === 'colour') return { ...starter, from: now.colour };
  return starter;
}

function FrameControls({ frame, clearHint }: { frame: Frame; clearHint: string }): ReactNode {
  const hasOutline = useEditing((state) => presentLayout(state).outline !== undefined);
  const { padding, radius, shadow, background } = frame;
  const paint = (changed: Background, mergeKey?: string): void =>
    setFrame({ ...frame, background: changed }, mergeKey);
  return (
    <>
      <section>
        <Slider
          label={t('frame.padding')}
          value={padding}
          reach={200}
          onChange={(padding) => setFrame({ ...frame, padding }, 'padding')}
        />
        {!hasOutline && (
          <Slider
            label={t('frame.corners')}
            value={radius}
            reach={60}
            onChange={(radius) => setFrame({ ...frame, radius }, 'radius')}
          />
        )}
        <Slider
          label={t('frame.shadow')}
          value={shadow}
          reach={120}
          // It needs room to fade out in.
          onChange={(shadow) => setFrame({ ...frame, shadow, padding: Math.max(padding, shadow) }, 'shadow')}
        />
      </section>
      <section>
        <Choices
          label={t('frame.background')}
          look="segments"
          choices={KINDS.map(({ value, label }) => ({ value, label: t(label) }))}
          value={background.kind}
          onChange={(kind) => paint(backgroundOfKind(kind, background))}
        />
        {background.kind === 'colour' && (
          <ColourRow
            label={t('frame.colour')}
            value={background.colour}
            onChange={(colour) => paint({ ...background, colour }, 'colour')}
          />
        )}
        {background.kind === 'gradient' && (
          <>
            <ColourRow
              label={t('frame.gradient.from')}
              value={background.from}
              onChange={(from) => paint({ ...background, from }, 'from')}
            />
            <ColourRow
              label={t('frame.gradient.to')}
              value={background.to}
              onChange={(to) => paint({ ...background, to }, 'to')}
            />
            <Slider
              label={t('frame.angle')}
              value={background.angle}
              reach={360}
              max={360}
              onChange={(angle) => paint({ ...background, angle }, 'angle')}
            />
          </>
        )}
        {background.kind === 'clear' && <p className="muted">{clearHint}</p>}
      </section>
    </>
  );
}

const isTextField = (target: EventTarget): boolean =>
  target instanceof HTMLInputElement && target.type === 'text';

/** Copying and undoing go on working while a slider has the keyboard. */
function onKeyDown(event: KeyboardEvent, commands: readonly Command[]): void {
  if ((event.target as Element).closest('dialog')) return;
  const chord = chordOf(event);
  if (chord === 'Esc') toggleFramePanel('open');
  else if (isTextField(event.target)) {
    if (chord !== 'Enter' || event.defaultPrevented) return;
    focusPicture();
  } else {
    const command =
      /^Ctrl\+(Shift\+)?[A-Z]$/.test(chord) && commands.find(({ keys }) => keys.includes(chord));
    if (!command || command.enabled?.() === false) return;
    command.run();
  }
  event.preventDefault();
}

/** After the pointer has used a control, the tools' keys work again. `detail` is 0 for a click by key. */
function onClick({ target, detail }: MouseEvent): void {
  const control = (target as Element).closest('button, [type=range], [type=radio]');
  if (detail > 0 && control && !control.closest('dialog, [aria-haspopup]')) focusPicture();
}

interface Props {
  /** The window's own. */
  readonly commands: readonly Command[];
  /** What becomes of a clear background. */
  readonly clearHint: string;
}

export function FramePanel({ commands, clearHint }: Props): ReactNode {
  const presets = useRef<HTMLDivElement>(null);
  const frame = useEditing((state) => presentLayout(state).frame);
  const scale = useEditing((state) => presentLayout(state).scale ?? 1);
  const screenScale = usePanels((state) => state.screenScale);
  useLayoutEffect(() => {
    if (usePanels.getState().frame === 'focused') presets.current?.querySelector('button')?.focus();
  }, []);
  return (
    <aside
      className="frame-panel"
      aria-label={t('frame.title')}
      onKeyDown={(event) => onKeyDown(event, commands)}
      onClick={onClick}
    >
      <header>
        <h2>{t('frame.title')}</h2>
        <button
          className="icon-button"
          aria-label={t('frame.close')}
          onClick={() => toggleFramePanel('open')}
        >
          <X size={16} />
        </button>
      </header>
      <div ref={presets} className="frame-presets" role="group" aria-label={t('frame.presets')}>
        {framePresets(screenScale * scale).map(({ label, frame: preset }, index) => (
          <button key={index} aria-pressed={sameFrame(preset, frame)} onClick={() => setFrame(preset)}>
            <span
              className={`frame-sample ${preset?.background.kind ?? 'none'}`}
              style={
                preset?.background.kind === 'clear'
                  ? undefined
                  : { background: preset && cssOf(preset.background) }
              }
            >
              <i className={preset?.shadow ? 'floating' : undefined} />
            </span>
            {t(label)}
          </button>
        ))}
      </div>
      {frame ? (
        <FrameControls frame={frame} clearHint={clearHint} />
      ) : (
        <p className="muted">{t('frame.hint')}</p>
      )}
    </aside>
  );
}
