// The loops over pixels, in AssemblyScript. ../kernel.ts runs them, and lists what each takes.
// A `usize` is an address. A `stride` is the number of values from one row to the next.
export {
  commonestColour,
  countChanges,
  countColour,
  countNear,
  findColourRuns,
  isOpaque,
  toGrey,
} from './colours';
export { eraseDottedLines } from './dots';
export { addEdgesByRow, findEdges, findLevelEdges, findRuns, traceOutlines } from './edges';
export {
  columnExtents,
  countAtLeast,
  darkestByRow,
  fillRows,
  invert,
  resizeAndTurn,
  strongest,
} from './grey';
export { eraseBorders, eraseRules, findStrengths, findStrokes, paste } from './ink';
export { convolve, copyInk, highest, likelyCodes } from './layer';
export { eraseLongRuns, findBusyAreas, redraw, strokesByRow, toPaper } from './leftovers';
export { fill } from './memory';
