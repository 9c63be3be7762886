import * as v from 'valibot';
import { BMP_KINDS } from '../formats/bmp/kinds.ts';
import type { Message } from '../language/message.ts';
import { MODE_IDS, type ModeId, type HotkeyMap } from '../tables/modes.ts';
import type { OwnActionId } from '../tables/actions.ts';
import type { Size } from '../pixels/geometry.ts';
import { hotkeyListSchema, SETTING_SCHEMAS, type Settings } from '../settings/schema.ts';
import { ownActionIdSchema } from './action-id.ts';
import { answering, nothing } from './request.ts';

export const SETTINGS_SECTIONS = [
  'general',
  'hotkeys',
  'actions',
  'recording',
  'saving',
  'reading',
  'history',
] as const;

export type SettingsSection = (typeof SETTINGS_SECTIONS)[number];

/** What a hotkey starts: a mode, or a snip for one of the user's own actions. */
export type HotkeyTarget = ModeId | OwnActionId;

export interface HotkeyStatus {
  /** The keys that work now. */
  readonly keys: HotkeyMap;
  /** One sentence for each target with a key that could not be had. */
  readonly problems: Partial<Record<ModeId, Message>> & Record<OwnActionId, Message>;
  /** A mode wants PrintScreen, but Windows opens Snipping Tool on it. It is then not among `keys`. */
  readonly snippingToolHasKey: boolean;
}

/** One that the app can be shown in, with its name in that language. */
export interface InterfaceLanguage {
  readonly tag: string;
  readonly name: string;
}

export interface SettingsView {
  readonly settings: Settings;
  /** What is wrong with the settings file. */
  readonly problems: readonly Message[];
  readonly hotkeys: HotkeyStatus;
  /** Where programs grab no keys: the command for the user to bind. */
  readonly commandToBind?: string;
  /** The desktop ignores the `cursor` setting. */
  readonly alwaysDrawsCursor: boolean;
  /** The full path that the `folder` setting stands for. */
  readonly folder: string;
  readonly separator: string;
  readonly extension: string;
  readonly startAtLogin: boolean;
  readonly historyBytes: number;
  /** Those in the language folder, for reading text. */
  readonly addedLanguages: readonly string[];
  readonly interfaceLanguages: readonly InterfaceLanguage[];
  /** The name of the language that `system` stands for. */
  readonly systemLanguage: string;
}

const depthChoiceSchema = v.object({ bmpDepth: v.picklist(BMP_KINDS), bmpDither: v.boolean() });

export type DepthChoice = v.InferOutput<typeof depthChoiceSchema>;

export interface DepthQuestion extends DepthChoice, Size {
  readonly fileName: string;
}

export const settingsRequests = {
  'settings:change': answering().to(v.partial(v.strictObject(SETTING_SCHEMAS))),
  /** Refuses a new key that is in use, and says by whom. */
  'settings:setKeys': answering().to(
    v.object({ mode: v.union([v.picklist(MODE_IDS), ownActionIdSchema]), keys: hotkeyListSchema }),
  ),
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
  /** Answers null when the user backs out. */
  'settings:chooseProgram': answering<string | null>().to(nothing),
  /** The names of the user's own actions, for any window that offers them. */
  'settings:sendTo': answering<string[]>().to(nothing),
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
