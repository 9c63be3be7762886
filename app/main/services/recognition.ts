import { homedir } from 'node:os';
import type { SnipDocument } from '../../../core/document/document.ts';
import type { Bitmap, PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { secretsInSnip } from '../../../core/recognition/secrets/in-snip.ts';
import type { CopiedText } from '../../../core/recognition/summary.ts';
import type { RecognisedText, Row, Secret } from '../../../core/recognition/types.ts';
import { findSecrets, locateWords, recogniseText, type ReadingOptions } from '../../recognition/index.ts';
import { languagesIn } from '../../recognition/languages.ts';
import type { LanguageChoice } from '../../recognition/messages.ts';
import type { Clipboard } from './clipboard.ts';
import type { SettingsStore } from './settings/store.ts';

/** Reads pictures in the languages, and with the patterns, of the settings. */
export class Recognition {
  constructor(
    private readonly settings: SettingsStore,
    private readonly clipboard: Clipboard,
  ) {}

  text(picture: Bitmap, options: ReadingOptions): Promise<RecognisedText> {
    return recogniseText(picture, { ...this.languages(), ...options });
  }

  words(picture: Bitmap, options: ReadingOptions & Pick<LanguageChoice, 'everyBuiltIn'>): Promise<Row[]> {
    return locateWords(picture, { ...this.languages(), ...options });
  }

  secrets(picture: Bitmap, options: ReadingOptions): Promise<Secret[]> {
    return findSecrets(picture, {
      ...this.languages(),
      kinds: this.settings.now.secretKinds,
      patterns: this.settings.now.secretPatterns,
      ...options,
    });
  }

  /** Those of which the snip still shows anything, in the document's coordinates. */
  secretsIn(
    source: readonly PlacedBitmap[],
    document: SnipDocument,
    options: ReadingOptions,
  ): Promise<Secret[]> {
    return secretsInSnip(source, document, (picture, part, parts) =>
      this.secrets(picture, {
        ...options,
        onProgress: (done) => options.onProgress?.((part + done) / parts),
      }),
    );
  }

  async copyText(picture: Bitmap, options: ReadingOptions): Promise<CopiedText> {
    const {
      text,
      lines,
      foreignWords = 0,
    } = await recogniseText(picture, { ...this.languages(), ...options, layout: true });
    if (lines.length > 0) await this.clipboard.writeText(text);
    return { lines: lines.length, foreignWords };
  }

  addedLanguages(): string[] {
    const { languageFolder } = this.languages();
    return languageFolder ? languagesIn(languageFolder) : [];
  }

  private languages(): LanguageChoice {
    const { languages, languageFolder } = this.settings.now;
    return {
      languages: languages.split('+'),
      languageFolder: languageFolder.replace(/^~/, () => homedir()) || undefined,
    };
  }
}
