import {
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  PageNumber,
  Paragraph,
  TextRun,
  type IParagraphOptions,
  type IStylesOptions,
} from 'docx';
import { randomUUID } from 'node:crypto';
import { runsFromTheRight } from '../../../core/document/lines.ts';
import { COLOURS, PAGE_MARGIN_MM, roomOn, shownSize } from '../../../core/guide/export/look.ts';
import { oneLine, paragraphsOf, stepRunsFromTheRight } from '../../../core/guide/export/text.ts';
import type { FinishedGuide, FinishedStep } from '../../../core/guide/finished.ts';
import { PAPERS, type Paper } from '../../../core/layout/print-layout.ts';

/** Word measures in twentieths of a point, type in half points, and drawings in EMUs. */
const TWIPS_PER_PIXEL = 15;
const EMUS_PER_PIXEL = 9525;
const twips = (mm: number): number => Math.round((mm * 1440) / 25.4);

/** In CSS pixels. */
const INDENT = 44;
const HEADING_LINE = { height: 26, signs: 55 };
const NOTE_LINE = { height: 20, signs: 80 };
const GAPS = 70;

/** The library replaces a list's name in braces wherever it stands, so no caption may hold it. */
const STEPS = randomUUID();
const indent = { start: INDENT * TWIPS_PER_PIXEL };
const hex = (colour: keyof typeof COLOURS): string => COLOURS[colour].slice(1);

function stylesFor(language: string): IStylesOptions {
  const eastAsia = /^(ja|zh)/.test(language) ? language : undefined;
  const font = { ascii: 'Arial', hAnsi: 'Arial', cs: 'Arial' };
  const plain = { basedOn: 'Normal', quickFormat: true };
  return {
    default: {
      document: { run: { font, size: 21, color: hex('text'), language: { value: language, eastAsia } } },
      title: { run: { size: 44, bold: true }, paragraph: { keepNext: true, spacing: { after: 140 } } },
      heading1: {
        run: { size: 26, bold: true, color: hex('text') },
        paragraph: { keepNext: true, keepLines: true, outlineLevel: 0, spacing: { before: 360, after: 100 } },
      },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      {
        ...plain,
        id: 'Introduction',
        name: 'Introduction',
        run: { size: 22, color: hex('muted') },
        paragraph: { spacing: { after: 120, line: 276, lineRule: 'auto' } },
      },
      {
        ...plain,
        id: 'StepNote',
        name: 'Step Note',
        run: { color: hex('muted') },
        paragraph: { indent, spacing: { after: 120, line: 276, lineRule: 'auto' } },
      },
      { ...plain, id: 'StepPicture', name: 'Step Picture', paragraph: { indent } },
      {
        id: 'Footer',
        name: 'footer',
        basedOn: 'Normal',
        run: { size: 17, color: hex('muted') },
        paragraph: { alignment: 'center' },
      },
    ],
  };
}

/** Word orders a run by a flag of its own. What stands between words of two directions goes the paragraph's way. */
function runsOf(line: string, isFromTheRight: boolean): TextRun[] {
  const pieces = line.split(/(\p{L}[\p{L}\p{M}\p{N}]*)/u);
  const wayOf = (at: number): boolean => (pieces[at] ? runsFromTheRight(pieces[at]) : isFromTheRight);
  const runs: { text: string; rightToLeft: boolean }[] = [];
  for (const [at, text] of pieces.entries()) {
    const between = wayOf(at - 1) === wayOf(at + 1) ? wayOf(at - 1) : isFromTheRight;
    const rightToLeft = at % 2 === 1 ? wayOf(at) : between;
    const last = runs.at(-1);
    if (last?.rightToLeft === rightToLeft) last.text += text;
    else if (text) runs.push({ text, rightToLeft });
  }
  return runs.map(({ text, rightToLeft }) => new TextRun({ text, ...(rightToLeft && { rightToLeft }) }));
}

function paragraph(lines: readonly string[], options: IParagraphOptions): Paragraph {
  const bidirectional = runsFromTheRight(lines.join(' '));
  const children = lines.flatMap((line, index) => [
    ...(index > 0 ? [new TextRun({ break: 1 })] : []),
    ...runsOf(line, bidirectional),
  ]);
  return new Paragraph({ ...(bidirectional && { bidirectional }), ...options, children });
}

function openingOf({ title, introduction }: FinishedGuide): Paragraph[] {
  const blocks = [
    ...(oneLine(title) ? [{ lines: [oneLine(title)], options: { heading: HeadingLevel.TITLE } }] : []),
    ...paragraphsOf(introduction).map((lines) => ({ lines, options: { style: 'Introduction' } })),
  ];
  const border = { bottom: { style: 'single', size: 12, space: 10, color: hex('accent') } } as const;
  return blocks.map(({ lines, options }, index) =>
    paragraph(lines, { ...options, ...(index === blocks.length - 1 && { border }) }),
  );
}

/** A generous guess, since only the reader's program knows where lines wrap. */
function heightOfText({ caption, note }: FinishedStep): number {
  const heightOf = (text: string, { height, signs }: typeof NOTE_LINE): number =>
    // East Asian signs are twice as wide.
    height * Math.ceil((text.replace(/[\u2e80-\ud7ff]/g, '..').length + 1) / signs);
  const lines = paragraphsOf(note).flatMap((each) => [...each, '']);
  return lines.reduce((sum, line) => sum + heightOf(line, NOTE_LINE), GAPS + heightOf(caption, HEADING_LINE));
}

/** Word's own numbering, which follows when the reader adds a step. A number out of turn starts another list. */
function listsOf(steps: readonly FinishedStep[]): { starts: number[]; references: string[] } {
  const starts: number[] = [];
  let next: number | undefined;
  const references = steps.map(({ number }) => {
    if (number !== null && number !== next) starts.push(number);
    if (number !== null) next = number + 1;
    return `${STEPS}${starts.length - 1}`;
  });
  return { starts, references };
}

/** `pictureData` gives what the file is to hold as a step's PNG. */
export function wordDocumentOf(
  guide: FinishedGuide,
  paper: Paper,
  pictureData: (index: number) => Uint8Array,
): Document {
  const room = roomOn(paper);
  const { starts, references } = listsOf(guide.steps);

  function paragraphsOfStep(step: FinishedStep, index: number): Paragraph[] {
    const direction = stepRunsFromTheRight(guide, step) && { bidirectional: true };
    const caption = oneLine(step.caption);
    const hasHeading = step.number !== null || caption !== '';
    const place =
      step.number === null ? { indent } : { numbering: { reference: references[index]!, level: 0 } };
    const left = room.height - heightOfText(step);
    const height = Math.max(room.height / 6, Math.min(room.height * 0.7, left));
    const picture = new ImageRun({
      type: 'png',
      data: pictureData(index),
      transformation: shownSize(step, { width: room.width - INDENT - 2, height }),
      altText: { name: `step-${index + 1}`, description: oneLine(guide.altText(step)) },
      outline: { type: 'solidFill', solidFillType: 'rgb', value: hex('line'), width: EMUS_PER_PIXEL },
    });
    const apart = !hasHeading && { spacing: { before: 360 } };
    return [
      ...(hasHeading
        ? [paragraph([caption], { heading: HeadingLevel.HEADING_1, ...place, ...direction })]
        : []),
      ...paragraphsOf(step.note).map((lines, at) =>
        paragraph(lines, { style: 'StepNote', keepNext: left > 0, ...(at === 0 && apart) }),
      ),
      new Paragraph({
        style: 'StepPicture',
        children: [picture],
        ...direction,
        ...(!oneLine(step.note) && apart),
      }),
    ];
  }

  const margin = twips(PAGE_MARGIN_MM);
  const pageNumber = new TextRun({ children: [PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES] });
  const numberStyle = {
    run: { bold: true, color: hex('accent') },
    paragraph: { indent: { ...indent, hanging: indent.start } },
  };
  return new Document({
    title: oneLine(guide.title),
    creator: 'Blitsnip',
    lastModifiedBy: 'Blitsnip',
    styles: stylesFor(guide.language),
    numbering: {
      config: starts.map((start, index) => ({
        reference: `${STEPS}${index}`,
        levels: [{ level: 0, format: 'decimal', text: '%1.', start, style: numberStyle }],
      })),
    },
    sections: [
      {
        properties: {
          page: {
            size: { width: twips(PAPERS[paper].width), height: twips(PAPERS[paper].height) },
            margin: {
              top: margin,
              right: margin,
              bottom: margin,
              left: margin,
              footer: Math.round(margin / 2),
            },
          },
        },
        footers: {
          default: new Footer({ children: [new Paragraph({ style: 'Footer', children: [pageNumber] })] }),
        },
        children: [...openingOf(guide), ...guide.steps.flatMap(paragraphsOfStep)],
      },
    ],
  });
}
