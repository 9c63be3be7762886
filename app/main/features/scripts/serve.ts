import { app } from 'electron';
import * as v from 'valibot';
import type {
  AppStatus,
  ScriptClip,
  ScriptGuide,
  ScriptRecord,
  ScriptReply,
} from '../../../../core/ipc/scripts.ts';
import type { SelfTestRequest, SelfTestView } from '../../../../core/ipc/self-test.ts';
import { english } from '../../../../core/language/translate.ts';
import { bitmapSchema } from '../../../../core/pixels/schemas.ts';
import type { Envelope } from '../../../channel/envelope.ts';
import { openChannel, type ScriptHandler } from '../../../channel/server.ts';
import type { AppCommands } from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import type { TakeSnip } from '../../services/taking/request.ts';
import { setStartAtLogin } from '../../shell/login.ts';
import { isHotkey, snipForScript } from './snip.ts';

/** What other features do for scripts. */
export interface ScriptTargets {
  readonly takeSnip: TakeSnip;
  /** Is given each answer while it is under way. */
  readonly whileServing: <Value>(answer: Promise<Value>) => Promise<Value>;
  readonly openFile: (path: string) => Promise<void>;
  /** False when the user keeps one for its unsaved work. */
  readonly closeEditors: () => Promise<boolean>;
  readonly commands: AppCommands;
  readonly record: (request: ScriptRecord, gone: AbortSignal) => Promise<ScriptReply>;
  /** Settles once the file is whole. */
  readonly stopRecording: () => Promise<void>;
  readonly guides: {
    takeForScript(request: ScriptGuide, gone: AbortSignal): Promise<ScriptReply>;
    /** False when no guide is being taken. */
    handleCommand(command: 'add'): boolean;
    stopAndWait(isInterrupt?: boolean): Promise<void>;
  };
  readonly clips: {
    serve(request: ScriptClip, gone: AbortSignal): Promise<Envelope<ScriptReply>>;
    progressOf(id: string): number;
  };
  readonly selfTest: (request: SelfTestRequest, gone: AbortSignal) => Promise<SelfTestView | null>;
}

/** Answers the `blitsnip` command until the app quits. */
export async function serveScripts(
  services: Needs<'clipboard' | 'hotkeys' | 'log' | 'saving' | 'settings' | 'toasts'>,
  {
    takeSnip,
    whileServing,
    openFile,
    closeEditors,
    commands,
    record,
    stopRecording,
    guides,
    clips,
    selfTest,
  }: ScriptTargets,
): Promise<void> {
  const { clipboard, hotkeys, log, saving, settings } = services;
  const status = (): AppStatus => ({
    hotkeys: hotkeys.status.keys,
    conflicts: Object.values(hotkeys.status.problems).map(english),
    snipFolder: saving.folder,
  });

  const answer: ScriptHandler = async ({ content, body }, signal) => {
    switch (content.command) {
      case 'status':
        hotkeys.lookAgain();
        return { content: { outcome: 'done' }, body: Buffer.from(JSON.stringify(status())) };
      case 'snip':
        if (isHotkey(content) && guides.handleCommand('add')) break;
        return snipForScript(services, takeSnip, { content, body }, signal);
      case 'record':
        return { content: await record(content, signal) };
      case 'guide':
        return { content: await guides.takeForScript(content, signal) };
      case 'stopGuide':
        await guides.stopAndWait(content.isInterrupt);
        break;
      case 'clip':
        return clips.serve(content, signal);
      case 'clipProgress':
        return { content: { outcome: 'done' }, body: Buffer.from(String(clips.progressOf(content.id))) };
      case 'stopRecording':
        await stopRecording();
        break;
      case 'clearCard':
        await services.toasts.stepAside();
        break;
      case 'selfTest':
        return {
          content: { outcome: 'done' },
          body: Buffer.from(JSON.stringify(await selfTest(content, signal))),
        };
      case 'open':
        await openFile(content.path);
        break;
      case 'show':
        if (content.window === 'home') commands.showHome();
        else commands.showSettings();
        break;
      case 'configure': {
        const { command, startAtLogin, ...change } = content;
        if (startAtLogin !== undefined) await setStartAtLogin(startAtLogin);
        await settings.change(change);
        break;
      }
      case 'quit':
        if (!(await closeEditors())) return { content: { outcome: 'cancelled' } };
        // Once the command has its answer, and hangs up.
        signal.addEventListener('abort', () => commands.quit());
        if (signal.aborted) commands.quit();
        return { content: { outcome: 'done' }, body: Buffer.from(String(process.pid)) };
      case 'copy':
        await clipboard.writePicture(v.parse(bitmapSchema, { ...content, data: body }));
    }
    return { content: { outcome: 'done' } };
  };
  const answerAndLog: ScriptHandler = (request, signal) =>
    whileServing(answer(request, signal)).catch((error: unknown) => {
      void log(`A script's ${request.content.command} failed`, error);
      throw error;
    });
  // From then on a command must start a new app, since this one would drop it.
  app.once('before-quit', await openChannel(app.getPath('userData'), answerAndLog));
}
