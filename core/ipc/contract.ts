import type { Message } from '../language/message.ts';
import { captureAidRequests, type CaptureAidEvents } from './capture-aids.ts';
import { editorRequests, type EditorEvents } from './editor.ts';
import { guideRequests, type GuideEvents } from './guide.ts';
import { guideExportRequests, type GuideExportEvents } from './guide-export.ts';
import { historyRequests, type HistoryEvents } from './history.ts';
import { homeRequests, type HomeEvents } from './home.ts';
import { overlayRequests, type OverlayEvents } from './overlay.ts';
import { pageRequests, type PageEvents } from './page.ts';
import { pinRequests, type PinEvents } from './pin.ts';
import { printRequests, type PrintEvents } from './print.ts';
import { recognitionRequests } from './recognition.ts';
import { recordingRequests, type RecordingEvents } from './recording.ts';
import type { RequestDefinition } from './request.ts';
import { settingsRequests, type SettingsEvents } from './settings.ts';
import { snipRequests } from './snip.ts';
import { toastRequests, type ToastEvents } from './toast.ts';

/** Everything that a page may ask of the main process. */
export const requests = {
  ...captureAidRequests,
  ...editorRequests,
  ...guideRequests,
  ...guideExportRequests,
  ...historyRequests,
  ...homeRequests,
  ...overlayRequests,
  ...pageRequests,
  ...pinRequests,
  ...printRequests,
  ...recognitionRequests,
  ...recordingRequests,
  ...settingsRequests,
  ...snipRequests,
  ...toastRequests,
};

/** Everything that the main process may tell a page. */
export interface Events
  extends
    CaptureAidEvents,
    EditorEvents,
    GuideEvents,
    GuideExportEvents,
    HistoryEvents,
    HomeEvents,
    OverlayEvents,
    PageEvents,
    PinEvents,
    PrintEvents,
    RecordingEvents,
    SettingsEvents,
    ToastEvents {}

export type RequestName = keyof typeof requests;

export type PayloadOf<Name extends RequestName> =
  (typeof requests)[Name] extends RequestDefinition<infer Payload, unknown> ? Payload : never;

export type ResultOf<Name extends RequestName> =
  (typeof requests)[Name] extends RequestDefinition<unknown, infer Result> ? Result : never;

/** Errors travel as values, since Electron would wrap a thrown one's message in words of its own. */
export type Reply<Result> = { readonly value: Result } | { readonly error: Message };

/** All that the preload script gives a page. */
export interface Bridge {
  request<Name extends RequestName>(name: Name, payload: PayloadOf<Name>): Promise<Reply<ResultOf<Name>>>;
  /** From now on the event arrives as a message to the page's own window: `{ name, payload }`. */
  forward(name: keyof Events): void;
}
