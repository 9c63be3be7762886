import type { Command } from 'commander';

const EXAMPLES = `
Examples:
  blitsnip doctor
  blitsnip doctor --json
  blitsnip doctor --self-test`;

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .summary('print the facts for a bug report')
    .description('Checks the back end, monitors, hotkeys and folders. Only --self-test starts the app.')
    .option('--self-test', 'also take real snips and check every pixel; takes the pointer and the clipboard')
    .option('--json', 'print a JSON object')
    .addHelpText('after', EXAMPLES)
    .action(async ({ json = false, selfTest }: { json?: boolean; selfTest?: boolean }) => {
      if (selfTest) return (await import('./self-test/run.ts')).selfTest(json);
      const { asText, examine } = await import('./doctor-report.ts');
      const report = await examine();
      await (await import('./print.ts')).printLine(json ? JSON.stringify(report, null, 2) : asText(report));
    });
}
