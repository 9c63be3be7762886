import * as v from 'valibot';
import type { Bitmap } from '../pixels/bitmap.ts';
import { PAPERS, PRINT_SCALES, type Paper, type PrintLayout } from '../layout/print-layout.ts';
import { answering, nothing } from './request.ts';

export const printRequests = {
  'print:drawn': answering().to(nothing),
  'print:choose': answering().to(
    v.partial(
      v.object({ printScale: v.picklist(PRINT_SCALES), paper: v.picklist(Object.keys(PAPERS) as Paper[]) }),
    ),
  ),
  'print:send': answering().to(v.picklist(['printer', 'pdf'])),
};

export interface PrintEvents {
  'print:picture': Bitmap;
  'print:layout': PrintLayout;
}
