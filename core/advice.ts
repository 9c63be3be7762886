// What both the app's windows and `blitsnip doctor` say about the system.

export const SNIPPING_TOOL_ADVICE =
  'Windows gives PrintScreen to Snipping Tool. To use it for Blitsnip, turn off “Use the Print screen key to open ' +
  'screen capture” in Settings, Accessibility, Keyboard. You may have to sign out and in again.';

export const hdrAdvice = (monitors: readonly string[]): string =>
  `HDR is on for ${monitors.join(' and ').replaceAll('\\\\.\\', '')}, so snips there may look washed out. ` +
  'For true colours, turn it off in Settings, System, Display.';
