import * as v from 'valibot';
import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import { currentDocumentSchema, DOCUMENT_VERSION, type SnipDocument } from './document.ts';

type Stored = Readonly<Record<string, unknown>>;

/** By the version that each reads. It returns the same document as the next version would have written it. */
export type Migrations = Readonly<Record<number, (document: Stored) => Stored>>;

const MIGRATIONS: Migrations = {
  // Versions 2 to 4 only add optional fields, which a release that knows none of them must not drop unseen.
  1: (document) => document,
  2: (document) => document,
  3: (document) => document,
};

const versionOf = (json: unknown): unknown => (json as Stored | null | undefined)?.version;

/** What no migration knows is left as it is, for the schema to refuse. */
export function migrate(json: unknown, migrations: Migrations): unknown {
  const version = versionOf(json);
  if (typeof version !== 'number' || !migrations[version]) return json;
  return migrate({ ...migrations[version](json as Stored), version: version + 1 }, migrations);
}

/** The one way in for a document that comes from a file or a page. */
export const documentSchema: v.GenericSchema<unknown, SnipDocument> = v.pipe(
  v.unknown(),
  v.transform((json) => migrate(json, MIGRATIONS)),
  currentDocumentSchema,
);

export function loadDocument(json: unknown): SnipDocument {
  const checked = v.safeParse(documentSchema, json, { abortEarly: true });
  if (checked.success) return checked.output;
  const version = versionOf(json);
  if (typeof version === 'number' && version > DOCUMENT_VERSION)
    throw new ExplainedError(msg('document.newerVersion', { version }));
  const path = v.getDotPath(checked.issues[0]);
  throw new ExplainedError(path === null ? msg('document.damagedAtTop') : msg('document.damaged', { path }));
}
