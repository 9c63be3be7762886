// The command loads this alone, with no schema.

/** Of a title too. */
export const MAX_CAPTION = 500;

/** Each is also its file's extension. */
export const GUIDE_FORMATS = ['pdf', 'docx', 'html', 'md', 'gif'] as const;

export type GuideFormat = (typeof GUIDE_FORMATS)[number];

export const GUIDE_FORMAT_LABELS: Readonly<Record<GuideFormat, string>> = {
  pdf: 'PDF',
  docx: 'DOCX',
  html: 'HTML',
  md: 'Markdown',
  gif: 'GIF',
};

export const formatOfGuide = (path: string): GuideFormat | undefined =>
  GUIDE_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
