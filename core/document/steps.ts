import { ofKind } from './annotations.ts';
import type { Annotation, AnnotationOf } from './document.ts';

// A step's `number` is its place in the sequence. It shows that, unless the user has typed another on it or on one before it.

type Step = AnnotationOf<'step'>;

const inSequence = (annotations: readonly Annotation[]): Step[] =>
  ofKind(annotations, 'step').sort((a, b) => a.number - b.number);

export const shownNumber = ({ shown, number }: Step): number => shown ?? number;

/** The fields of a step that follows all of `annotations`. */
export function nextStep(annotations: readonly Annotation[]): Pick<Step, 'number' | 'shown'> {
  const last = inSequence(annotations).at(-1);
  return { number: (last?.number ?? 0) + 1, ...(last?.shown !== undefined && { shown: last.shown + 1 }) };
}

export const lastStep = (annotations: readonly Annotation[]): Step | undefined =>
  inSequence(annotations).at(-1);

/** By id, the typed numbers that deleted steps leave to the next, so that a run of 7, 8, 9 goes on starting at 7. */
function inherited(annotations: readonly Annotation[], before: readonly Annotation[]): Map<string, number> {
  const remaining = new Set(annotations.map(({ id }) => id));
  const heirs = new Map<string, number>();
  let left: number | undefined;
  for (const { id, typed } of inSequence(before)) {
    left = typed ?? left;
    if (!remaining.has(id)) continue;
    if (left !== undefined) heirs.set(id, left);
    left = undefined;
  }
  return heirs;
}

/** Numbers the steps in the order that they have now, closing any gap. `before` is what `annotations` were made from. */
export function renumbered(
  annotations: readonly Annotation[],
  before: readonly Annotation[] = [],
): Annotation[] {
  const heirs = inherited(annotations, before);
  const changed = new Map<Annotation, Step>();
  let count = 0;
  inSequence(annotations).forEach((step, index) => {
    const { typed: ownTyped, shown: earlier, ...rest } = step;
    const [number, typed] = [index + 1, ownTyped ?? heirs.get(step.id)];
    count = typed ?? count + 1;
    const shown = count === number ? undefined : count;
    if (number === step.number && typed === ownTyped && shown === earlier) return;
    changed.set(step, {
      ...rest,
      number,
      ...(typed !== undefined && { typed }),
      ...(shown !== undefined && { shown }),
    });
  });
  return annotations.map((each) => changed.get(each) ?? each);
}

/** Without `typed`, the step goes on from the one before it again. */
export function withTypedNumber(
  annotations: readonly Annotation[],
  id: string,
  typed?: number,
): Annotation[] {
  return renumbered(
    annotations.map((each) => {
      if (each.id !== id || each.kind !== 'step') return each;
      const { typed: earlier, ...rest } = each;
      return typed === undefined ? rest : { ...rest, typed };
    }),
  );
}
