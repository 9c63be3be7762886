/** The settings that can also be switched on the bar, during the countdown. */
export const RECORDING_SWITCHES = {
  recordMicrophone: { label: 'Microphone', hint: 'The system’s default input' },
  recordSystemSound: {
    label: 'System sound',
    hint: 'What you hear. On Windows, and with PulseAudio or PipeWire',
  },
  recordCursor: { label: 'Pointer', hint: 'Draws the mouse pointer into the recording' },
  recordClicks: { label: 'Rings on clicks', hint: 'Marks each click in the recording. On Windows and X11' },
} as const;

export type SwitchName = keyof typeof RECORDING_SWITCHES;
export type Switches = Readonly<Record<SwitchName, boolean>>;

export const SWITCH_NAMES = Object.keys(RECORDING_SWITCHES) as SwitchName[];
