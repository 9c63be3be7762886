import * as v from 'valibot';
import { annotationSchema } from '../../../../../core/document/annotation-schema.ts';
import { stepActionSchema } from '../../../../../core/guide/action.ts';
import { guideTextFields, listOfSteps, stepFields } from '../../../../../core/guide/document.ts';
import { GUIDE_VERSION, screenScaleSchema } from '../../../../../core/guide/stored.ts';
import { Guide, type StoredPicture } from '../../../services/capture/guide.ts';
import { placeSchema, type PicturePlace } from './picture-file.ts';

const stepSchema = v.object({
  ...stepFields,
  place: placeSchema,
  screenScale: screenScaleSchema,
  /** A search for secrets has seen all that it shows. */
  isSearched: v.boolean(),
  /** While it has no caption or marks yet. */
  action: v.optional(stepActionSchema),
});

/** A draft's `guide.json`. */
export const recordSchema = v.object({
  version: v.literal(GUIDE_VERSION),
  takenAt: v.pipe(v.string(), v.isoTimestamp()),
  ...guideTextFields,
  steps: listOfSteps(stepSchema),
  selection: v.optional(
    v.object({ place: placeSchema, boxes: v.pipe(v.array(annotationSchema), v.readonly()) }),
  ),
});

export type DraftRecord = v.InferOutput<typeof recordSchema>;

export function guideOfRecord(
  id: string,
  { takenAt, title, introduction, steps, selection }: DraftRecord,
  pictureAt: (place: PicturePlace) => StoredPicture,
): Guide {
  const guide = new Guide(id, { takenAt: new Date(takenAt), onDesktop: false });
  guide.released = 'unknown';
  guide.selection = selection && { picture: pictureAt(selection.place), boxes: selection.boxes };
  const recovered = steps.map(({ place, screenScale, isSearched, action, ...fields }) => {
    const step = guide.newStep(pictureAt(place), screenScale, fields);
    if (isSearched) guide.snipOf(step.id).snip.skipSearch();
    if (action) guide.undescribed.set(step.id, action);
    return step;
  });
  guide.propose({ title, introduction, steps: recovered });
  return guide;
}
