import { app } from 'electron';
import { paperOfCountry, type Paper } from '../../../core/layout/print-layout.ts';

/** What the setting stands for. */
export const chosenPaper = (setting: Paper | 'auto'): Paper =>
  setting === 'auto' ? paperOfCountry(app.getLocaleCountryCode()) : setting;
