// What both the app's windows and `blitsnip doctor` say about the system.
import { msg, type Message } from './language/message.ts';

export const SNIPPING_TOOL_ADVICE = msg('advice.snippingTool');

/** For a monitor that could not be read in HDR. */
export const hdrAdvice = (name: string): Message =>
  msg('advice.hdr', { monitor: name.replace('\\\\.\\', '') });
