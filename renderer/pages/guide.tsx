import { pageRoot } from '../shared/mount.ts';
import { askToClose } from '../editor/guide/delivering.ts';
import { GuideWindow } from '../editor/guide/GuideWindow.tsx';
import { keepProposing } from '../editor/guide/proposing.ts';
import { startGuide, useGuide } from '../editor/guide/store.ts';
import { lendToTools } from '../editor/guide/tools.ts';
import { takePaintJobs } from '../paint/paint-jobs.ts';
import { announceReady, listen } from '../shared/ipc.ts';

listen('guide:start', (start) => {
  startGuide(start);
  keepProposing();
  lendToTools(start.styles);
  pageRoot().render(<GuideWindow />);
});
listen('guide:progress', (share) => useGuide.setState({ share }));
listen('guide:closeAsked', askToClose);
takePaintJobs();
announceReady();
