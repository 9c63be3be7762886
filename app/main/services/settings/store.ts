import { isDeepStrictEqual } from 'node:util';
import { reasonOf } from '../../../../core/errors.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { jsonAfter } from '../../../../core/settings/change.ts';
import { editedTo } from '../../../../core/settings/jsonc-edit.ts';
import { defaultHotkeysOn } from '../../../../core/settings/mac-keys.ts';
import { readSettings, type SettingsReading } from '../../../../core/settings/read.ts';
import {
  DEFAULT_SETTINGS,
  withChange,
  type Settings,
  type SettingsChange,
} from '../../../../core/settings/schema.ts';
import {
  encodeSettingsFile,
  keepAside,
  readSettingsFile,
  type SettingsText,
} from '../../../files/settings-file.ts';
import { replaceFile } from '../../../files/write.ts';
import type { Log } from '../log.ts';
import type { WorkQueue } from '../work-queue.ts';

/** An editor may save in several steps. */
const SETTLING = { stabilityThreshold: 150, pollInterval: 50 };

export class SettingsStore {
  /** Each listener gets the settings as they were before. */
  readonly changes = new Listeners<Settings>();
  /** Changes that apply already, and are not in the file yet. */
  private readonly unwritten: SettingsChange[] = [];
  /** Applies over all else, and is never written. */
  private overriding: SettingsChange = {};
  private reading: SettingsReading;
  /** What became of a broken file. */
  private asideNotice: Message | undefined;

  constructor(
    readonly path: string,
    private readonly inTurn: WorkQueue,
    private readonly log: Log,
  ) {
    this.reading = this.firstReading();
  }

  /** The values that the user gave, without the defaults. */
  get chosen(): SettingsChange {
    return this.unwritten.reduce(withChange, this.reading.chosen);
  }

  get now(): Settings {
    const defaults = { ...DEFAULT_SETTINGS, hotkeys: defaultHotkeysOn(process.platform) };
    return withChange(withChange(defaults, this.chosen), this.overriding);
  }

  get problems(): Message[] {
    return [...(this.asideNotice ? [this.asideNotice] : []), ...this.reading.problems];
  }

  /** Applies at once. When the file cannot be written, it rejects and the change is undone. */
  change(change: SettingsChange): Promise<void> {
    this.announcing(() => this.unwritten.push(change));
    return this.inTurn(() => this.write(change).finally(() => this.announcing(() => this.unwritten.shift())));
  }

  /** Applies `change` until the returned function is called, and leaves the file alone. */
  override(change: SettingsChange): () => void {
    this.announcing(() => (this.overriding = change));
    return () => this.announcing(() => (this.overriding = {}));
  }

  /** Calls `apply` now, and whenever one of the named settings changes. */
  follow(names: readonly (keyof Settings)[], apply: (settings: Settings) => void): void {
    apply(this.now);
    this.changes.add((before) => {
      const { now } = this;
      if (names.some((name) => !isDeepStrictEqual(now[name], before[name]))) apply(now);
    });
  }

  /** Applies edits made by hand as they are saved. */
  watchFile(onProblems: (problems: readonly Message[]) => void): void {
    const refresh = (): Promise<void> => {
      const next = this.reread();
      if (!isDeepStrictEqual(next, this.reading)) {
        this.announcing(() => (this.reading = next));
        if (next.problems.length > 0) onProblems(next.problems);
      }
      return Promise.resolve();
    };
    // The system may be out of watches. Edits then apply at the next start.
    const giveUp = (error: unknown): void => void this.log('The settings file cannot be watched', error);
    import('chokidar')
      .then(({ watch }) =>
        watch(this.path, { awaitWriteFinish: SETTLING })
          .on('all', () => void this.inTurn(refresh))
          .on('error', giveUp),
      )
      .catch(giveUp);
  }

  /** Throws when a broken file cannot be moved, so that it is never written over. */
  private readOrKeepAside(): SettingsText | null {
    const file = readSettingsFile(this.path);
    if ('json' in file) return file;
    const aside = keepAside(this.path);
    this.asideNotice = msg('settingsStore.keptAside', { cause: file.broken, path: aside });
    return null;
  }

  private firstReading(): SettingsReading {
    try {
      const file = this.readOrKeepAside();
      return file ? readSettings(file.json) : { chosen: {}, problems: [msg('settingsStore.defaults')] };
    } catch (error) {
      return { chosen: {}, problems: [msg('settingsStore.unreadable', { reason: reasonOf(error) })] };
    }
  }

  /** A file that is broken now may be half edited, so it stays where it is and the settings stay as they are. */
  private reread(): SettingsReading {
    const file = readSettingsFile(this.path);
    if ('json' in file) return readSettings(file.json);
    const problem = msg('settingsStore.unchanged', { cause: file.broken });
    return { chosen: this.reading.chosen, problems: [problem] };
  }

  private announcing(update: () => void): void {
    const before = this.now;
    update();
    this.changes.tell(before);
  }

  private async write(change: SettingsChange): Promise<void> {
    const file = this.readOrKeepAside() ?? { json: this.reading.chosen, text: '' };
    const json = jsonAfter(file.json, change);
    await replaceFile(this.path, encodeSettingsFile({ ...file, text: editedTo(file.text, json) }));
    this.announcing(() => (this.reading = readSettings(json)));
  }
}
