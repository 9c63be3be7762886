import { hideSecretsFirst } from '../overlay-and-editor/recognition/secrets-first.ts';
import { listen } from '../shared/ipc.ts';

/** For the snips that ask for it. Call after the listeners that start and clear a snip are in place. */
export function hideSecretsWhereAsked(): void {
  let stop: (() => void) | undefined;
  listen('overlay:start', ({ confirm }) => {
    stop?.();
    stop = confirm?.hidesSecretsFirst ? hideSecretsFirst() : undefined;
  });
  listen('overlay:clear', () => stop?.());
}
