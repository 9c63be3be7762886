import { access } from 'node:fs/promises';
import { delimiter, extname, resolve } from 'node:path';
import { ExplainedError } from '../../../../core/errors.ts';
import { joined, msg } from '../../../../core/language/message.ts';

/** Not `stat`, which is refused for the aliases of Store apps. */
const exists = (path: string): Promise<boolean> =>
  access(path).then(
    () => true,
    () => false,
  );

async function search(program: string, folder: string, endings: readonly string[]): Promise<string | null> {
  const listed = /[/\\:]/.test(program) ? [] : (process.env.PATH ?? '').replaceAll('"', '').split(delimiter);
  for (const place of ['', ...listed.filter(Boolean)])
    for (const ending of endings) {
      const path = resolve(folder, place, program + ending);
      if (await exists(path)) return path;
    }
  return null;
}

/** The file that `program` stands for when it runs in `folder`, in the order in which Node looks. */
export async function findOnWindows(program: string, folder: string): Promise<string> {
  const found = await search(program, folder, [...(extname(program) ? [''] : []), '.com', '.exe']);
  if (found) return found;
  // A terminal would run this, as it does `code` and whatever npm installs.
  const path = await search(program, folder, ['.bat', '.cmd']);
  if (!path) throw new ExplainedError(msg('ownAction.notFound', { program }));
  throw new ExplainedError(
    joined([msg('ownAction.isBatchFile', { program, path }), msg('program.batchFile')], 'sentences'),
  );
}
