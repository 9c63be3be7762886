import type { Command } from 'commander';

type Add = (program: Command) => void;

/** The names that each module adds, in the order of the help. */
const MODULES: [names: string[], load: () => Promise<Add>][] = [
  [['gui', 'full', 'screen', 'open'], async () => (await import('./script-commands.ts')).addScriptCommands],
  [['launcher', 'config', 'quit'], async () => (await import('./app-commands.ts')).addAppCommands],
  [['capture'], async () => (await import('./capture.ts')).addCaptureCommand],
  [['record'], async () => (await import('./record.ts')).addRecordCommand],
  [['guide'], async () => (await import('./guide.ts')).addGuideCommand],
  [['clip'], async () => (await import('./clip.ts')).addClipCommand],
  [['windows'], async () => (await import('./windows.ts')).addWindowsCommand],
  [['convert'], async () => (await import('./convert.ts')).addConvertCommand],
  [['info'], async () => (await import('./info.ts')).addInfoCommand],
  [['stitch'], async () => (await import('./stitch.ts')).addStitchCommand],
  [['blit'], async () => (await import('./blit.ts')).addBlitCommand],
  [['ocr'], async () => (await import('./ocr.ts')).addOcrCommand],
  [['scan'], async () => (await import('./scan.ts')).addScanCommand],
  [['redact'], async () => (await import('./redact.ts')).addRedactCommand],
  [['doctor'], async () => (await import('./doctor.ts')).addDoctorCommand],
];

/** Loads the command that the first argument names. Anything else needs them all, for the help or a suggestion. */
export function commandsFor(first = ''): Promise<Add[]> {
  const named = MODULES.filter(([names]) => names.includes(first));
  return Promise.all((named.length > 0 ? named : MODULES).map(([, load]) => load()));
}
