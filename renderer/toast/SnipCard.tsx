import { Copy, FolderSearch, Link, Pencil, Pin, Send } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type DragEvent, type ReactNode } from 'react';
import { CARD_COMMANDS, type CardView } from '../../core/ipc/toast.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { toImageData } from '../shared/image-data.ts';
import { request } from '../shared/ipc.ts';

const facesOf = ({ isSaved, duration }: CardView) =>
  ({
    edit: { icon: Pencil, label: msg('action.edit.short') },
    pin: { icon: Pin, label: msg('action.pin') },
    copy: { icon: Copy, label: msg(duration === undefined ? 'action.copy' : 'action.copyFile') },
    showInFolder: {
      icon: FolderSearch,
      label: isSaved ? msg('common.showInFolder') : msg('snipCard.saveAndShow'),
    },
    copyPath: { icon: Link, label: isSaved ? msg('snipCard.copyPath') : msg('snipCard.saveAndCopyPath') },
  }) as const;

function dragOut(event: DragEvent): void {
  // Only the main process can start a drag that carries a file.
  event.preventDefault();
  void request('card:drag', undefined);
}

/** Shrunk here, since a canvas that the page scales turns text into noise. */
function paint(canvas: HTMLCanvasElement, picture: Bitmap): void {
  const { clientWidth, clientHeight } = canvas.parentElement!;
  const fit = devicePixelRatio * Math.min(clientWidth / picture.width, clientHeight / picture.height);
  const scale = Math.min(1, fit);
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  const whole = new OffscreenCanvas(picture.width, picture.height);
  whole.getContext('2d')!.putImageData(toImageData(picture), 0, 0);
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(whole, 0, 0, canvas.width, canvas.height);
}

function Thumbnail({ card: { thumbnail: picture, duration, steps } }: { card: CardView }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paint(canvas.current!, picture), [picture]);
  return (
    <div
      className="thumbnail"
      role="img"
      aria-label={t(duration === undefined ? 'snipCard.thumbnail' : 'snipCard.recording')}
      draggable
      onDragStart={dragOut}
    >
      <canvas ref={canvas} />
      {duration !== undefined && <time>{formatTime(Math.max(1, Math.round(duration)))}</time>}
      {steps !== undefined && <data>{t('guide.steps', { count: steps })}</data>}
      <span>{t('snipCard.dragHint')}</span>
    </div>
  );
}

interface Props {
  readonly card: CardView;
  readonly hasTools: boolean;
  /** The message's own. */
  readonly buttons: readonly ReactNode[];
  /** The message. */
  readonly children: ReactNode;
}

export function SnipCard({ card, hasTools, buttons, children }: Props): ReactNode {
  const [isListing, setListing] = useState(false);
  const faces = facesOf(card);
  const toggle = {
    id: 'sendTo',
    label: msg('common.sendTo'),
    icon: Send,
    keys: [],
    run: () => setListing(!isListing),
  };
  function sendTo(name: string): void {
    setListing(false);
    void request('card:sendTo', name);
  }
  return (
    <>
      {/* The window grows upwards, so the buttons stay under the pointer. */}
      {isListing && hasTools && (
        <div className="send-to" role="group" aria-label={t(toggle.label)}>
          {card.sendTo.map((name) => (
            <button key={name} onClick={() => sendTo(name)}>
              <Send size={16} />
              <bdi>{name}</bdi>
            </button>
          ))}
        </div>
      )}
      <div className="snip-card">
        <Thumbnail card={card} />
        <div className="beside">
          {children}
          {buttons.length > 0 && <div className="card-answers">{buttons}</div>}
          {hasTools && (
            <div className="card-tools" role="toolbar" aria-label={t('snipCard.toolbar')}>
              {CARD_COMMANDS.filter((id) => id !== 'pin' || (card.duration ?? card.steps) === undefined).map(
                (id) => (
                  <CommandButton
                    key={id}
                    command={{ ...faces[id], id, keys: [], run: () => void request('card:run', id) }}
                  />
                ),
              )}
              {card.sendTo.length > 0 && <CommandButton command={toggle} pressed={isListing} />}
            </div>
          )}
        </div>
      </div>
    </>
  );
}
