import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FileType } from '../../core/formats/file-type.ts';
import type { SaveAnswer, SaveQuestion, WindowId } from '../types.ts';
import { NO_PARENT, Portal } from './request.ts';

const GLOB = 0;

/** Patterns match case. */
const filterOf = ({ name, extensions }: FileType): unknown[] => [
  name,
  extensions.flatMap((extension) => [extension, extension.toUpperCase()]).map((each) => [GLOB, `*.${each}`]),
];

async function ask(portal: Portal, question: SaveQuestion, parent?: WindowId): Promise<SaveAnswer | null> {
  const { title, defaultPath, types } = question;
  const { outcome, results } = await portal.request(
    'FileChooser.SaveFile',
    ['ss', parent ? `x11:${parent.toString(16)}` : NO_PARENT, title],
    {
      filters: ['a(sa(us))', types.map(filterOf)],
      current_filter: ['(sa(us))', filterOf(types[0]!)],
      current_name: ['s', basename(defaultPath)],
      current_folder: ['ay', Buffer.from(`${dirname(defaultPath)}\0`)],
    },
  );
  const [uri] = (results.uris ?? []) as string[];
  // GTK's back end answers Esc with a failure.
  if (outcome !== 'done' || !uri) return null;
  const [chosen] = (results.current_filter ?? []) as unknown[];
  return { path: fileURLToPath(uri), type: types.find(({ name }) => name === chosen) };
}

/** Null when the user backs out, and undefined where no portal of at least that version answers. */
export async function askPortalToSave(
  env: NodeJS.ProcessEnv,
  question: SaveQuestion,
  leastVersion: number,
  parent?: WindowId,
): Promise<SaveAnswer | null | undefined> {
  let portal: Portal | undefined;
  try {
    portal = await Portal.open(env);
    const version = Number(await portal.property('FileChooser', 'version'));
    return version >= leastVersion ? await ask(portal, question, parent) : undefined;
  } catch {
    return undefined;
  } finally {
    portal?.close();
  }
}
