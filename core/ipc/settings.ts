import * as v from 'valibot';
import { BMP_KINDS } from '../formats/bmp/kinds.ts';
import { MODE_IDS, type ModeId, type HotkeyMap } from '../tables/modes.ts';
import type { Size } from '../pixels/geometry.ts';
import { hotkeyListSchema, SETTING_SCHEMAS, type Settings } from '../settings/schema.ts';
import { answering, nothing } from './request.ts';

export const SETTINGS_SECTIONS = ['general', 'hotkeys', 'recording', 'saving', 'reading', 'history'] as const;

export type SettingsSection = (typeof SETTINGS_SECTIONS)[number];

export interface HotkeyStatus {
  /** The keys that work now. */
  readonly keys: HotkeyMap;
  /** One sentence for each mode with a key that could not be had. */
  readonly problems: Partial<Record<ModeId, string>>;
  /** A mode wants PrintScreen, but Windows opens Snipping Tool on it. It is then not among `keys`. */
  readonly snippingToolHasKey: boolean;
}

export interface SettingsView {
  readonly settings: Settings;
  /** What is wrong with the settings file. */
  readonly problems: readonly string[];
  readonly hotkeys: HotkeyStatus;
  /** Where programs grab no keys: the command for the user to bind. */
  readonly commandToBind?: string;
  /** The full path that the `folder` setting stands for. */
  readonly folder: string;
  readonly separator: string;
  readonly extension: string;
  readonly startAtLogin: boolean;
  readonly historyBytes: number;
}

const depthChoiceSchema = v.object({ bmpDepth: v.picklist(BMP_KINDS), bmpDither: v.boolean() });

export type DepthChoice = v.InferOutput<typeof depthChoiceSchema>;

export interface DepthQuestion extends DepthChoice, Size {
  readonly fileName: string;
}

export const settingsRequests = {
  'settings:change': answering().to(v.partial(v.strictObject(SETTING_SCHEMAS))),
  /** Refuses a new key that is in use, and says by whom. */
  'settings:setKeys': answering().to(v.object({ mode: v.picklist(MODE_IDS), keys: hotkeyListSchema })),
  /** While this is on, the hotkeys are released, so that they can be pressed. */
  'settings:recording': answering().to(v.boolean()),
  'settings:startAtLogin': answering().to(v.boolean()),
  'settings:run': answering().to(
    v.picklist([
      'chooseFolder',
      'chooseLanguageFolder',
      'resetKeys',
      'showFile',
      'showHistory',
      'showSystemKeyboard',
    ]),
  ),
  'settings:clearHistory': answering().to(nothing),
  'depth:choose': answering().to(depthChoiceSchema),
};

export interface SettingsEvents {
  'settings:view': SettingsView;
  'settings:section': SettingsSection;
  /** A press that the main process saw for the page, spelled as a hotkey. */
  'settings:pressed': string;
  'settings:recordingEnded': null;
  'depth:question': DepthQuestion;
}
