import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';

const addressSchema = v.object({
  /** A Unix socket or a named pipe: never a network port. */
  socket: v.string(),
  // Any user can open a named pipe, or take the name of one that has closed, so each side shows a secret.
  clientSecret: v.string(),
  serverSecret: v.string(),
});

export type ChannelAddress = v.InferOutput<typeof addressSchema>;

export { userDataFolder } from './paths.ts';

/** Where the running app leaves its address, for its own user alone to read. */
export const addressFile = (userData: string): string => join(userData, 'channel.json');

export const logFile = (userData: string): string => join(userData, 'blitsnip.log');

export async function readAddress(userData: string): Promise<ChannelAddress | null> {
  try {
    return v.parse(addressSchema, JSON.parse(await readFile(addressFile(userData), 'utf8')));
  } catch {
    return null;
  }
}
