import { cropTool } from './crop.ts';
import { eyedropperTool } from './eyedropper.ts';
import { magnifierTool } from './magnifier.ts';
import { takingWords } from './on-text.ts';
import { highlighterTool, penTool } from './pen.ts';
import { selectTool } from './select.ts';
import { stepTool } from './step.ts';
import { calloutTool, textTool } from './text.ts';
import type { Tool } from './tool.ts';
import {
  arrowTool,
  ellipseTool,
  eraserTool,
  invertTool,
  lineTool,
  rectangleTool,
  redactTool,
  rulerTool,
  spotlightTool,
} from './two-point.ts';

// In the order of the toolbar.

export const POINTER_TOOLS: readonly Tool[] = [selectTool, cropTool];

export const COMMON_TOOLS: readonly Tool[] = [
  arrowTool,
  rectangleTool,
  ellipseTool,
  lineTool,
  penTool,
  takingWords('highlighter', highlighterTool),
  textTool,
  stepTool,
  takingWords('redact', redactTool),
];

/** These wait in a menu. */
export const RARE_TOOLS: readonly Tool[] = [
  calloutTool,
  spotlightTool,
  magnifierTool,
  eraserTool,
  invertTool,
  rulerTool,
  eyedropperTool,
];
