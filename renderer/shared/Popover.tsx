import { useCallback, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { clamp } from '../../core/pixels/geometry.ts';
import { Modal } from './Modal.tsx';
import { useLanguage } from './translate.ts';

const GAP = 10;
const EDGE = 6;

/** A control, or the place of a right click. */
export type Anchor = HTMLElement | { readonly clientX: number; readonly clientY: number };

type Props = Omit<ComponentProps<typeof Modal>, 'className' | 'place'> & { readonly anchor: Anchor };

/** Under its anchor where there is room, else over it, and always within the window. */
export function Popover({ anchor, ...rest }: Props): ReactNode {
  const language = useLanguage();
  const placed = useRef<HTMLDialogElement>(null);
  const place = useCallback(
    (dialog: HTMLDialogElement) => {
      placed.current = dialog;
      const { style, offsetWidth, offsetHeight } = dialog;
      const { left, top, bottom, width } =
        'clientX' in anchor
          ? {
              left: anchor.clientX,
              top: anchor.clientY + GAP,
              bottom: anchor.clientY - GAP,
              width: offsetWidth,
            }
          : anchor.getBoundingClientRect();
      const { innerWidth, innerHeight } = dialog.ownerDocument.defaultView!;
      const lowest = innerHeight - offsetHeight - EDGE;
      style.left = `${clamp(left + (width - offsetWidth) / 2, EDGE, innerWidth - offsetWidth - EDGE)}px`;
      style.top = `${clamp(bottom + GAP <= lowest ? bottom + GAP : top - GAP - offsetHeight, EDGE, lowest)}px`;
    },
    [anchor],
  );
  // Other words give it another size.
  useLayoutEffect(() => place(placed.current!), [place, language]);
  return <Modal {...rest} className="popover" place={place} />;
}
