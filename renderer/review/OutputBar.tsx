import { CircleCheck, GripVertical } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';
import { formatBytes } from '../../core/formats/file-size.ts';
import type { ClipDestination } from '../../core/ipc/recording.ts';
import { scaledSize, SIZES, type ClipOutput } from '../../core/recording/clip.ts';
import { CLIP_FORMATS, FORMAT_LABELS } from '../../core/recording/formats.ts';
import { Choices } from '../shared/Choices.tsx';
import { CommandButton } from '../shared/CommandButton.tsx';
import { COPY, REVEAL, SAVE, SAVE_AS } from './commands.ts';
import { cancelDelivery, currentFile, dragOut } from './delivering.ts';
import { useReview } from './store.ts';

const FORMATS = CLIP_FORMATS.map((value) => ({ value, label: FORMAT_LABELS[value] }));
const OUTCOMES: Record<ClipDestination, string> = {
  save: 'Saved',
  saveAs: 'Saved',
  copy: 'Copied',
  drag: 'Ready to drag',
};

function choose(change: Partial<ClipOutput>): void {
  useReview.setState(({ output }) => ({ output: { ...output, ...change } }));
}

function onDragStart(event: DragEvent): void {
  // Only the main process can start a drag that carries a file.
  event.preventDefault();
  void dragOut();
}

function Progress({ share }: { share: number }): ReactNode {
  return (
    <>
      <progress value={share} aria-label="Making the file" />
      <span className="muted share">{Math.round(share * 100)}%</span>
      <button className="button" onClick={cancelDelivery}>
        Cancel
      </button>
    </>
  );
}

function Outcome(): ReactNode {
  const file = useReview(currentFile);
  return (
    <>
      <div
        className={file ? 'file done' : 'file muted'}
        draggable
        onDragStart={onDragStart}
        title={file?.name}
      >
        {file ? <CircleCheck size={16} /> : <GripVertical size={16} />}
        <span role="status">
          {file ? <strong>{`${OUTCOMES[file.to]}, ${formatBytes(file.bytes)}`}</strong> : 'Drag the file out'}
          {file && <span className="muted"> {file.name}</span>}
        </span>
      </div>
      {file && <CommandButton command={REVEAL} />}
    </>
  );
}

export function OutputBar(): ReactNode {
  const facts = useReview((state) => state.facts);
  const output = useReview((state) => state.output);
  const progress = useReview((state) => state.progress);
  const isDelivering = useReview((state) => state.isDelivering);
  return (
    <footer className="review-bar">
      <Choices
        label="Format"
        look="segments"
        choices={FORMATS}
        value={output.format}
        onChange={(format) => choose({ format })}
      />
      <select
        className="field"
        aria-label="Size"
        value={output.percent}
        onChange={({ target }) => choose({ percent: SIZES[target.selectedIndex]! })}
      >
        {SIZES.map((percent) => {
          const { width, height } = scaledSize(facts, percent);
          return (
            <option key={percent} value={percent}>
              {percent}% · {width} × {height}
            </option>
          );
        })}
      </select>
      <div className="outcome">{progress === null ? <Outcome /> : <Progress share={progress} />}</div>
      <CommandButton command={COPY} disabled={isDelivering} />
      <CommandButton command={SAVE_AS} disabled={isDelivering} />
      <CommandButton command={SAVE} disabled={isDelivering} primary />
    </footer>
  );
}
