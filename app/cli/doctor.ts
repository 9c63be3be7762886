import type { Command } from 'commander';

const EXAMPLES = `
Examples:
  blitsnip doctor
  blitsnip doctor --json`;

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .summary('print the facts for a bug report')
    .description('Checks the back end, monitors, hotkeys and folders. It does not start the app.')
    .option('--json', 'print a JSON object')
    .addHelpText('after', EXAMPLES)
    .action(async ({ json }: { json?: boolean }) => {
      const { asText, examine } = await import('./doctor-report.ts');
      const report = await examine();
      console.log(json ? JSON.stringify(report, null, 2) : asText(report));
    });
}
