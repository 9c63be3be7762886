import { pageBreaker } from '../../../../core/layout/page-breaks.ts';
import { layOutPrint, type PrintLayout } from '../../../../core/layout/print-layout.ts';
import type { Settings } from '../../../../core/settings/schema.ts';
import type { ReleasedPicture } from '../../services/release/gate.ts';
import { scaleAt } from '../../shell/displays.ts';
import { chosenPaper } from '../../shell/paper.ts';

/** Gives a function for the snip's pages under any settings. The preview, the printer and a PDF all get these. */
export function layoutsOf({ picture, place, size }: ReleasedPicture): (settings: Settings) => PrintLayout {
  const breaker = pageBreaker(picture);
  return ({ paper, printScale: scale }) => {
    const options = { paper: chosenPaper(paper), scale };
    return layOutPrint(picture, options, scaleAt(place && { ...place, ...size }), breaker);
  };
}
