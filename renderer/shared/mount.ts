import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls.css';

export interface PageRoot {
  /** Done when it returns, key handlers included, so that a window that shows next loses no key. */
  render(content: ReactNode): void;
}

/** The page's React root. Importing it brings in the common styles, so import it first. */
export function pageRoot(): PageRoot {
  const root = createRoot(document.getElementById('root')!);
  return { render: (content) => flushSync(() => root.render(content)) };
}
