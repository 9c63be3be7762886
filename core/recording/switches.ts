import { msg } from '../language/message.ts';

/** The settings that can also be switched on the bar, during the countdown. */
export const RECORDING_SWITCHES = {
  recordMicrophone: {
    label: msg('recordingSwitch.microphone'),
    hint: msg('recordingSwitch.microphone.hint'),
  },
  recordSystemSound: {
    label: msg('recordingSwitch.systemSound'),
    hint: msg('recordingSwitch.systemSound.hint'),
  },
  recordCursor: { label: msg('recordingSwitch.pointer'), hint: msg('recordingSwitch.pointer.hint') },
  recordClicks: { label: msg('recordingSwitch.clicks'), hint: msg('recordingSwitch.clicks.hint') },
  recordShortcuts: { label: msg('recordingSwitch.shortcuts'), hint: msg('recordingSwitch.shortcuts.hint') },
} as const;

export type SwitchName = keyof typeof RECORDING_SWITCHES;
export type Switches = Readonly<Record<SwitchName, boolean>>;

export const SWITCH_NAMES = Object.keys(RECORDING_SWITCHES) as SwitchName[];
