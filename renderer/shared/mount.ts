import { createRoot, type Root } from 'react-dom/client';
import './theme.css';
import './controls.css';

/** The page's React root. Importing it brings in the common styles, so import it first. */
export const pageRoot = (): Root => createRoot(document.getElementById('root')!);
