import type { AnnotationOf } from '../../../core/document.ts';
import { inflate, type Rect } from '../../../core/geometry.ts';
import type { Shape } from '../shape.ts';

type TextAnnotation = AnnotationOf<'text'>;

const LINE_HEIGHT = 1.25;

const ruler = new OffscreenCanvas(1, 1).getContext('2d')!;

export const textFont = (size: number): string =>
  `600 ${size}px/${LINE_HEIGHT} "Segoe UI", system-ui, sans-serif`;

export function textBox({ at, text, size }: TextAnnotation): Rect {
  const lines = text.split('\n');
  ruler.font = textFont(size);
  const width = Math.max(1, ...lines.map((line) => ruler.measureText(line).width));
  return { ...at, width: Math.ceil(width), height: Math.ceil(lines.length * size * LINE_HEIGHT) };
}

export const text: Shape<TextAnnotation> = {
  // Accents and italic overhangs reach outside the line boxes.
  bounds: (annotation) => inflate(textBox(annotation), Math.ceil(annotation.size / 2)),

  paint(context, annotation) {
    const { at, size, colour } = annotation;
    context.font = textFont(size);
    context.fillStyle = colour;
    // The baseline as CSS places it, so that the caret of the text field lines up.
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
    const baseline = at.y + (size * LINE_HEIGHT + ascent - descent) / 2;
    annotation.text.split('\n').forEach((line, index) => {
      context.fillText(line, at.x, Math.round(baseline + index * size * LINE_HEIGHT));
    });
  },
};
