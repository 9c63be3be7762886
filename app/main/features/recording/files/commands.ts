import { dirname } from 'node:path';
import type { ClipReport, ScriptClip, ScriptReply } from '../../../../../core/ipc/scripts.ts';
import { clipDocument, type ClipDocument, type ClipFacts } from '../../../../../core/recording/clip.ts';
import { formatOfClip } from '../../../../../core/recording/formats.ts';
import { keptSpans, merged, withSpeed } from '../../../../../core/recording/timeline.ts';
import { isFollowing, trackKey } from '../../../../../core/recording/track.ts';
import { findSecrets } from '../../../../recognition/index.ts';
import { replaceFile } from '../../../../files/write.ts';
import type { Envelope } from '../../../../channel/envelope.ts';
import { closeClip, type Recording } from '../../../services/capture/recording.ts';
import type { Needs } from '../../../services/index.ts';
import { Exporter } from '../../../services/release/exporter.ts';
import { boxesForSecrets } from '../secrets.ts';
import { recordingOfClipFile } from './open.ts';

const SEARCH_SHARE = 0.7;

const inThousandths = (seconds: number): number => Number(seconds.toFixed(3));

function editOf({ cuts, speed, muted }: ScriptClip, facts: ClipFacts): ClipDocument {
  const whole = clipDocument(facts);
  const length = `${Number(facts.duration.toFixed(2))} s`;
  const late = cuts.find(({ start }) => start >= facts.duration);
  if (late) throw new Error(`A cut starts at ${late.start} s, but the clip is only ${length} long.`);
  if (keptSpans({ ...whole, cuts }).length === 0)
    throw new Error(`The cuts leave nothing of the clip's ${length}.`);
  return clipDocument(facts, { cuts: merged(cuts), speeds: withSpeed([], whole.trim, speed), muted });
}

async function* until(signal: AbortSignal, parts: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const part of parts) {
    signal.throwIfAborted();
    yield part;
  }
}

/** Serves the commands that make one clip file of another. Like `convert`, they leave the history alone. */
export class ClipCommands {
  /** The share of each running command that is done, by its id. */
  private readonly progress = new Map<string, number>();

  constructor(private readonly services: Needs<'gate'>) {}

  progressOf(id: string): number {
    return this.progress.get(id) ?? 0;
  }

  /** Once the command has `gone`, the work stops and nothing is written. */
  async serve(request: ScriptClip, gone: AbortSignal): Promise<Envelope<ScriptReply>> {
    const recording = await recordingOfClipFile(request.input, request.input, gone);
    // Beside the result, since the data folder's disk may have less room.
    const exporter = new Exporter({ ...recording.source, scratchFolder: dirname(request.path) });
    try {
      recording.propose(editOf(request, recording.source.facts));
      const report = request.search && (await this.coverSecrets(recording, exporter, request, gone));
      // Without one, no window opens in which anybody could check what a search has found.
      if (!report) recording.skipSearch();
      await this.write(recording, exporter, request, gone);
      return {
        content: { outcome: 'done', savedAs: request.path },
        body: report && Buffer.from(JSON.stringify(report)),
      };
    } catch (error) {
      if (gone.aborted) return { content: { outcome: 'cancelled' } };
      throw error;
    } finally {
      this.progress.delete(request.id);
      await exporter.close();
      await closeClip(recording.source);
    }
  }

  private async coverSecrets(
    recording: Recording,
    { follower }: Exporter,
    { id, search }: ScriptClip,
    signal: AbortSignal,
  ): Promise<ClipReport> {
    const boxes = await boxesForSecrets(
      recording,
      follower,
      (picture) => findSecrets(picture, { ...search, signal }),
      {
        onProgress: ({ share }) => void this.progress.set(id, SEARCH_SHARE * share),
        signal,
      },
    );
    recording.propose({ ...recording.document, annotations: boxes });
    const tracks = await follower.tracksOf(recording.document);
    const secrets = boxes.filter(isFollowing).map((box) => {
      const track = tracks[trackKey(box)]!;
      const [time = 0, start = 0, end = 0] = [Number(box.follows), track[0]!.start, track.at(-1)!.end].map(
        inThousandths,
      );
      return { kind: box.secret!, box: box.rect, time, start, end };
    });
    const { width, height, duration } = recording.source.facts;
    return { width, height, duration: inThousandths(duration), secrets };
  }

  private async write(
    recording: Recording,
    exporter: Exporter,
    { id, path, percent, maxBytes }: ScriptClip,
    signal: AbortSignal,
  ): Promise<void> {
    const from = this.progressOf(id);
    const onProgress = (share: number): void => void this.progress.set(id, from + share * (1 - from));
    const output = { format: formatOfClip(path)!, percent, maxBytes };
    const { files } = this.services.gate.file(recording, exporter, output, {
      wantsVideo: false,
      onProgress,
      signal,
    });
    await replaceFile(path, until(signal, (await files.outputAlone()).parts()));
  }
}
