import { useEffect, useRef, useState, type ReactNode } from 'react';

/** A run of edits gets one new picture. */
const PAUSE_MS = 250;

interface Props {
  /** Gives a PNG. It is asked once this is in sight, and again whenever it is another function. */
  readonly load: () => Promise<Uint8Array>;
}

export function Thumbnail({ load }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const loaded = useRef<Props['load']>(undefined);
  const [isInSight, setInSight] = useState(false);
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(entries.at(-1)!.isIntersecting));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!isInSight || loaded.current === load) return undefined;
    const ask = (): void => {
      loaded.current = load;
      const show = (png?: Uint8Array): void => {
        const blob = png && new Blob([png as Uint8Array<ArrayBuffer>], { type: 'image/png' });
        if (loaded.current === load) setUrl(blob && URL.createObjectURL(blob));
      };
      load().then(show, () => show());
    };
    const timer = setTimeout(ask, loaded.current ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [isInSight, load]);
  useEffect(() => () => void (url && URL.revokeObjectURL(url)), [url]);
  return (
    <div ref={box} className="guide-thumbnail">
      {url && <img src={url} alt="" draggable={false} />}
    </div>
  );
}
