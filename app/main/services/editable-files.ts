import { statSync } from 'node:fs';
import { ExplainedError, reasonOf } from '../../../core/errors.ts';
import { hasEditableName, isEditableFile } from '../../../core/formats/editable-file.ts';
import { msg } from '../../../core/language/message.ts';
import { bytesSource } from '../../../core/pixels/raster/bytes.ts';
import type { Container, EditableKind } from '../../files/editable/container.ts';
import type { OpenSource } from '../../files/source.ts';

/** Each opens its window. The file is closed once that has settled. */
export type EditableOpeners = Record<EditableKind, (container: Container, name: string) => Promise<void>>;

/** Opens a path or bytes in the window that suits them, or answers false for what it does not know. */
export type OpenIfKnown = (name: string, file: string | Uint8Array) => Promise<boolean>;

/** Null for a pipe, which can be read only once, and for what the next reader is to explain. */
async function sourceOf(file: string | Uint8Array): Promise<Omit<OpenSource, 'reopenable'> | null> {
  if (typeof file !== 'string') return { ...bytesSource(file), close: () => undefined };
  const { openSource } = await import('../../files/source.ts');
  try {
    return statSync(file).isFile() ? await openSource(file) : null;
  } catch {
    return null;
  }
}

export const editableFileOpener =
  (openers: EditableOpeners): OpenIfKnown =>
  async (name, file) => {
    const source = await sourceOf(file);
    try {
      if (!source || !(isEditableFile(source) || hasEditableName(name))) return false;
      const container = new (await import('../../files/editable/container.ts')).Container(source);
      await openers[container.kind](container, name);
      return true;
    } catch (cause) {
      throw new ExplainedError(msg('problem.fileNotOpened', { name, reason: reasonOf(cause) }), { cause });
    } finally {
      source?.close();
    }
  };
