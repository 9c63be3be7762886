// Never shown. Only a page can set text in the system's fonts.
import { messageOf } from '../../core/errors.ts';
import type { GuideExportTask } from '../../core/ipc/guide-export.ts';
import { layOutSheets, showPicture } from '../guide-export/sheets.ts';
import { SlideShow } from '../guide-export/slide-show.ts';
import { announceReady, listen, request } from '../shared/ipc.ts';

let slideShow: SlideShow;

async function run(task: GuideExportTask): Promise<Uint8Array[]> {
  if (task.kind === 'slide') return slideShow.encode(task.index, task.picture);
  if (task.kind === 'slides') slideShow = new SlideShow(task);
  else if (task.kind === 'sheets') await layOutSheets(task);
  else await showPicture(task.index, task.png);
  return [];
}

listen('guideExport:task', (task) => {
  void run(task).then(
    (parts) => request('guideExport:done', parts),
    (error: unknown) => request('guideExport:failed', messageOf(error)),
  );
});
announceReady();
