import * as v from 'valibot';
import { bendSchema, FILLS, REDACTION_LOOKS, thicknessSchema, zoomSchema } from './annotation-schema.ts';
import { colourSchema } from '../pixels/schemas.ts';

/** What the tools draw with next. It is remembered between runs, and a bad value falls back alone. */
export const stylesSchema = v.object({
  colour: v.fallback(colourSchema, '#ff3b30'),
  width: v.fallback(thicknessSchema, 4),
  size: v.fallback(thicknessSchema, 24),
  fill: v.fallback(v.picklist(FILLS), 'none'),
  textFill: v.fallback(v.picklist(FILLS), 'none'),
  highlighterColour: v.fallback(colourSchema, '#ffd60a'),
  highlighterWidth: v.fallback(thicknessSchema, 20),
  redactionColour: v.fallback(colourSchema, '#000000'),
  look: v.fallback(v.picklist(REDACTION_LOOKS), 'solid'),
  dashed: v.fallback(v.boolean(), false),
  bend: v.fallback(bendSchema, 0),
  zoom: v.fallback(zoomSchema, 2),
  round: v.fallback(v.boolean(), false),
});

export type Styles = Readonly<v.InferOutput<typeof stylesSchema>>;

export const DEFAULT_STYLES: Styles = v.parse(stylesSchema, {});
