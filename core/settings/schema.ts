import * as v from 'valibot';
import { BMP_KINDS } from '../formats/bmp/kinds.ts';
import { chordName } from '../language/keys.ts';
import { msg } from '../language/message.ts';
import { ALL_BUILT_IN } from '../recognition/languages.ts';
import { DEFAULT_KINDS, SECRET_KINDS } from '../recognition/secrets/kinds.ts';
import { DEFAULT_FPS, MAX_FPS } from '../recording/formats.ts';
import { AFTER_CAPTURE_IDS, isOwnAction, type OwnActionId } from '../tables/actions.ts';
import { DEFAULT_HOTKEYS, type HotkeyMap } from '../tables/modes.ts';
import { REVIEW_STEPS, type AfterCapture } from './after-capture.ts';
import { templateProblem } from './file-name.ts';
import { formatHotkey, parseHotkey, takesOverTyping } from './hotkey.ts';
import { saying } from './issues.ts';
import { parseLanguageTag } from './language-tag.ts';

export const SETTINGS_VERSION = 1;
export const MAX_KEYS_PER_MODE = 3;
export const MAX_TEMPLATE_LENGTH = 200;
export const MAX_ACTION_NAME_LENGTH = 40;

export const RANGES = {
  jpegQuality: { min: 1, max: 100 },
  counter: { min: 0, max: 999_999_999 },
  historyLimitMb: { min: 1, max: 1_000_000 },
  recordFps: { min: 1, max: MAX_FPS },
  recordCountdown: { min: 0, max: 10 },
} as const;

const text = v.string(saying(msg('settingsFile.expected.text')));

/** People type `"PNG"` for `"png"`, `"90"` for `90` and `24` for `"24"`. */
const word = (input: unknown): string =>
  (typeof input === 'string' ? input : JSON.stringify(input ?? null)).normalize('NFKC').trim().toLowerCase();

function oneOf<const Option extends string>(
  options: readonly Option[],
  aliases: Record<string, NoInfer<Option>> = {},
): v.GenericSchema<unknown, Option> {
  const spellings = new Map<string, Option>([
    ...options.map((option) => [word(option), option] as const),
    ...Object.entries(aliases),
  ]);
  return v.pipe(
    v.unknown(),
    v.transform((input) => spellings.get(word(input))),
    v.picklist(options, saying(msg('settingsFile.expected.choice', { options: options.join(', ') }))),
  );
}

function wholeNumber({ min, max }: { min: number; max: number }): v.GenericSchema<unknown, number> {
  const message = saying(msg('settingsFile.expected.wholeNumber', { min, max }));
  return v.pipe(
    v.unknown(),
    v.transform((input) => (typeof input === 'string' && /^\s*\d+\s*$/.test(input) ? Number(input) : input)),
    v.number(message),
    v.check((number) => Number.isInteger(number) && number >= min && number <= max, message),
  );
}

const flag = v.pipe(
  oneOf(['true', 'false']),
  v.transform((answer) => answer === 'true'),
);

const hotkey = v.pipe(
  text,
  v.transform(parseHotkey),
  v.check((keys) => keys !== null, saying(msg('settingsFile.expected.keys', { example: 'Ctrl+Shift+X' }))),
  v.check(
    (keys) => !keys || !takesOverTyping(keys),
    saying(
      msg('settingsFile.needsModifier', {
        ctrl: chordName('Ctrl'),
        alt: chordName('Alt'),
        system: chordName('Super'),
      }),
    ),
  ),
  v.transform((keys) => formatHotkey(keys!)),
);

export const hotkeyListSchema: v.GenericSchema<unknown, string[]> = v.pipe(
  v.unknown(),
  v.transform((input) => (typeof input === 'string' ? [input].filter(Boolean) : input)),
  v.array(hotkey, saying(msg('settingsFile.expected.keyList'))),
  v.maxLength(
    MAX_KEYS_PER_MODE,
    saying(msg('settingsFile.expected.fewerKeys', { count: MAX_KEYS_PER_MODE })),
  ),
);

/** In JSON, the `\n` of `C:\new` is a line feed. */
const noControls = v.regex<string, string>(/^\P{Cc}*$/u, saying(msg('settingsFile.singleBackslash')));

const folderPath = v.pipe(
  text,
  v.trim(),
  noControls,
  v.regex(/^($|~$|~?[/\\]|[a-z]:[/\\])/i, saying(msg('settingsFile.expected.fullPath'))),
);

const languageNames = v.pipe(
  v.unknown(),
  v.transform((input) => (Array.isArray(input) ? input.join('+') : input)),
  text,
  v.transform((names) =>
    names
      .split(/[\s+,]+/)
      .filter(Boolean)
      .join('+'),
  ),
  v.regex(/^\w[\w-]*(\+\w[\w-]*)*$/, saying(msg('settingsFile.expected.textLanguages'))),
);

const language: v.GenericSchema<unknown, string> = v.pipe(
  v.unknown(),
  v.transform((input) => (typeof input === 'string' ? word(input) : '')),
  v.transform((typed) => (typed === 'system' ? typed : parseLanguageTag(typed))),
  v.string(saying(msg('settingsFile.expected.language'))),
);

/** One that is not valid is kept, and named when it is used: dropping it would leave its secrets showing. */
const patternList = v.pipe(
  v.unknown(),
  v.transform((input) => (typeof input === 'string' ? [input] : input)),
  v.array(text, saying(msg('settingsFile.expected.patterns'))),
  v.transform((patterns) => patterns.filter((pattern) => pattern.trim())),
);

const kindList = v.pipe(
  v.unknown(),
  v.transform((input) => (typeof input === 'string' ? input.split(',') : input)),
  v.array(
    oneOf(SECRET_KINDS),
    saying(msg('settingsFile.expected.choice', { options: SECRET_KINDS.join(', ') })),
  ),
);

const STEP_WORDS = [...REVIEW_STEPS, ...AFTER_CAPTURE_IDS];
const step = v.union([oneOf(STEP_WORDS), v.custom<OwnActionId>(isOwnAction)]);

const afterCapture: v.GenericSchema<unknown, AfterCapture> = v.message(
  v.union([step, v.array(step)]),
  saying(msg('settingsFile.expected.steps', { steps: STEP_WORDS.join(', ') })),
);

const line = v.pipe(text, noControls);

const ownActionFields = {
  name: v.pipe(
    line,
    v.trim(),
    v.nonEmpty(saying(msg('settingsFile.action.noName'))),
    v.maxLength(
      MAX_ACTION_NAME_LENGTH,
      saying(msg('settingsFile.action.longName', { count: MAX_ACTION_NAME_LENGTH })),
    ),
  ),
  program: v.pipe(
    line,
    v.trim(),
    // Explorer's “Copy as path” adds the quotes.
    v.transform((path) => path.replace(/^"(.*)"$/, '$1')),
    v.nonEmpty(saying(msg('settingsFile.action.noProgram'))),
  ),
  arguments: v.optional(v.array(line, saying(msg('settingsFile.expected.arguments'))), []),
  copyOutput: v.optional(flag, false),
  /** Nothing waits for it to end. */
  staysOpen: v.optional(flag, false),
  hotkeys: v.optional(hotkeyListSchema, []),
};

export const ownActionSchema = v.pipe(
  v.strictObject(
    ownActionFields,
    saying(msg('settingsFile.expected.action', { fields: Object.keys(ownActionFields).slice(2).join(', ') })),
  ),
  v.check(
    ({ copyOutput, staysOpen }) => !copyOutput || !staysOpen,
    saying(msg('settingsFile.action.outputOfOpenProgram')),
  ),
);

export type OwnAction = v.InferOutput<typeof ownActionSchema>;

/** Every setting but the hotkeys, which fall back one capture mode at a time. */
export const SETTING_SCHEMAS = {
  afterCapture,
  ownActions: v.array(ownActionSchema, saying(msg('settingsFile.expected.actions'))),
  /** Off, a finished snip gets a line of text. */
  card: flag,
  cursor: flag,
  trayIcon: flag,
  quitWhenIdle: flag,
  /** The line of keys at the top of the overlay. */
  overlayHint: flag,
  /** Empty for the Blitsnip folder among the user's pictures. */
  folder: folderPath,
  nameTemplate: v.pipe(
    text,
    v.maxLength(
      MAX_TEMPLATE_LENGTH,
      saying(msg('settingsFile.expected.fewerCharacters', { count: MAX_TEMPLATE_LENGTH })),
    ),
    noControls,
    v.check(
      (template) => templateProblem(template) === null,
      ({ input }) => saying(templateProblem(input)!),
    ),
  ),
  counter: wholeNumber(RANGES.counter),
  format: oneOf(['bmp', 'png', 'jpeg', 'webp'], { jpg: 'jpeg' }),
  bmpDepth: oneOf(BMP_KINDS, { '16': '16-555', '8-grey': '8-gray' }),
  bmpDither: flag,
  jpegQuality: wholeNumber(RANGES.jpegQuality),
  copyAfterSave: flag,
  languages: languageNames,
  /** Empty for none. */
  languageFolder: folderPath,
  secretKinds: kindList,
  secretPatterns: patternList,
  recordFps: wholeNumber(RANGES.recordFps),
  /** In seconds. */
  recordCountdown: wholeNumber(RANGES.recordCountdown),
  recordCursor: flag,
  recordClicks: flag,
  recordShortcuts: flag,
  recordMicrophone: flag,
  recordSystemSound: flag,
  guideHidesSecrets: flag,
  history: flag,
  historyText: flag,
  historyLimitMb: wholeNumber(RANGES.historyLimitMb),
  /** That of the app's own texts: `system`, or a tag such as `pt-BR`. */
  language,
  theme: oneOf(['system', 'light', 'dark']),
  printScale: oneOf(['fit', 'true']),
  /** `auto` goes by the user's country. */
  paper: oneOf(['auto', 'A4', 'Letter', 'A3', 'Legal']),
};

export type Settings = {
  readonly [Name in keyof typeof SETTING_SCHEMAS]: v.InferOutput<(typeof SETTING_SCHEMAS)[Name]>;
} & { readonly hotkeys: HotkeyMap };

export type SettingsChange = Partial<Omit<Settings, 'hotkeys'>> & { readonly hotkeys?: Partial<HotkeyMap> };

export const DEFAULT_SETTINGS: Settings = {
  hotkeys: DEFAULT_HOTKEYS,
  afterCapture: 'annotate',
  ownActions: [],
  card: true,
  cursor: false,
  trayIcon: true,
  quitWhenIdle: false,
  overlayHint: true,
  folder: '',
  nameTemplate: 'Blitsnip_{date}_{time}',
  counter: 1,
  format: 'bmp',
  bmpDepth: '24',
  bmpDither: false,
  jpegQuality: 92,
  copyAfterSave: false,
  languages: ALL_BUILT_IN.join('+'),
  languageFolder: '',
  secretKinds: [...DEFAULT_KINDS],
  secretPatterns: [],
  recordFps: DEFAULT_FPS,
  recordCountdown: 3,
  recordCursor: true,
  recordClicks: false,
  recordShortcuts: false,
  recordMicrophone: false,
  recordSystemSound: false,
  guideHidesSecrets: true,
  history: true,
  historyText: false,
  historyLimitMb: 2000,
  language: 'system',
  theme: 'system',
  printScale: 'fit',
  paper: 'auto',
};

export function withChange<Base extends SettingsChange>(base: Base, change: SettingsChange): Base {
  return { ...base, ...change, hotkeys: { ...base.hotkeys, ...change.hotkeys } };
}
