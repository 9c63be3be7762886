/** The heights of a step's parts. */
export interface StepHeights {
  readonly text: number;
  readonly picture: number;
}

export interface StepPlace {
  readonly startsPage: boolean;
  /** Of its picture. */
  readonly scale: number;
  /** Only where its text alone fills a page. */
  readonly isSplit: boolean;
}

/** A picture shrinks this far to share a page, and further so that the title does not stand alone on one. */
const SMALLEST_SCALE = { sharing: 0.8, underTitle: 0.6 };
/** Shares of a page. */
const TALLEST_PICTURE = 0.8;
const LOWEST_SQUEEZED_PICTURE = 0.15;

/** Puts each step on one page of `height`. The title has `taken` that much before them, and `gap` parts two steps. */
export function paginate(
  steps: readonly StepHeights[],
  { height, taken, gap }: { readonly height: number; readonly taken: number; readonly gap: number },
): StepPlace[] {
  // Where text runs over a page's end, only the printer knows what is left of the next.
  let used = Math.min(taken, height);
  return steps.map(({ text, picture }, index) => {
    const wanted = Math.min(picture, height * TALLEST_PICTURE);
    const top = index === 0 ? used : used + gap;
    const smallest = wanted * SMALLEST_SCALE[index === 0 ? 'underTitle' : 'sharing'];
    const isSplit = text + Math.min(wanted, height * LOWEST_SQUEEZED_PICTURE) > height;
    const startsPage = top > 0 && top + text + smallest > height && !(isSplit && top < height / 2);
    const start = (startsPage ? 0 : top) + text;
    const shown = isSplit ? wanted : Math.min(wanted, height - start);
    used = isSplit ? height : start + shown;
    return { startsPage, scale: shown / picture, isSplit };
  });
}
