import { hiddenBoxes } from '../../../../core/document/annotations.ts';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { checkLimits, finished } from '../../../../core/document/finishing.ts';
import { flatten } from '../../../../core/document/flatten.ts';
import type { KeptCopy, ShownLines } from '../../../../core/document/redaction.ts';
import { areaAfter, canGrow } from '../../../../core/document/reshape-geometry.ts';
import { storedCopy } from '../../../../core/document/stored-copy.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import { wordsOf, type GuideDocument, type GuideStep } from '../../../../core/guide/document.ts';
import type { GuideFormat } from '../../../../core/guide/formats.ts';
import { GUIDE_VERSION, type StoredStep } from '../../../../core/guide/stored.ts';
import type { Painted } from '../../../../core/ipc/snip.ts';
import { msg } from '../../../../core/language/message.ts';
import { placedBounds, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { containsRect, union, type Point, type Size } from '../../../../core/pixels/geometry.ts';
import {
  editedFacts,
  FULL_MP4,
  scaledSize,
  type ClipFacts,
  type ClipOutput,
} from '../../../../core/recording/clip.ts';
import { stepsOf } from '../../../../core/settings/after-capture.ts';
import type { Capture, Origin } from '../capture/capture.ts';
import type { Guide } from '../capture/guide.ts';
import type { Recording } from '../capture/recording.ts';
import type { Snip } from '../capture/snip.ts';
import { readPicture } from '../entries/entry-file.ts';
import type { EntryFolder } from '../entries/folder.ts';
import type { SettingsStore } from '../settings/store.ts';
import { exportedFiles, storedFiles, type ClipFiles, type Making } from './clip-files.ts';
import type { Exporter } from './exporter.ts';
import { GuideFiles, GuidePictures, PAINTING_SHARE, type GuideMaking } from './guide-files.ts';
import type { Painter } from './painter.ts';

// The one way out. The classes below have a private field and are exported as types alone, so no other file can
// make one, and every action and every store takes nothing else.

abstract class Release {
  declare private readonly seal: never;

  /** `id` is that of its capture. `hidesMore`: an earlier release of that may show something which this one hides. */
  constructor(
    readonly id: string,
    readonly origin: Origin,
    readonly hidesMore: boolean,
  ) {}
}

type Facts = ConstructorParameters<typeof Release>;

class ReleasedPicture extends Release {
  readonly kind = 'picture';

  /** `place` is where its top left pixel was on the desktop. */
  constructor(
    facts: Facts,
    readonly picture: Bitmap,
    readonly place?: Point,
  ) {
    super(...facts);
  }

  get size(): Size {
    return { width: this.picture.width, height: this.picture.height };
  }
}

class ReleasedFile extends Release {
  readonly kind = 'file';
  readonly format: ClipOutput['format'];
  private readonly askedSize: Size;

  /** `clip` is the recording as edited, at full size. Two releases of one `revision` show the same. */
  constructor(
    facts: Facts,
    readonly clip: ClipFacts,
    { format, percent }: ClipOutput,
    readonly revision: string,
    readonly files: ClipFiles,
  ) {
    super(...facts);
    [this.format, this.askedSize] = [format, scaledSize(clip, percent)];
  }

  /** Fitting under a size may make it smaller than was asked for. */
  get size(): Size {
    return this.files.size ?? this.askedSize;
  }

  /** Its first frame, once the files are made. */
  get picture(): Bitmap {
    return this.files.poster;
  }
}

class ReleasedGuide extends Release {
  readonly kind = 'guide';

  /** `picture` is that of its first step. */
  constructor(
    facts: Facts,
    readonly format: GuideFormat,
    readonly picture: Bitmap,
    readonly files: GuideFiles,
  ) {
    super(...facts);
  }

  get size(): Size {
    return { width: this.picture.width, height: this.picture.height };
  }

  get revision(): string {
    return this.files.revision;
  }
}

/** A snip with its marks still editable, and nothing hidden or cropped away in it. */
class EditableCopy {
  constructor(
    private readonly snip: Snip,
    readonly origin: Origin,
    readonly drawn: SnipDocument,
    private readonly shownLines?: ShownLines,
  ) {}

  /** The finished picture can serve as its source. */
  get isBare(): boolean {
    const { annotations, reshapes, scale, frame } = this.drawn;
    return annotations.length === 0 && !canGrow(reshapes) && !scale && !frame;
  }

  /** On demand, since it takes a pass over the picture. */
  make(): KeptCopy {
    return storedCopy(this.snip.source, this.drawn, this.shownLines);
  }
}

export type { EditableCopy, ReleasedFile, ReleasedGuide, ReleasedPicture };
export type Released = ReleasedPicture | ReleasedFile | ReleasedGuide;

/** Nothing has left. The page that asked is to run the search, or to ask the user. */
export class SearchOwed extends ExplainedError {
  constructor() {
    super(msg('unsearched.refused'));
  }
}

/** A box may be hiding the window's title, which must then reach neither a file's name nor the history. */
export function visibleOrigin(origin: Origin, { annotations }: SnipDocument): Origin {
  return hiddenBoxes(annotations).length > 0 ? { ...origin, windowTitle: undefined } : origin;
}

/** Such that the snip's own pixels lie where they were. A reshaped or scaled one has no such place. */
function placeOf(origin: Origin, { crop, reshapes = [], scale = 1, frame }: SnipDocument): Point | undefined {
  if (!origin.onDesktop || reshapes.length > 0 || scale !== 1) return undefined;
  const padding = frame?.padding ?? 0;
  return { x: crop.x - padding, y: crop.y - padding };
}

/** Whether a step or some words of an earlier release are gone. */
function hasLostAnything(earlier: Guide['released'], now: GuideDocument): boolean {
  if (typeof earlier !== 'object') return earlier === 'unknown';
  const [ids, words] = [new Set(now.steps.map(({ id }) => id)), wordsOf(now).join('\n')];
  return (
    earlier.steps.some(({ id }) => !ids.has(id)) || wordsOf(earlier).some((text) => !words.includes(text))
  );
}

/** What an entry holds came through the gate when it was stored. */
export async function releasedEntry(folder: EntryFolder, id: string): Promise<Released> {
  const path = folder.pathOf(id);
  const { header, origin, picture } = await readPicture(path);
  const facts: Facts = [header.captureId ?? id, origin, false];
  if (header.guide)
    return new ReleasedGuide(facts, header.guide.format, picture, await GuideFiles.ofEntry(path));
  if (!header.clip) return new ReleasedPicture(facts, picture, header.place);
  const { bytes, ...timing } = header.clip;
  const clip = { ...timing, width: header.width, height: header.height };
  return new ReleasedFile(
    facts,
    clip,
    FULL_MP4,
    `entry of ${bytes}`,
    storedFiles(path, bytes, clip, picture),
  );
}

export class Gate {
  constructor(
    private readonly settings: Pick<SettingsStore, 'now'>,
    private readonly screenScaleOf: (snip: Snip) => number,
  ) {}

  isSearchOwed(capture: Capture<unknown>, document = capture.document): boolean {
    return stepsOf(this.settings.now.afterCapture).includes('hideSecrets') && !capture.isCleared(document);
  }

  /** Where the document changes nothing, the picture is the source itself, so that a long page is not held twice. */
  picture(
    snip: Snip,
    { document, patches, shownLines }: Painted,
  ): { released: ReleasedPicture; editable: EditableCopy } {
    const { reshapes, crop } = document;
    if (!canGrow(reshapes) && !containsRect(areaAfter(union(snip.source.map(placedBounds)), reshapes), crop))
      throw new ExplainedError(msg('problem.selectionOutside'));
    checkLimits(document);
    snip.origin = { ...snip.origin, screenScale: this.screenScaleOf(snip) };
    const facts = this.admit(snip, document);
    const picture = finished(flatten(snip.source, document, patches), document);
    return {
      released: new ReleasedPicture(facts, picture, placeOf(snip.origin, document)),
      editable: new EditableCopy(snip, facts[1], document, shownLines),
    };
  }

  /** The files are made on first use, so that a dialog need not wait for them. */
  file(recording: Recording, exporter: Exporter, output: ClipOutput, making: Making): ReleasedFile {
    const { document, source } = recording;
    checkLimits(document);
    const clip = editedFacts(source.facts, document);
    const facts = this.admit(recording, document);
    const files = exportedFiles(exporter, document, output, making);
    return new ReleasedFile(facts, clip, output, JSON.stringify(document), files);
  }

  /** A guide's steps want a search whatever follows other captures, unless it is to keep its secrets. */
  stepsOwingSearch(guide: Guide): GuideStep[] {
    return guide.document.steps.filter(({ id, document }) => {
      const { snip } = guide.snipOf(id);
      return guide.keepsSecrets ? this.isSearchOwed(snip, document) : !snip.isCleared(document);
    });
  }

  /** Each step leaves as a snip does, one at a time. */
  async guide(
    guide: Guide,
    format: GuideFormat,
    painter: Painter,
    making: GuideMaking = {},
  ): Promise<ReleasedGuide> {
    const { document } = guide;
    if (this.stepsOwingSearch(guide).length > 0) throw new SearchOwed();
    const pictures = await GuidePictures.create();
    const steps: StoredStep[] = [];
    let hidesMore = hasLostAnything(guide.released, document);
    for (const step of document.steps) {
      making.signal?.throwIfAborted();
      making.onProgress?.((PAINTING_SHARE * steps.length) / document.steps.length);
      await guide.snipOf(step.id).use(async (snip) => {
        const { released, editable } = this.picture(snip, await painter.paint(snip.source, step.document));
        hidesMore ||= released.hidesMore;
        steps.push(await pictures.addStep(step, released, editable.make()));
      });
    }
    guide.released = document;
    const files = new GuideFiles({ ...document, version: GUIDE_VERSION, steps }, pictures, making);
    return new ReleasedGuide(
      [guide.id, guide.origin, hidesMore],
      format,
      await pictures.read(steps[0]!.picture),
      files,
    );
  }

  /** For work that is kept against a crash. It is no release, and owes its search still when it is opened again. */
  unfinished(snip: Snip): EditableCopy {
    return new EditableCopy(snip, visibleOrigin(snip.origin, snip.document), snip.document);
  }

  private admit(capture: Capture<unknown>, document: SnipDocument): Facts {
    if (this.isSearchOwed(capture, document)) throw new SearchOwed();
    return [capture.id, visibleOrigin(capture.origin, document), capture.noteRelease(document)];
  }
}
