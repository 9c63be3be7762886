import { pageRoot } from '../ui/mount.ts';
import { announceReady, request } from '../ipc.ts';
import { Progress } from '../recognition/Progress.tsx';

const cancel = (): void => void request('recognition:cancel', undefined);

addEventListener('keydown', ({ key }) => key === 'Escape' && cancel());
pageRoot().render(
  <Progress title="Reading the text" note="Nothing leaves this computer." onCancel={cancel} />,
);
announceReady();
