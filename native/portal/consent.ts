import type { Consent } from '../types.ts';
import { APP_ID, hasEntry, ownAppId } from './app-id.ts';
import { commandToAllow, screenshotAnswers } from './permission.ts';
import { register } from './registry.ts';
import { withPortal } from './request.ts';
import { takeScreenshot } from './screenshot.ts';

/** Before it, the portal keeps no answer. */
const FIRST_VERSION_THAT_REMEMBERS = 2;

/** GNOME Shell shows its question only for the app that has the focus, and the portal then waits for ever. */
export class GnomeConsent implements Consent {
  /** What screenshots are to register as. A command has no window to ask with, and so keeps the name of its parent. */
  appId: string | undefined;
  /** The stored answers as they were when the user consented, in case the portal knows us by another name. */
  private answersWhenGiven: string | null = null;

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  async isNeeded(): Promise<boolean> {
    const [answers, own] = await Promise.all([screenshotAnswers(this.env), this.unitName()]);
    // Since 1.21 the portal drops a unit's name that has no desktop entry, so no answer would ever be found under it.
    if (!answers.has(own) && !this.appId && (await this.canRegister())) this.appId = APP_ID;
    if (answers.has(this.appId ?? own) || JSON.stringify([...answers]) === this.answersWhenGiven)
      return false;
    return (await this.versionOf('Screenshot')) >= FIRST_VERSION_THAT_REMEMBERS;
  }

  async ask(signal: AbortSignal): Promise<void> {
    // There is no way to ask but to take one.
    await takeScreenshot(this.env, { signal, appId: this.appId });
    this.answersWhenGiven = JSON.stringify([...(await screenshotAnswers(this.env))]);
  }

  async commandToAllow(): Promise<string | undefined> {
    const own = this.appId ?? (await this.unitName());
    return own === '' || (own === APP_ID && hasEntry(this.env, APP_ID)) ? undefined : commandToAllow(own);
  }

  /** Portal 1.16 takes a unit's name only if that has three parts. It is the last whose Settings has version 1. */
  private async unitName(): Promise<string> {
    const own = await ownAppId();
    if (own === '' || own.split('.').length >= 3) return own;
    return (await this.versionOf('Settings')) === 1 ? '' : own;
  }

  private versionOf(name: string): Promise<number> {
    return withPortal(this.env, (portal) => portal.property(name, 'version')).then(Number, () => 0);
  }

  private canRegister(): Promise<boolean> {
    return withPortal(this.env, (portal) => register(this.env, portal, APP_ID)).catch(() => false);
  }
}
