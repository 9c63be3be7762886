import { pageRoot } from '../ui/mount.ts';
import { announceReady, listen } from '../ipc.ts';
import { SettingsWindow } from '../settings/SettingsWindow.tsx';
import { useSettings } from '../settings/store.ts';

listen('settings:view', (view) => useSettings.setState({ view }));
listen('settings:section', (section) => useSettings.setState({ section }));
pageRoot().render(<SettingsWindow />);
announceReady();
