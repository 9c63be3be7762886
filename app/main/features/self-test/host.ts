import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deferred, type Deferred } from '../../../../core/deferred.ts';
import { messageOf } from '../../../../core/errors.ts';
import type { ScriptRecord, ScriptReply } from '../../../../core/ipc/scripts.ts';
import type { SelfTestRequest, SelfTestView } from '../../../../core/ipc/self-test.ts';
import type { Listeners } from '../../../../core/listeners.ts';
import type { SettingsChange } from '../../../../core/settings/schema.ts';
import type { RecordingPhase } from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import type { OpenOverlay } from '../../services/taking/overlay.ts';
import type { TakeSnip } from '../../services/taking/request.ts';
import { recordAndReadBack } from './record.ts';

/** Whatever would keep the overlay from opening, change a pixel, or leave something behind. */
const TEST_SETTINGS: SettingsChange = {
  afterCapture: 'annotate',
  card: false,
  cursor: false,
  nameTemplate: 'self-test',
  format: 'bmp',
  bmpDepth: '24',
  copyAfterSave: false,
  history: false,
};

/** The flow of snips, as far as a test watches it. */
interface Snips {
  readonly run: TakeSnip;
  readonly isIdle: boolean;
  readonly overlay: OpenOverlay | null;
  readonly progress: { readonly changes: Listeners };
}

interface Recorder {
  readonly phase: RecordingPhase;
  recordForScript(request: ScriptRecord, gone: AbortSignal, takeSnip: TakeSnip): Promise<ScriptReply>;
}

interface Test {
  readonly tester: number;
  readonly folder: string;
  readonly over: Deferred<void>;
  readonly tidied: Deferred<void>;
  failure: string | null;
  recorded?: Promise<void>;
}

/** The app's side of `blitsnip doctor --self-test`. The command works the keys and the mouse, and judges. */
export class SelfTestHost {
  private test: Test | null = null;

  constructor(
    private readonly services: Needs<'delivery' | 'history' | 'hotkeys' | 'settings' | 'state' | 'toasts'>,
    private readonly snips: Snips,
    private readonly recorder: Recorder,
    private readonly quit: () => void,
  ) {}

  readonly answer = async (request: SelfTestRequest, gone: AbortSignal): Promise<SelfTestView | null> => {
    if (request.step === 'hold') await this.hold(request, gone);
    const { test } = this;
    if (test?.tester !== request.tester) return null;
    if (request.step === 'cancelSnip') {
      await this.cancelSnip();
      test.failure = null;
      this.services.toasts.dismiss();
    } else if (request.step === 'record' && request.area) {
      test.recorded = recordAndReadBack(
        (order) => this.recorder.recordForScript(order, gone, this.snips.run),
        request.area,
        test.folder,
      );
      await test.recorded;
    } else if (request.step === 'end') {
      test.over.resolve();
      await test.tidied.promise;
    }
    return this.view(test);
  };

  private async hold({ tester, thenQuit }: SelfTestRequest, gone: AbortSignal): Promise<void> {
    const { delivery, hotkeys, settings, state, toasts } = this.services;
    await this.historyCatchesUp();
    if (this.test) throw new Error('Another self-test is under way.');
    if (!this.snips.isIdle) throw new Error('A snip is under way. Finish it first.');
    if (this.recorder.phase !== 'idle') throw new Error('A recording is under way. Stop it first.');
    gone.throwIfAborted();
    const folder = mkdtempSync(join(tmpdir(), 'blitsnip-self-test-'));
    const test: Test = (this.test = { tester, folder, over: deferred(), tidied: deferred(), failure: null });
    const { lastRegion } = state.now;
    const endings = [
      settings.override({ ...TEST_SETTINGS, folder }),
      delivery.failures.add((error) => (test.failure = messageOf(error))),
    ];
    hotkeys.lookAgain();
    toasts.dismiss();
    gone.addEventListener('abort', () => test.over.resolve());
    try {
      await test.over.promise;
      // A snip that ended after the settings had come back would go into the history.
      await this.cancelSnip();
      await test.recorded?.catch(() => undefined);
      await this.historyCatchesUp();
      for (const end of endings) end();
      toasts.dismiss();
      if (state.now.lastRegion !== lastRegion) state.remember({ lastRegion });
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    } finally {
      this.test = null;
      test.tidied.resolve();
      // After the answers have been sent.
      if (thenQuit) setImmediate(this.quit);
    }
  }

  /** The history asks whether it is switched on only when a snip's turn comes. */
  private historyCatchesUp(): Promise<void> {
    return this.services.history.inTurn(() => Promise.resolve());
  }

  private async cancelSnip(): Promise<void> {
    while (!this.snips.isIdle) {
      const changed = this.snips.progress.changes.next();
      this.snips.overlay?.close();
      await changed;
    }
  }

  private view({ folder, failure }: Test): SelfTestView {
    const { isIdle, overlay } = this.snips;
    return {
      folder,
      hotkey: this.services.hotkeys.status.keys.region[0] ?? null,
      isIdle,
      isRecording: this.recorder.phase === 'recording',
      overlayIsOpen: overlay?.hasPainted ?? false,
      overlayHasKeyboard: overlay?.hasKeyboard ?? false,
      selection: overlay?.task.snip.isEdited ? overlay.task.snip.document.crop : null,
      failure,
    };
  }
}
