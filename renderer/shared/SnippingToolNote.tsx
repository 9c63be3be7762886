import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { SNIPPING_TOOL_ADVICE } from '../../core/advice.ts';
import './snipping-tool-note.css';

export function SnippingToolNote({ onOpen }: { onOpen: () => void }): ReactNode {
  return (
    <div className="advice" role="note">
      <Info size={18} />
      <p>{SNIPPING_TOOL_ADVICE}</p>
      <button className="button" onClick={onOpen}>
        Open Windows settings
      </button>
    </div>
  );
}
