import { AppWindow, ChevronsDown, Monitor, Repeat2, Scan, ScanText, type LucideIcon } from 'lucide-react';
import type { CaptureMode } from '../../core/tables/modes.ts';

const ICONS: Partial<Record<CaptureMode, LucideIcon>> = {
  allScreens: Monitor,
  lastRegion: Repeat2,
  activeWindow: AppWindow,
  scrolling: ChevronsDown,
  text: ScanText,
};

export const modeIcon = (mode: CaptureMode): LucideIcon => ICONS[mode] ?? Scan;
