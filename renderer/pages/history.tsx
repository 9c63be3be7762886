import { pageRoot } from '../shared/mount.ts';
import { HistoryWindow } from '../history/HistoryWindow.tsx';
import { applyUpdate, useHistory } from '../history/store.ts';
import { announceReady, listen } from '../shared/ipc.ts';

listen('history:update', applyUpdate);
listen('history:limits', (limits) => useHistory.setState({ limits }));
listen('history:failure', (failure) => useHistory.setState({ failure }));
pageRoot().render(<HistoryWindow />);
announceReady();
