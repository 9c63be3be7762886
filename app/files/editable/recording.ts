import { isHiding } from '../../../core/document/annotations.ts';
import type { SnipDocument } from '../../../core/document/document.ts';
import { damaged, type Container, type Part } from './container.ts';
import { DOCUMENT_PART, documentParts, readDocument, withPastedPictures } from './document.ts';

const VIDEO = 'video.mp4';

/** `video` is already cut, cropped and redacted, and `document` has the marks and the frame that go on top. */
export const recordingParts = async (video: Part['content'], document: SnipDocument): Promise<Part[]> => [
  ...(await documentParts('', document)),
  { name: VIDEO, content: video },
];

export async function readRecording(
  container: Container,
): Promise<{ video: Iterable<Uint8Array>; document: SnipDocument }> {
  const { version, crop, outline, frame, annotations } = readDocument(container, '');
  if (annotations.some(isHiding)) throw damaged(DOCUMENT_PART);
  const document = await withPastedPictures(container, '', { version, crop, outline, frame, annotations });
  return { video: container.pieces(VIDEO), document };
}
