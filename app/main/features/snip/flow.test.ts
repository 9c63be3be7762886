import { setImmediate as settled } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../../../../core/deferred.ts';
import { bareDocument } from '../../../../core/document/document.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import { verbatim } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import { crop } from '../../../../core/pixels/bitmap.ts';
import { CANCELLED, done } from '../../../../core/result.ts';
import { ACTION_IDS } from '../../../../core/tables/actions.ts';
import { countDifferences, noise } from '../../../../e2e/support/pictures/pictures.ts';
import { Delivery } from '../../services/delivery/delivery.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import { Gate, SearchOwed } from '../../services/release/gate.ts';
import { areaMode } from './area.ts';
import { SnipFlow } from './flow.ts';

const SCREEN = { x: 0, y: 0, width: 40, height: 30 };
const AREA = { x: 5, y: 6, width: 10, height: 8 };
const WALLPAPER = noise(SCREEN, 1);
const LONG_PAGE = noise({ width: 10, height: 90 }, 2);

/** The real flow, renderer and delivery, between a stand-in desktop and actions that only note their calls. */
function build(afterCapture = 'annotate') {
  const events = [];
  const monitor = { name: 'one', bounds: SCREEN, primary: true };
  const actions = Object.fromEntries(
    ACTION_IDS.map((id) => [
      id,
      vi.fn(async () => {
        events.push(id);
        const window = {
          show: async () => events.push(`${id} shows`),
          close: () => events.push(`${id} closes`),
        };
        return done({ window });
      }),
    ]),
  );
  const overlay = {
    tasks: [],
    waiting: null,
    raise: vi.fn(),
    makeWayForDialog: () => void events.push('overlay hides'),
    nextChoice: () => (overlay.waiting = deferred()).promise,
    close: () => events.push('overlay closes'),
  };
  const [history, log] = [{ keep: vi.fn() }, vi.fn()];
  const toasts = { show: vi.fn(), problem: vi.fn(), ifFails: vi.fn() };
  const state = { now: { lastRegion: null }, remember: (change) => Object.assign(state.now, change) };
  const screens = {
    freeze: vi.fn(async () => ({
      pictures: [{ monitor, bitmap: WALLPAPER }],
      windows: [],
      pointer: AREA,
      takenAt: new Date(),
    })),
    whyUnavailable: vi.fn(async () => null),
    getConsent: vi.fn(async () => true),
    capture: async () => ({ monitors: async () => [monitor] }),
  };
  const scrolling = {
    takeFrom: vi.fn(async ({ origin }) => done({ snip: snipOfPicture(LONG_PAGE, origin) })),
  };
  const settings = { now: { afterCapture } };
  const gate = new Gate(settings, () => 1);
  const flow = new SnipFlow({
    delivery: new Delivery(
      () => ({ ...actions, edit: { picture: actions.edit } }),
      gate,
      history,
      toasts,
      log,
    ),
    settings,
    modes: { region: {}, allScreens: areaMode({ state }, 'all'), scrolling },
    openOverlay: (task) => (overlay.tasks.push(task), overlay),
    hotkeys: { borrow: () => null },
    onOverlayShown: () => () => undefined,
    screens,
    state,
    toasts,
  });
  async function choose(asked, area = AREA) {
    await settled();
    const answer = deferred();
    overlay.waiting.resolve(
      done({ asked, painted: { document: bareDocument(area), patches: [] }, answer: answer.resolve }),
    );
    return answer.promise;
  }
  const script = (options) =>
    flow.run({
      mode: 'region',
      script: { acceptOnSelect: false, actions: null, signal: new AbortController().signal, ...options },
    });
  return { flow, events, actions, overlay, history, log, toasts, state, screens, scrolling, choose, script };
}

describe('a snip from a hotkey', () => {
  test('is taken, rendered and delivered, and shows nothing until the overlay has closed', async () => {
    const { flow, events, actions, history, state, choose } = build();
    const phases = [];
    flow.progress.changes.add(
      () => phases.at(-1) === flow.progress.phase || phases.push(flow.progress.phase),
    );
    const snip = flow.start('region');
    await choose({ action: 'pin' });
    expect(await snip).toEqual(done({ area: AREA }));
    expect(phases).toEqual(['take', 'deliver', 'idle']);
    expect(events).toEqual(['pin', 'overlay closes', 'pin shows']);
    const [flat] = actions.pin.mock.calls[0];
    expect(Object.keys(flat).sort()).toEqual(['hidesMore', 'id', 'kind', 'origin', 'picture', 'place']);
    expect(countDifferences(flat.picture, crop(WALLPAPER, AREA))).toBe(0);
    expect(history.keep.mock.calls.map(([{ id }]) => id)).toEqual([flat.id]);
    expect(state.now.lastRegion).toEqual(AREA);
  });

  test('freezes nothing for a mode that the desktop lacks, or without consent', async () => {
    const { flow, screens } = build();
    screens.whyUnavailable.mockResolvedValueOnce(verbatim('No stream.'));
    expect(await flow.start('scrolling')).toEqual({
      outcome: 'failed',
      error: new ExplainedError(verbatim('No stream.')),
    });
    screens.getConsent.mockResolvedValueOnce(false);
    expect(await flow.start('region')).toEqual(CANCELLED);
    expect(screens.freeze).not.toHaveBeenCalled();
  });

  test('stays in the overlay when an action fails, is backed out of, or the crop is impossible', async () => {
    const { flow, events, actions, history, log, choose } = build();
    const error = new Error('full');
    actions.save.mockRejectedValue(error);
    actions.print.mockResolvedValue(CANCELLED);
    const snip = flow.start('region');
    expect(await choose({ action: 'save' })).toEqual({ outcome: 'failed', error });
    expect(await choose({ action: 'print' })).toEqual(CANCELLED);
    expect((await choose({ action: 'copy' }, { ...AREA, width: 99 })).outcome).toBe('failed');
    expect([events, history.keep.mock.calls]).toEqual([[], []]);
    expect(log.mock.calls).toEqual([['The action save failed', error]]);
    await choose({ action: 'copy' });
    expect((await snip).outcome).toBe('done');
  });

  test('that owes a search runs no action, until the search has seen all that it shows', async () => {
    const { flow, events, overlay, history, choose } = build(['hideSecrets', 'copy']);
    const snip = flow.start('region');
    for (const asked of ['accept', ...ACTION_IDS.filter((id) => id !== 'edit').map((action) => ({ action }))])
      expect((await choose(asked)).error).toBeInstanceOf(SearchOwed);
    overlay.tasks[0].snip.noteSearch(bareDocument(AREA), []);
    expect((await choose('accept', { ...AREA, width: 11 })).error).toBeInstanceOf(SearchOwed);
    expect([events, history.keep.mock.calls]).toEqual([[], []]);
    await choose('accept', { ...AREA, width: 9 });
    expect([(await snip).outcome, events[0]]).toEqual(['done', 'copy']);
  });

  test('leaves nothing when it is cancelled', async () => {
    const { flow, events, overlay, state } = build();
    const snip = flow.start('region');
    await settled();
    overlay.waiting.resolve(CANCELLED);
    expect(await snip).toEqual(CANCELLED);
    expect([events, state.now.lastRegion, flow.isIdle]).toEqual([['overlay closes'], null, true]);
  });

  test('that only goes to the editor is not in the history yet', async () => {
    const { flow, actions, history, choose } = build();
    await Promise.all([flow.start('region'), choose({ action: 'edit' })]);
    expect(actions.edit.mock.calls[0][0].document.crop).toEqual(AREA);
    expect(history.keep).not.toHaveBeenCalled();
  });

  test('needs no overlay when it is saved at once, unless the save fails', async () => {
    const { flow, actions, overlay, state } = build('save');
    expect(await flow.start('allScreens')).toEqual(done({ area: SCREEN }));
    expect([overlay.tasks, state.now.lastRegion]).toEqual([[], null]);
    actions.save.mockRejectedValue(new Error('The disk is full.'));
    void flow.start('allScreens');
    await settled();
    expect(overlay.tasks).toMatchObject([{ selection: SCREEN, problem: verbatim('The disk is full.') }]);
  });

  test('that cannot be taken fails, and the next one runs', async () => {
    const { flow, screens } = build('copy');
    screens.freeze.mockRejectedValueOnce(new Error('no screen'));
    expect((await flow.start('allScreens')).outcome).toBe('failed');
    expect((await flow.start('allScreens')).outcome).toBe('done');
  });
});

describe('a mode that goes on from the selection', () => {
  test('starts on Enter once the overlay has closed, and its picture goes to the editor', async () => {
    const { flow, events, actions, choose } = build();
    await Promise.all([flow.start('scrolling'), choose('accept')]);
    expect(events).toEqual(['overlay closes', 'edit', 'edit shows']);
    expect(actions.edit.mock.calls[0][0].source[0].bitmap).toBe(LONG_PAGE);
  });

  test('loses nothing when its picture cannot be saved', async () => {
    const { flow, events, actions, toasts, choose } = build('save');
    actions.save.mockRejectedValue(new Error('full'));
    await Promise.all([flow.start('region'), choose({ mode: 'scrolling' })]);
    expect(events).toContain('edit shows');
    expect(toasts.problem).toHaveBeenCalledOnce();
  });
});

describe('a second hotkey', () => {
  test('brings the overlay forward, however early it comes', async () => {
    const { flow, overlay, screens } = build();
    void flow.start('region');
    expect(await flow.start('region')).toEqual(CANCELLED);
    expect(overlay.raise).toHaveBeenCalledOnce();
    expect(screens.freeze).toHaveBeenCalledOnce();
  });

  test('points to an open dialog', async () => {
    const { flow, actions, toasts, choose } = build();
    actions.saveAs.mockImplementation((_snip, host) => (host.makeWayForDialog(), deferred().promise));
    void flow.start('region');
    void choose({ action: 'saveAs' });
    await vi.waitUntil(() => actions.saveAs.mock.calls.length > 0);
    await flow.start('region');
    expect(toasts.show.mock.calls.map(([{ title }]) => english(title))).toEqual([
      'Another snip is under way',
    ]);
  });

  test('waits for a save that is still being written', async () => {
    const { flow, actions } = build('save');
    const writing = deferred();
    actions.save.mockReturnValueOnce(writing.promise);
    const snips = [flow.start('allScreens'), flow.start('allScreens')];
    await settled();
    expect(actions.save).toHaveBeenCalledOnce();
    writing.resolve(done({}));
    expect(await Promise.all(snips)).toMatchObject([{ outcome: 'done' }, { outcome: 'done' }]);
  });
});

describe('a script', () => {
  test('whose later action fails closes the window of an earlier one', async () => {
    const { events, history, script } = build();
    const unwritable = { name: '--path', run: () => Promise.reject(new Error('read-only')) };
    const result = await script({ area: 'all', acceptOnSelect: true, actions: ['pin', unwritable] });
    expect([result.outcome, events]).toEqual(['failed', ['pin', 'pin closes']]);
    expect(history.keep).not.toHaveBeenCalled();
  });

  test.each([
    [null, 'accept', ['copy']],
    [null, { action: 'copy' }, ['copy']],
    [['pin'], 'accept', ['pin']],
    [[], 'accept', []],
    [[], { action: 'copy' }, ['copy']],
    [['copy'], { action: 'save' }, ['save', 'copy']],
    [['pin'], { action: 'pin' }, ['pin']],
  ])('with the actions %j, on %j, runs %j', async (actions, asked, expected) => {
    const { events, choose, script } = build();
    await Promise.all([script({ actions }), choose(asked)]);
    expect(events.filter((event) => ACTION_IDS.includes(event))).toEqual(expected);
  });

  test('that waits for the snip refuses what would outlast the overlay, and so does a second script', async () => {
    const { choose, script } = build();
    void script({ actions: ['copy'] });
    for (const asked of [{ action: 'edit' }, { mode: 'scrolling' }])
      expect((await choose(asked)).error.message).toContain('A script is waiting');
    await settled();
    expect((await script({})).error.message).toBe('Another snip is under way.');
  });

  test('started together with others gets its own picture', async () => {
    const { script } = build();
    const results = await Promise.all([AREA, SCREEN].map((area) => script({ area, acceptOnSelect: true })));
    expect(results).toEqual([done({ area: AREA }), done({ area: SCREEN })]);
  });
});
