import { cropTool } from './crop.ts';
import { penTool } from './pen.ts';
import { textTool } from './text.ts';
import type { Tool } from './tool.ts';
import { arrowTool, rectangleTool } from './two-point.ts';

/** In the order of the toolbar. */
export const TOOLS: readonly Tool[] = [cropTool, rectangleTool, arrowTool, penTool, textTool];
