import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { SettingsWindow } from '../settings/SettingsWindow.tsx';
import { useSettings } from '../settings/store.ts';

listen('settings:view', (view) => useSettings.setState({ view }));
listen('settings:section', (section) => useSettings.setState({ section }));
// Leaving a field applies what was typed in it.
window.addEventListener('beforeunload', () => (document.activeElement as HTMLElement | null)?.blur());
pageRoot().render(<SettingsWindow />);
announceReady();
