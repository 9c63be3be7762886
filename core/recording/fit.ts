// Finds the settings at which a file is under a size. No encoder's size can be foretold, so each guess is made, and
// the next is worked out from what it came to.
import { ExplainedError } from '../errors.ts';
import { fileSize } from '../formats/file-size.ts';
import { msg } from '../language/message.ts';
import { SOUND_BITRATE, type ClipFacts, type Encoding } from './clip.ts';

/** Shares of the size that was asked for, and the most frames a second. Text suffers more from scaling than motion from steps. */
const STEPS = [
  [1, Infinity],
  [1, 30],
  [1, 20],
  [1, 15],
  [0.85, 15],
  [0.75, 15],
  [0.75, 10],
  [0.6, 10],
  [0.5, 10],
  [0.4, 10],
  [0.4, 5],
  [0.3, 5],
  [0.2, 5],
  [0.1, 2],
] as const;
const SOUND_BITRATES = [SOUND_BITRATE, 128_000, 96_000, 64_000, 48_000, 32_000];
const SOUND_SHARE = 0.25;
/** Room for the container, and for a guess that is a little off. */
const AIM = 0.92;
/** How far a lower bitrate may shrink a video before a smaller picture looks better. */
const SQUEEZE = 2;
const LEAST_BITRATE = 10_000;

/** What the picture of a screen's video costs, against other settings. Fewer frames each hold more change. */
const costOf = ({ percent, fps }: Encoding): number => percent ** 1.5 * fps ** 0.6;

export interface Attempt {
  readonly encoding: Encoding;
  readonly bytes: number;
}

/** What to try once `tried`, which starts with what was asked for, all came out too large. Throws when nothing is left. */
export function nextToTry(
  tried: readonly Attempt[],
  maxBytes: number,
  { duration, hasSound }: Pick<ClipFacts, 'duration' | 'hasSound'>,
): Encoding {
  const [asked, last] = [tried[0]!.encoding, tried.at(-1)!];
  const isVideo = asked.format !== 'gif';
  const soundBytes = (bitrate: number): number => (isVideo && hasSound ? (bitrate * duration) / 8 : 0);
  const soundBitrate =
    SOUND_BITRATES.find((rate) => soundBytes(rate) <= SOUND_SHARE * maxBytes) ?? SOUND_BITRATES.at(-1)!;
  const budget = AIM * maxBytes - soundBytes(soundBitrate);
  const limit = fileSize(maxBytes);
  if (budget <= 0)
    throw new ExplainedError(
      msg('clip.soundTooLarge', { limit, size: fileSize(soundBytes(soundBitrate) / AIM) }),
    );

  const bitrate = isVideo ? Math.round(Math.max(LEAST_BITRATE, (8 * budget) / duration)) : undefined;
  const isSqueezed = !isVideo || tried.length > 1;
  const left = STEPS.map(([share, fps]) => ({
    ...asked,
    percent: share * asked.percent,
    fps: Math.min(fps, asked.fps),
    bitrate,
    soundBitrate,
  })).filter((step) => !isSqueezed || costOf(step) < costOf(last.encoding));
  const pictureBytes = last.bytes - soundBytes(last.encoding.soundBitrate);
  const affordable =
    ((isSqueezed ? 1 : SQUEEZE) * budget * costOf(last.encoding)) / Math.max(1, pictureBytes);
  const next = left.find((step) => costOf(step) <= affordable) ?? left.at(-1);
  if (next) return next;
  const size = fileSize(Math.min(...tried.map(({ bytes }) => bytes)));
  throw new ExplainedError(msg('clip.cannotFit', { limit, size }));
}
