import { msg, type Message } from '../../core/language/message.ts';
import { KIND_LABELS } from '../../core/recognition/summary.ts';
import type { ClipSecretKind } from '../../core/recording/track.ts';

export const SECRET_LABELS: Record<ClipSecretKind, Message> = {
  ...KIND_LABELS,
  'cut-off': msg('secret.cutOff'),
};
