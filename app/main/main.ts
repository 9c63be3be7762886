import { app, BrowserWindow, nativeTheme } from 'electron';
import { msg } from '../../core/language/message.ts';
import { isDoneOrThrow } from '../../core/result.ts';
import { isOwnAction, type OwnActionId } from '../../core/tables/actions.ts';
import type { ModeId } from '../../core/tables/modes.ts';
import { nameDialogs, watchSnippingTool } from '../../native/index.ts';
import { logFile, userDataFolder } from '../channel/address.ts';
import { connectToApp } from '../channel/client.ts';
import { checkAppFolders } from '../channel/start.ts';
import { sweepTemporaryFiles } from '../files/write.ts';
import { copyAction } from './features/copy/action.ts';
import { Editors } from './features/editor/editors.ts';
import { GuideTaker } from './features/guide/taker.ts';
import { TextIndex } from './features/history/text-index.ts';
import { openHistory } from './features/history/window.ts';
import { greet } from './features/home/greeting.ts';
import { watchForHdr } from './features/home/hdr.ts';
import { Home } from './features/home/window.ts';
import { IdleQuitter } from './features/idle/quitter.ts';
import { Overlay } from './features/overlay/overlay.ts';
import { Pins } from './features/pin/pins.ts';
import { printActions } from './features/print/actions.ts';
import { textMode } from './features/recognition/text-mode.ts';
import { ClipCommands } from './features/recording/files/commands.ts';
import { Recorder } from './features/recording/recorder.ts';
import { saveActions } from './features/save/actions.ts';
import { serveScripts } from './features/scripts/serve.ts';
import { scrollingMode } from './features/scrolling/mode.ts';
import { SelfTestHost } from './features/self-test/host.ts';
import { openSettings } from './features/settings/window.ts';
import { shareActions } from './features/share/actions.ts';
import { activeWindowMode } from './features/snip/active-window.ts';
import { areaMode } from './features/snip/area.ts';
import { SnipFlow } from './features/snip/flow.ts';
import { TrayIcon } from './features/tray/tray.ts';
import { screenScaleOf } from './services/capture/screen-scale.ts';
import { Clipboard } from './services/clipboard.ts';
import type { AppCommands } from './services/commands.ts';
import { countDown } from './services/countdown.ts';
import type { Actions } from './services/delivery/action.ts';
import { Delivery } from './services/delivery/delivery.ts';
import { DesktopKeys } from './services/desktop-keys.ts';
import { editableFileOpener, type OpenIfKnown } from './services/editable-files.ts';
import { exitAfterFailedStart } from './services/failed-start.ts';
import { watchForFaults } from './services/faults.ts';
import { EntryFolder } from './services/entries/folder.ts';
import { Shelf } from './services/history/shelf.ts';
import { History } from './services/history/store.ts';
import { Hotkeys } from './services/hotkeys.ts';
import type { Needs, Services } from './services/index.ts';
import { Languages } from './services/language.ts';
import { openLog, type Log } from './services/log.ts';
import { Recognition } from './services/recognition.ts';
import { Gate } from './services/release/gate.ts';
import { Saving } from './services/saving.ts';
import { Screens } from './services/screen/screens.ts';
import { SettingsStore } from './services/settings/store.ts';
import { StateStore } from './services/state.ts';
import type { Modes } from './services/taking/mode.ts';
import { Toasts } from './services/toasts.ts';
import { UnfinishedWork } from './services/work-queue.ts';
import { onDisplayChange } from './shell/displays.ts';
import { asTask } from './shell/event-loop.ts';
import { canExcludeFromCaptures } from './shell/floating.ts';
import { SingleWindow } from './shell/framed.ts';
import { openGrabber } from './shell/key-grabber.ts';
import { finishBeforeQuitting, prepareElectron } from './shell/lifecycle.ts';
import { BACKGROUND } from './shell/login.ts';
import { addAppToMenu } from './shell/menu-entries.ts';
import { setMacMenu } from './shell/menus.ts';
import { userDataFile } from './shell/paths.ts';
import { confineSession } from './shell/security.ts';

async function buildServices(
  { log, toasts }: Needs<'log' | 'toasts'>,
  actions: () => Actions,
): Promise<Services> {
  const work = new UnfinishedWork();
  const state = new StateStore(userDataFile('state.json'), work.newQueue(), log);
  const settings = new SettingsStore(userDataFile('settings.json'), work.newQueue(), log);
  const languages = new Languages(log);
  settings.follow(['language'], ({ language }) => languages.apply(language));
  const hotkeys = new Hotkeys(await openGrabber(), settings.now.hotkeys, await watchSnippingTool());
  const clipboard = new Clipboard();
  const screens = new Screens(settings, state);
  const desktopKeys = new DesktopKeys({ hotkeys, log, screens, settings, state });
  const saving = new Saving(settings, toasts);
  const recognition = new Recognition(settings, clipboard);
  const history = new History(
    new EntryFolder(userDataFile('history')),
    work.newQueue(),
    settings,
    toasts,
    log,
  );
  const shelf = (name: string): Shelf =>
    new Shelf(new EntryFolder(userDataFile(name)), work.newQueue(), settings, log);
  const gate = new Gate(settings, screenScaleOf);
  const delivery = new Delivery(actions, gate, history, toasts, log);

  settings.follow(['theme'], ({ theme }) => (nativeTheme.themeSource = theme));
  settings.follow(['hotkeys', 'ownActions'], (now) => hotkeys.bind(now.hotkeys, now.ownActions));
  screens.keepOutOfSnips(toasts);
  history.sweep();
  app.once('will-quit', () => history.sweep());
  finishBeforeQuitting(work);
  return {
    log,
    toasts,
    state,
    settings,
    languages,
    hotkeys,
    desktopKeys,
    clipboard,
    screens,
    saving,
    recognition,
    gate,
    history,
    unfinishedShelf: shelf('unfinished'),
    pinShelf: shelf('pins'),
    delivery,
  };
}

const fillModes = (services: Services, recorder: Recorder, taker: GuideTaker): Modes => ({
  region: {},
  allScreens: areaMode(services, 'all'),
  lastRegion: areaMode(services, 'last'),
  activeWindow: activeWindowMode(services),
  scrolling: scrollingMode(services),
  text: textMode(services),
  record: recorder.mode,
  guide: taker.mode,
});

function fillActions(
  services: Services,
  editors: Editors,
  pins: Pins,
  recorder: Recorder,
  taker: GuideTaker,
): Actions {
  const share = shareActions(services);
  return {
    copy: copyAction(services, share.copyFile),
    pin: pins.action,
    edit: { picture: editors.action, file: recorder.reviews.action, guide: taker.guides.action },
    ...saveActions(services),
    ...printActions(services),
    ...share,
  };
}

function buildCommands(
  services: Services,
  flow: SnipFlow,
  editors: Editors,
  recorder: Recorder,
  taker: GuideTaker,
  pins: Pins,
  idle: IdleQuitter,
): AppCommands {
  const { saving, screens, toasts } = services;
  async function capture(mode: ModeId, delayMs: number, action?: OwnActionId): Promise<void> {
    if (mode === 'record' && recorder.stop()) return;
    if (mode === 'guide' && taker.handleCommand('stop')) return;
    if (mode === 'region' && !action && taker.handleCommand('add')) return;
    if (await countDown(toasts, delayMs)) isDoneOrThrow(await flow.start(mode, action));
  }
  const commands: AppCommands = {
    capture: (mode, delayMs = 0) => toasts.ifFails(msg('problem.snipFailed'), capture(mode, delayMs)),
    captureFor: (action) => toasts.ifFails(msg('problem.snipFailed'), capture('region', 0, action)),
    editFile: () => toasts.ifFails(msg('problem.nothingToEdit'), idle.during(editors.chooseFile())),
    editClipboard: () => toasts.ifFails(msg('problem.nothingToEdit'), editors.openClipboard()),
    pinClipboard: () => toasts.ifFails(msg('problem.nothingToPin'), pins.pinClipboard()),
    openFolder: () => toasts.ifFails(msg('problem.folderNotOpened'), saving.openFolder()),
    makeGuide: (ids) => taker.guides.openSnips(ids),
    showHistory: () => void history.show(),
    showSettings: (section) =>
      void settings.show((page) => section && page.send('settings:section', section)),
    showHome: () => void home.show(),
    quit: () =>
      void editors
        .closeAll()
        .then(
          (closed) => closed && void Promise.all([recorder.finish(), taker.finish()]).then(() => app.quit()),
        ),
  };
  const history = new SingleWindow(() => openHistory(services, commands));
  const settings = new SingleWindow(() => openSettings(services, commands));
  const home = new Home(services, commands, recorder, taker);
  screens.keepOutOfSnips(home);
  return commands;
}

async function start(early: Needs<'log' | 'toasts'>): Promise<void> {
  await app.whenReady();
  const grants = confineSession();
  app.dock?.hide();
  await nameDialogs(app.name.toLowerCase(), app.name);
  await addAppToMenu().catch((error: unknown) => early.log('The menu entry could not be written', error));

  const services: Services = await buildServices(early, () => actions);
  const { hotkeys, log, saving, screens, toasts } = services;
  const openIfEditable = editableFileOpener({
    snip: (container, name) => editors.openEditable(container, name),
    recording: (container) => recorder.reviews.openEditable(container),
    guide: (container) => taker.guides.openEditable(container),
  });
  const openIfKnown: OpenIfKnown = async (name, file) =>
    (await openIfEditable(name, file)) || recorder.reviews.openIfClip(name, file);
  const editors: Editors = new Editors(services, openIfKnown);
  const pins = new Pins(services);
  const recorder: Recorder = new Recorder({ ...services, grants, openIfKnown });
  const taker: GuideTaker = new GuideTaker({ ...services, openIfKnown }, () => flow);
  const actions = fillActions(services, editors, pins, recorder, taker);
  const overlay = new Overlay(services);
  const flow: SnipFlow = new SnipFlow({
    ...services,
    modes: fillModes(services, recorder, taker),
    expectOverlay: overlay.expect,
    openOverlay: overlay.open,
    onOverlayShown: (listener) => overlay.shown.add(listener),
  });
  watchForHdr(services, () => !flow.isIdle || recorder.phase !== 'idle' || taker.isTaking);
  const isBusy = (): boolean =>
    !flow.isIdle ||
    recorder.phase !== 'idle' ||
    taker.isBusy ||
    services.history.folder.hasFreshOutgoing ||
    BrowserWindow.getAllWindows().length > overlay.windowCount + Number(editors.hasWaitingWindow);
  const idle = new IdleQuitter(services, isBusy, () => commands.quit());
  const commands: AppCommands = buildCommands(services, flow, editors, recorder, taker, pins, idle);
  const tray = new TrayIcon(services, commands, recorder, pins, taker);
  const textIndex = new TextIndex(services);

  screens.keepOutOfSnips(overlay);
  screens.keepOutOfSnips(tray);
  const { progress } = flow;
  toasts.keepCardsBack(() => progress.phase !== 'idle' && progress.attention !== 'dialog', progress.changes);
  toasts.keepCardsBack(() => recorder.phase !== 'idle' && !canExcludeFromCaptures(), recorder.changes);
  toasts.keepCardsBack(() => taker.isTaking, taker.changes);
  hotkeys.presses.add((target) =>
    isOwnAction(target) ? commands.captureFor(target) : commands.capture(target),
  );
  services.desktopKeys.resume();
  flow.idle.add(() => overlay.restSoon());
  overlay.warmed.add(editors.warm);
  const warm = (): void => toasts.ifFails(msg('screens.cannotCapture'), overlay.warm());
  warm();
  onDisplayChange(warm);
  app.on(
    'second-instance',
    asTask((_event, args: string[]) => args.includes(BACKGROUND) || commands.showHome()),
  );
  // On macOS, opening the app again starts no second one.
  app.on(
    'activate',
    asTask(() => commands.showHome()),
  );
  setMacMenu(() => commands.quit());
  app.once('before-quit', () => {
    // By now the quit cannot be held up: `commands.quit` asks about unsaved work beforehand.
    toasts.close();
    editors.leaveAll();
    pins.leaveAll();
    void recorder.finish();
    void taker.finish();
    overlay.close();
    textIndex.stop();
    screens.close();
    hotkeys.close();
    tray.remove();
  });

  toasts.ifFails(msg('problem.editorNotOpened'), editors.unfinished.offerLeft());
  toasts.ifFails(msg('problem.nothingToPin'), pins.bringBack(flow));
  await serveScripts(services, {
    takeSnip: flow.run,
    whileServing: idle.during,
    openFile: (path) => editors.openFile(path),
    closeEditors: () => editors.closeAll(),
    commands,
    record: (request, gone) => recorder.recordForScript(request, gone, flow.run),
    stopRecording: () => recorder.stopAndWait(),
    guides: taker,
    clips: new ClipCommands(services),
    selfTest: new SelfTestHost(services, flow, recorder, () => commands.quit()).answer,
  });
  void log(`Started ${app.getVersion()} on ${process.platform}, Electron ${process.versions.electron}`);
  greet(services, commands);
  void recorder.offerUnsaved();
  void taker.guides.offerUnsaved();
  for (const folder of [app.getPath('userData'), saving.folder]) void sweepTemporaryFiles(folder);
}

async function startOrGiveWay(log: Log): Promise<void> {
  try {
    checkAppFolders(userDataFolder());
  } catch (error) {
    // An app that runs already is still shown, whatever has become of its disk.
    if (!(await connectToApp(userDataFolder()))) throw error;
  }
  if (!app.requestSingleInstanceLock()) return app.quit();
  const toasts = new Toasts(log);
  watchForFaults(log, toasts);
  prepareElectron();
  await start({ log, toasts });
}

const log = openLog(logFile(userDataFolder()));
startOrGiveWay(log).catch((error: unknown) => exitAfterFailedStart(error, log));
