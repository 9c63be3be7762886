import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Consent } from '../types.ts';
import { APP_ID, commandToAllow, ownAppId, screenshotAnswers } from './permission.ts';
import { withPortal } from './request.ts';
import { takeScreenshot } from './screenshot.ts';

/** Before it, the portal keeps no answer. */
const FIRST_VERSION_THAT_REMEMBERS = 2;

function hasMenuEntry({ XDG_DATA_HOME, XDG_DATA_DIRS }: NodeJS.ProcessEnv): boolean {
  const folders = [
    XDG_DATA_HOME || join(homedir(), '.local/share'),
    ...(XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':'),
  ];
  return folders.some((folder) => existsSync(join(folder, 'applications', `${APP_ID}.desktop`)));
}

/** GNOME Shell shows its question only for the app that has the focus, and the portal then waits for ever. */
export class GnomeConsent implements Consent {
  /** The stored answers as they were when the user consented, in case the portal knows us by another name. */
  private answersWhenGiven: string | null = null;

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  async isNeeded(): Promise<boolean> {
    const [answers, own] = await Promise.all([screenshotAnswers(this.env), ownAppId()]);
    if (answers.has(own) || JSON.stringify([...answers]) === this.answersWhenGiven) return false;
    const version = await withPortal(this.env, (portal) => portal.property('Screenshot', 'version')).catch(
      () => 0,
    );
    return Number(version) >= FIRST_VERSION_THAT_REMEMBERS;
  }

  async ask(signal: AbortSignal): Promise<void> {
    // There is no way to ask but to take one.
    await takeScreenshot(this.env, { signal });
    this.answersWhenGiven = JSON.stringify([...(await screenshotAnswers(this.env))]);
  }

  async commandToAllow(): Promise<string | undefined> {
    const own = await ownAppId();
    return own === '' || (own === APP_ID && hasMenuEntry(this.env)) ? undefined : commandToAllow(own);
  }
}
