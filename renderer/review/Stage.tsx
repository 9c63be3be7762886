import { useState, type PointerEvent, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { isHiding, redactionOf } from '../../core/document/annotations.ts';
import { annotationsDuring } from '../../core/document/timing.ts';
import { t } from '../../core/language/translate.ts';
import { spanning } from '../../core/pixels/geometry.ts';
import { paddedSize } from '../../core/recording/i420.ts';
import { dragMark, isPlainBox, Mark, newBoxId } from './Mark.tsx';
import { Painted } from './Painted.tsx';
import { attachVideo, frameSeconds, togglePlaying } from './playback.ts';
import { percent } from './pointer.ts';
import { hasRoomForBox, useReview } from './store.ts';

function drawBox(press: PointerEvent): void {
  const id = newBoxId();
  dragMark(press, (from, to) => redactionOf(id, spanning(from, to)));
}

export function Stage(): ReactNode {
  const url = useReview((state) => state.url);
  const facts = useReview((state) => state.facts);
  const { annotations, outline, muted } = useReview((state) => state.edit);
  const marks = useReview(
    useShallow(({ edit, time }) =>
      annotationsDuring(edit.annotations, { start: time, end: time + frameSeconds() }),
    ),
  );
  const boxes = annotations.filter(isHiding).map(({ id }) => id);
  const isRedacting = useReview((state) => state.isRedacting);
  const { width, height } = facts;
  // A small video of an earlier version has less padding.
  const [padded, setPadded] = useState(() => paddedSize(facts));

  function onPointerDown(press: PointerEvent): void {
    if (isRedacting && hasRoomForBox()) drawBox(press);
    else if (!isRedacting && press.button === 0) togglePlaying();
  }

  return (
    <div className="stage">
      <div
        className={isRedacting ? 'picture redacting' : 'picture'}
        style={{
          aspectRatio: width / height,
          width: `min(100cqw, ${(100 * width) / height}cqh, ${width / devicePixelRatio}px)`,
        }}
        onPointerDown={onPointerDown}
      >
        <div className="unpadded">
          <video
            ref={attachVideo}
            src={url}
            muted={muted}
            aria-label={t('review.video')}
            disablePictureInPicture
            onLoadedMetadata={({ currentTarget: video }) =>
              setPadded({ width: video.videoWidth, height: video.videoHeight })
            }
            style={{ width: percent(padded.width, width), height: percent(padded.height, height) }}
          />
          {(outline || !annotations.every(isPlainBox)) && <Painted />}
        </div>
        {marks.map((mark) => (
          <Mark key={mark.id} mark={mark} number={boxes.indexOf(mark.id) + 1} />
        ))}
      </div>
    </div>
  );
}
