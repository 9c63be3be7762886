import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { rectSchema } from '../../../core/pixels/schemas.ts';
import { DEFAULT_STYLES, stylesSchema } from '../../../core/document/styles.ts';
import { GUIDE_FORMATS } from '../../../core/guide/formats.ts';
import { FULL_MP4, outputSchema } from '../../../core/recording/clip.ts';
import { replaceFile } from '../../files/write.ts';
import type { Log } from './log.ts';
import type { WorkQueue } from './work-queue.ts';

// None of it is precious, so a bad value silently starts afresh.
const stateSchema = v.object({
  version: v.fallback(v.literal(1), 1),
  welcomed: v.fallback(v.boolean(), false),
  toldOfHdr: v.fallback(v.boolean(), false),
  toldOfPng: v.fallback(v.boolean(), false),
  clipOutput: v.fallback(outputSchema, FULL_MP4),
  guideFormat: v.fallback(v.picklist(GUIDE_FORMATS), 'pdf'),
  lastRegion: v.fallback(v.nullable(rectSchema), null),
  styles: v.fallback(stylesSchema, DEFAULT_STYLES),
  desktopKeysAccepted: v.fallback(v.boolean(), false),
  sharingToken: v.fallback(v.nullable(v.string()), null),
  saveAsFolder: v.fallback(v.nullable(v.string()), null),
});

type State = v.InferOutput<typeof stateSchema>;

function load(path: string): State {
  try {
    return v.parse(stateSchema, JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return v.parse(stateSchema, {});
  }
}

/** What the app remembers by itself. */
export class StateStore {
  private state: State;

  constructor(
    private readonly path: string,
    private readonly inTurn: WorkQueue,
    private readonly log: Log,
  ) {
    this.state = load(path);
  }

  get now(): Readonly<State> {
    return this.state;
  }

  remember(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.inTurn(() => replaceFile(this.path, Buffer.from(JSON.stringify(this.state, null, 2)))).catch(
      (error: unknown) => this.log('The state could not be saved', error),
    );
  }
}
