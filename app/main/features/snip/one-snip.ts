import { bareDocument } from '../../../../core/document/document.ts';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import type { Painted } from '../../../../core/ipc/snip.ts';
import { msg } from '../../../../core/language/message.ts';
import { union } from '../../../../core/pixels/geometry.ts';
import { CANCELLED, done, failed, type Result } from '../../../../core/result.ts';
import { NO_HOST, type ActionChoice, type Delivered, type Host } from '../../services/delivery/action.ts';
import { savedPathIn } from '../../services/delivery/delivery.ts';
import type { Needs } from '../../services/index.ts';
import { originOn, sourceOf, type FrozenDesktop } from '../../services/screen/frozen-desktop.ts';
import { visibleOrigin } from '../../services/release/gate.ts';
import { newSnip, type Snip } from '../../services/capture/snip.ts';
import type { Mode, Modes, Opening, WholePicture } from '../../services/taking/mode.ts';
import type { Asked, OpenOverlay, OverlayTask } from '../../services/taking/overlay.ts';
import type { FinishedSnip, SnipRequest } from '../../services/taking/request.ts';
import { openingOn } from './area.ts';
import { actionsAfterCapture, endingFor, purposeOf } from './ending.ts';
import { offerIfMonitorWent } from './lost-monitor.ts';
import type { Progress } from './progress.ts';

const unmarked = ({ document }: Snip): Painted => ({ document, patches: [] });

export interface FlowParts extends Needs<'delivery' | 'screens' | 'settings' | 'state' | 'toasts'> {
  readonly modes: Modes;
  /** Tells that an overlay is likely to open soon. */
  readonly expectOverlay?: () => void;
  readonly openOverlay: (task: OverlayTask) => OpenOverlay;
}

/** A selection that the overlay is no longer needed for. */
interface Settled {
  readonly snip: Snip;
  readonly receipts: readonly Delivered[];
  /** The mode that goes on from it. */
  readonly next?: Mode;
}

/** Takes and delivers one snip. */
export class OneSnip {
  overlay: OpenOverlay | null = null;

  constructor(
    private readonly parts: FlowParts,
    private readonly progress: Progress,
    private readonly request: SnipRequest,
  ) {}

  async run(): Promise<Result<FinishedSnip>> {
    const { modes, screens, state, delivery } = this.parts;
    const { mode, script, signal = script?.signal } = this.request;
    this.progress.enter('take');
    const unavailable = await screens.whyUnavailable(mode);
    if (unavailable) return failed(new ExplainedError(unavailable));
    const desktop = this.request.desktop ?? (await this.freeze(signal));
    if (!desktop) return CANCELLED;
    const opening =
      (await modes[mode].open?.(desktop)) ?? openingOn(desktop, script?.area, state.now.lastRegion);
    if ('snip' in opening) return this.deliverWhole(opening);

    const settled = await this.select(opening);
    if (settled.outcome !== 'done') return settled;
    const { snip, receipts, next } = settled.value;
    const area = snip.document.crop;
    if (opening.isRegion) state.remember({ lastRegion: area });
    delivery.announce(receipts);
    if (!next?.takeFrom) return done({ area, savedAs: savedPathIn(receipts) });

    this.progress.enter('take', 'mode');
    snip.origin = visibleOrigin(snip.origin, snip.document);
    const taken = await next.takeFrom(snip);
    if (taken.outcome !== 'done') return taken;
    return taken.value ? this.deliverWhole(taken.value) : done({ area });
  }

  /** Null when the user does not allow it. */
  private async freeze(signal?: AbortSignal): Promise<FrozenDesktop | null> {
    const { screens } = this.parts;
    if (!(await screens.getConsent(() => this.progress.enter('take', 'dialog'), signal))) return null;
    this.progress.enter('take');
    const { script } = this.request;
    if (!(script?.area && script.acceptOnSelect)) this.parts.expectOverlay?.();
    return screens.freeze(signal);
  }

  private async select({ desktop, selection }: Opening): Promise<Result<Settled>> {
    const { script, signal = script?.signal } = this.request;
    const purpose = purposeOf(this.request, this.parts.settings.now.afterCapture);
    const area = selection ?? union(desktop.pictures.map(({ monitor }) => monitor.bounds));
    const snip = newSnip(sourceOf(desktop), bareDocument(area), originOn(desktop, area));
    const task = { ...purpose, desktop, snip, selection, signal };
    if (!purpose.acceptOnSelect || !selection) return this.selectInOverlay(task);
    // With no overlay there is nobody to check what a search has found.
    if (script) snip.skipSearch();
    const unseen = await this.settle('accept', task, unmarked(snip), NO_HOST);
    // A script gets its error; a person gets the overlay, to keep the snip another way.
    if (unseen.outcome !== 'failed' || script) return unseen;
    return this.selectInOverlay({ ...task, problem: reasonOf(unseen.error) });
  }

  /** The overlay stays, or comes back, until a choice has succeeded, so a failure never costs the snip. */
  private async selectInOverlay(task: OverlayTask): Promise<Result<Settled>> {
    const overlay = (this.overlay = this.parts.openOverlay(task));
    try {
      for (;;) {
        this.progress.enter('take', 'overlay');
        const choice = await overlay.nextChoice();
        if (choice.outcome === 'cancelled') offerIfMonitorWent(this.parts, task.desktop, task.snip);
        if (choice.outcome !== 'done') return choice;
        const { asked, painted, answer } = choice.value;
        const result = await this.settle(asked, task, painted, overlay);
        answer(result);
        if (result.outcome === 'done') return result;
      }
    } finally {
      this.overlay = null;
      overlay.close();
    }
  }

  private async settle(
    asked: Asked,
    { desktop, snip }: OverlayTask,
    painted: Painted,
    host: Host,
  ): Promise<Result<Settled>> {
    snip.propose(painted.document);
    snip.origin = originOn(desktop, painted.document.crop);
    const ending = endingFor(this.request, asked, this.parts.settings.now.afterCapture);
    if ('refusal' in ending) return failed(new ExplainedError(ending.refusal));
    if ('mode' in ending) {
      const unavailable = await this.parts.screens.whyUnavailable(ending.mode);
      return unavailable
        ? failed(new ExplainedError(unavailable))
        : done({ snip, receipts: [], next: this.parts.modes[ending.mode] });
    }
    const delivered = await this.deliver(snip, painted, ending.actions, host);
    return delivered.outcome === 'done' ? done({ snip, receipts: delivered.value }) : delivered;
  }

  /** Whatever goes wrong, the picture ends up in the editor. */
  private async deliverWhole({ snip, warning }: WholePicture): Promise<Result<FinishedSnip>> {
    const { delivery, settings, toasts } = this.parts;
    // Marks need a page to paint them, and boxes that were carried over deserve a look.
    const needsEditor = warning || snip.document.annotations.length > 0;
    const actions = needsEditor ? (['edit'] as const) : actionsAfterCapture(settings.now.afterCapture);
    let result = await this.deliver(snip, unmarked(snip), actions, NO_HOST);
    if (result.outcome === 'failed' && !actions.includes('edit')) {
      toasts.problem(msg('problem.snipUnfinished'), result.error);
      result = await this.deliver(snip, unmarked(snip), ['edit'], NO_HOST);
    }
    if (result.outcome !== 'done') return result;
    delivery.announce([...result.value, { toast: warning }]);
    return done({ area: snip.document.crop, savedAs: savedPathIn(result.value) });
  }

  private deliver(
    snip: Snip,
    painted: Painted,
    actions: readonly ActionChoice[],
    host: Host,
  ): Promise<Result<Delivered[]>> {
    const makeWayForDialog: Host['makeWayForDialog'] = () => {
      this.progress.enter('deliver', 'dialog');
      return host.makeWayForDialog();
    };
    this.progress.enter('deliver');
    return this.parts.delivery.deliverSnip(snip, painted, actions, { makeWayForDialog });
  }
}
