import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { crop, type Bitmap } from '../../core/pixels/bitmap.ts';
import { leftOnSheet, MARGIN_MM, type PrintLayout } from '../../core/layout/print-layout.ts';
import { toImageData } from '../shared/image-data.ts';

interface Props {
  readonly picture: Bitmap;
  readonly layout: PrintLayout;
  readonly index: number;
}

export function Sheet({ picture, layout, index }: Props): ReactNode {
  const { pages, sheet, mmPerPixel } = layout;
  const part = pages[index]!;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    canvas.current!.getContext('2d')!.putImageData(toImageData(crop(picture, part)), 0, 0);
  }, [picture, part]);

  // All in millimetres.
  const lengths = {
    '--sheet-width': sheet.width,
    '--sheet-height': sheet.height,
    '--margin': MARGIN_MM,
    '--width': part.width * mmPerPixel,
    '--height': part.height * mmPerPixel,
    '--left': leftOnSheet(layout, part),
  };
  return (
    <div className="paper" style={lengths as CSSProperties}>
      <canvas
        ref={canvas}
        width={part.width}
        height={part.height}
        role="img"
        aria-label={t('print.page', { page: index + 1, count: pages.length })}
      />
    </div>
  );
}
