import { closeSync, existsSync, fsyncSync, openSync, readFileSync, renameSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { packRecord, readRecords, type JournalRecord } from '../../../core/recording/journal.ts';
import { draftsFolderOf, draftsOf } from '../../support/app/recording.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';

const TIMED: readonly JournalRecord['kind'][] = ['keyFrame', 'deltaFrame', 'sound', 'pixels'];

async function recordsIn(path: string): Promise<JournalRecord[]> {
  const [bytes, records] = [readFileSync(path), [] as JournalRecord[]];
  const read = (start: number, end: number) => Promise.resolve(bytes.subarray(start, end));
  for await (const record of readRecords({ size: bytes.length, read })) records.push(record);
  return records;
}

/** On the disk, as a recording's files are by its end. The app goes on writing to the file that this replaces. */
function replace(path: string, records: readonly JournalRecord[]): void {
  const file = openSync(`${path}.long`, 'w');
  for (const record of records) writeSync(file, packRecord(record));
  fsyncSync(file);
  closeSync(file);
  renameSync(`${path}.long`, path);
}

/**
 * Repeats what the running recording holds so far, so that Stop finds a draft of `seconds`, which it gives. That is
 * as much work as a real one only while the app prepares nothing before Stop. If it did, the file would be short.
 */
export async function lengthenDraft(desktop: Desktop, seconds: number): Promise<number> {
  const folder = join(draftsFolderOf(desktop), draftsOf(desktop)[0]!);
  const [journal, exact] = [join(folder, 'journal'), join(folder, 'exact')];
  const records = await recordsIn(journal);
  const period = Math.floor(records.findLast(({ kind }) => kind === 'sound')!.time);
  const repeated = (all: JournalRecord[]): JournalRecord[] =>
    Array.from({ length: Math.ceil(seconds / period) }, (_, round) =>
      all
        .filter(({ kind, time }) => (TIMED.includes(kind) ? time < period : round === 0))
        .map((record) => ({ ...record, time: record.time + round * period }))
        .filter(({ time }) => time < seconds),
    ).flat();
  replace(journal, [...repeated(records), { kind: 'end', time: seconds, data: new Uint8Array() }]);
  if (existsSync(exact)) replace(exact, repeated(await recordsIn(exact)));
  return seconds;
}
