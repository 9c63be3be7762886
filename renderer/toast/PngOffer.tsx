import type { ReactNode } from 'react';
import { fileSize } from '../../core/formats/file-size.ts';
import type { PngOfferView } from '../../core/ipc/toast.ts';
import { t } from '../../core/language/translate.ts';
import { request } from '../shared/ipc.ts';

export function PngOffer({ sizes }: { sizes: PngOfferView }): ReactNode {
  return (
    <section className="png-offer" aria-labelledby="png-offer">
      <h2 id="png-offer">{t('pngOffer.title')}</h2>
      <dl>
        {(['bmp', 'png'] as const).map((format) => (
          <div key={format} className={format}>
            <dt>{format.toUpperCase()}</dt>
            <dd className="bar" aria-hidden style={{ width: `${(100 * sizes[format]) / sizes.bmp}%` }} />
            <dd>{t(fileSize(sizes[format]))}</dd>
          </div>
        ))}
      </dl>
      <button className="button primary" onClick={() => void request('toast:choosePng', undefined)}>
        {t('pngOffer.accept')}
      </button>
    </section>
  );
}
