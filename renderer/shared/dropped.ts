import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';

const MAX_FILES = 10;
const MAX_BYTES = 2 ** 30;

interface Dropped {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

async function read(file: File): Promise<Dropped> {
  if (file.size > MAX_BYTES) throw new ExplainedError(msg('editor.drop.tooLarge', { file: file.name }));
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ExplainedError(msg('editor.drop.unreadable', { file: file.name }));
  });
  return { name: file.name, bytes: new Uint8Array(bytes) };
}

/** Reads each file and hands it on, one after the other. One that fails does not stop the rest. */
export async function sendDropped(
  files: readonly File[],
  send: (dropped: Dropped, file: File) => Promise<unknown>,
  onFailure: (error: unknown) => void,
): Promise<void> {
  if (files.length > MAX_FILES)
    return onFailure(new ExplainedError(msg('editor.drop.tooMany', { max: MAX_FILES })));
  for (const file of files)
    await read(file)
      .then((dropped) => send(dropped, file))
      .catch(onFailure);
}
