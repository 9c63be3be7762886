import { pageRoot } from '../shared/mount.ts';
import { flushSync } from 'react-dom';
import { askToClose } from '../review/delivering.ts';
import { keepFollowing } from '../review/following.ts';
import { hideSecrets } from '../review/secrets.ts';
import { ReviewWindow } from '../review/ReviewWindow.tsx';
import { keepSizing, noteEstimate } from '../review/sizing.ts';
import { startReview, useReview } from '../review/store.ts';
import { startTools } from '../review/tools.ts';
import { snapToFrameWords } from '../review/words.ts';
import { announceReady, listen } from '../shared/ipc.ts';

listen('review:start', (start) => {
  startReview(start);
  startTools(start.styles);
  snapToFrameWords();
  keepFollowing();
  keepSizing();
  flushSync(() => pageRoot().render(<ReviewWindow />));
  if (start.hidesSecretsFirst) void hideSecrets();
});
listen('review:progress', (progress) => useReview.setState({ progress }));
listen('review:estimate', noteEstimate);
listen('review:followed', (followed) => useReview.setState({ followed }));
listen('review:closeAsked', askToClose);
announceReady();
