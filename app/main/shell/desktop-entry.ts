import { t } from '../../../core/language/translate.ts';

const escaped = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');

/** Quoted for the Exec key, and then escaped once more, as every string of a desktop file is. */
const execArgument = (argument: string): string =>
  escaped(`"${argument.replace(/["`$\\]/g, '\\$&')}"`).replaceAll('%', '%%');

function entry(name: string, command: readonly string[], ...more: string[]): string {
  return [
    '[Desktop Entry]',
    'Type=Application',
    `Name=${name}`,
    `Exec=${command.map(execArgument).join(' ')}`,
    'Icon=blitsnip',
    'Terminal=false',
    ...more,
    '',
  ].join('\n');
}

/** Takes an entry out of the menu once Blitsnip has been deleted. */
const whileInstalled = (executable: string): string => `TryExec=${escaped(executable)}`;

export const autostartEntry = (command: readonly string[]): string =>
  entry('Blitsnip', command, `Comment=${t('autostart.comment')}`);

export const menuEntry = (executable: string, args: readonly string[]): string =>
  entry('Blitsnip', [executable, ...args], whileInstalled(executable), 'Categories=Graphics;');

/** GNOME's Settings has a page for the keys of `id` only if the menu shows its entry. So the entry opens that page. */
export const hotkeysEntry = (executable: string, id: string): string =>
  entry(
    t('menuEntry.hotkeys'),
    ['gnome-control-center', 'applications', id],
    whileInstalled(executable),
    'OnlyShowIn=GNOME;',
  );

/** Desktops switch an entry off by adding one of these lines. */
export const isSwitchedOff = (entry: string): boolean =>
  /^(Hidden\s*=\s*true|X-GNOME-Autostart-enabled\s*=\s*false)\s*$/m.test(entry);
