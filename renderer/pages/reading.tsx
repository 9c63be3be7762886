import { pageRoot } from '../shared/mount.ts';
import { announceReady, request } from '../shared/ipc.ts';
import { Progress } from '../overlay-and-editor/recognition/Progress.tsx';

const cancel = (): void => void request('recognition:cancel', undefined);

addEventListener('keydown', ({ key }) => key === 'Escape' && cancel());
pageRoot().render(
  <Progress title="Reading the text" note="Nothing leaves this computer." onCancel={cancel} />,
);
announceReady();
