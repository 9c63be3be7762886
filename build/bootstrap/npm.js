/**
 * How to start npm with `args`. On Windows `npm` is a batch file, which only a shell can run, so the script of
 * the npm that started us is preferred.
 *
 * @param {string[]} args Must hold no double quote or percent sign.
 * @returns {{ command: string, args: string[], shell: boolean }}
 */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js'))
    return { command: process.execPath, args: [script, ...args], shell: false };
  if (process.platform !== 'win32') return { command: 'npm', args, shell: false };
  return { command: ['npm', ...args.map((arg) => `"${arg}"`)].join(' '), args: [], shell: true };
}
