import { withMarksAdded } from '../../../../core/guide/edits.ts';
import { formatOfGuide } from '../../../../core/guide/formats.ts';
import type { ScriptGuide } from '../../../../core/ipc/scripts.ts';
import { done, isDoneOrThrow } from '../../../../core/result.ts';
import { NO_HOST, type Action } from '../../services/delivery/action.ts';
import { keptIn } from '../../services/delivery/delivery.ts';
import type { Needs } from '../../services/index.ts';
import { Painter } from '../../services/release/painter.ts';
import { chosenPaper } from '../../shell/paper.ts';
import { Page } from '../../shell/page.ts';
import type { GuideWork } from './parts.ts';
import { boxesForSecrets } from './search.ts';

/** Writes the file that a command asked for, once the steps are `described`. A failure leaves the draft. */
export async function writeForScript(
  services: Needs<'delivery' | 'gate' | 'recognition' | 'settings' | 'state'>,
  { guide, draft }: GuideWork,
  described: Promise<void>,
  { path, keepsSecrets }: ScriptGuide,
): Promise<void> {
  const { delivery, gate, settings } = services;
  const format = formatOfGuide(path)!;
  const painter = new Painter();
  const page = new Page('painter', {}, painter.handlers);
  painter.use(page);
  const released = await described
    .then(async () => {
      if (keepsSecrets) for (const { id } of guide.document.steps) guide.snipOf(id).snip.skipSearch();
      // A search that failed gets a second try, whose failure names the cause.
      for (const { id } of gate.stepsOwingSearch(guide)) {
        const boxes = await boxesForSecrets(services, guide.snipOf(id));
        guide.propose(withMarksAdded(guide.document, { [id]: boxes }));
      }
      return gate.guide(guide, format, painter);
    })
    .finally(page.close);
  const run: Action = async () => {
    await released.files.write(path, format, chosenPaper(settings.now.paper));
    return done({ savedAs: path });
  };
  const result = await delivery.deliverFile(released, [{ name: '--output', run }], NO_HOST);
  if (isDoneOrThrow(result)) await keptIn(result.value);
  await draft.remove().finally(() => draft.close());
}
