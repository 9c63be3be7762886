import { ShieldCheck } from 'lucide-react';
import { isHiding } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { msg } from '../../core/language/message.ts';
import type { ClipSecretKind } from '../../core/recording/track.ts';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { notify } from '../overlay-and-editor/store.ts';
import type { Command } from '../shared/command.ts';
import { request } from '../shared/ipc.ts';
import { busy, isIdle } from './busy.ts';
import { fetchTracks } from './following.ts';
import { commit, review, useReview } from './store.ts';

export type SecretBox = Extract<Annotation, { kind: 'redact' | 'erase' }> & {
  readonly secret: ClipSecretKind;
};

export const isSecret = (mark: Annotation): mark is SecretBox => isHiding(mark) && mark.secret !== undefined;

export function showSecrets(isShown: boolean): void {
  if (isShown) usePanels.setState({ frame: 'closed' });
  useReview.setState({ listsSecrets: isShown });
}

/** What it finds takes the place of what an earlier search found. */
export async function hideSecrets(): Promise<void> {
  const found = await busy('search', async () => {
    const boxes = await request('review:findSecrets', undefined);
    if (!boxes) return null;
    commit({ annotations: [...review().edit.annotations.filter((mark) => !isSecret(mark)), ...boxes] });
    await fetchTracks();
    return boxes;
  });
  if (found) showSecrets(true);
  else if (!review().failure) notify({ tone: 'problem', text: msg('secrets.cancelled') });
}

export const HIDE_SECRETS: Command = {
  id: 'hideSecrets',
  label: msg('secrets.hide'),
  keys: ['H'],
  icon: ShieldCheck,
  enabled: isIdle,
  run: () => void hideSecrets(),
};

export const LIST_SECRETS: Command = {
  id: 'listSecrets',
  label: msg('review.secrets.list'),
  keys: ['Shift+H'],
  enabled: () => review().listsSecrets || review().edit.annotations.some(isSecret),
  run: () => showSecrets(!review().listsSecrets),
};
