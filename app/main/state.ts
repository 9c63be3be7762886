import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { rectSchema } from '../../core/pixels/schemas.ts';
import { DEFAULT_STYLES, stylesSchema } from '../../core/document/styles.ts';
import { replaceFile } from '../files/write.ts';
import { userDataFile } from './paths.ts';

// What the app remembers by itself. None of it is precious, so a bad value silently starts afresh.
const stateSchema = v.object({
  version: v.fallback(v.literal(1), 1),
  welcomed: v.fallback(v.boolean(), false),
  lastRegion: v.fallback(v.nullable(rectSchema), null),
  styles: v.fallback(stylesSchema, DEFAULT_STYLES),
  saveAsFolder: v.fallback(v.nullable(v.string()), null),
});

type State = v.InferOutput<typeof stateSchema>;

let state: State | undefined;
let writing = Promise.resolve();

function load(): State {
  try {
    return v.parse(stateSchema, JSON.parse(readFileSync(userDataFile('state.json'), 'utf8')));
  } catch {
    return v.parse(stateSchema, {});
  }
}

export const remembered = (): State => (state ??= load());

export function remember(change: Partial<State>): void {
  state = { ...remembered(), ...change };
  writing = writing
    .then(() => replaceFile(userDataFile('state.json'), Buffer.from(JSON.stringify(state, null, 2))))
    .catch((error: unknown) => console.error(error));
}
