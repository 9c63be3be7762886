/** Each is also its file's extension. */
export const GUIDE_FORMATS = ['pdf', 'docx', 'html', 'md', 'gif'] as const;

export type GuideFormat = (typeof GUIDE_FORMATS)[number];
