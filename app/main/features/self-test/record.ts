import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ScriptRecord, ScriptReply } from '../../../../core/ipc/scripts.ts';
import { READ_BACK, RECORDED_SECONDS } from '../../../../core/ipc/self-test.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import { clipDocument } from '../../../../core/recording/clip.ts';
import { DEFAULT_FPS } from '../../../../core/recording/formats.ts';
import { encodeImage } from '../../../files/encode.ts';
import { OpenFile } from '../../services/capture/open-file.ts';
import { Exporter } from '../../services/release/exporter.ts';

/** Records `area` as `blitsnip record` does, then decodes frames of the saved MP4 into `folder`. */
export async function recordAndReadBack(
  record: (request: ScriptRecord) => Promise<ScriptReply>,
  area: Rect,
  folder: string,
): Promise<void> {
  const [path, fps, duration] = [join(folder, 'self-test.mp4'), DEFAULT_FPS, RECORDED_SECONDS];
  const reply = await record({ command: 'record', area, path, fps, duration, cursor: false, sound: [] });
  if (reply.outcome !== 'done')
    throw new Error(reply.outcome === 'failed' ? reply.reason : 'The recording was cancelled.');

  const facts = { width: area.width, height: area.height, fps, duration, hasSound: false };
  const video = await OpenFile.of(path);
  const exporter = new Exporter({ kind: 'recorded', facts, video, exact: null, scratchFolder: folder });
  try {
    for (const { time, file } of READ_BACK) {
      const frame = await exporter.picture(clipDocument(facts), time);
      await writeFile(join(folder, file), await encodeImage(frame, 'png'));
    }
  } finally {
    await exporter.close();
    await video.close();
  }
}
