import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crop, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { bottom, right, union, type Rect } from '../../../core/pixels/geometry.ts';
import { Connection } from '../../../native/x11/protocol/connection.ts';
import { busConfig, OPENBOX_CONFIG, xorgConfig } from './desktop-config.ts';
import { readPicture } from '../pictures/pictures.ts';
import { end, firstLine, outputOf, spawnTied, type RunOptions } from '../system/processes.ts';

export interface MonitorSpec extends Rect {
  readonly primary?: boolean;
}

export interface DesktopOptions {
  /** 1280 by 720 at depth 24 unless given. */
  readonly width?: number;
  readonly height?: number;
  readonly depth?: number;
  /** Runs Xorg's dummy driver in place of Xvfb. The outputs are named DUMMY0, DUMMY1 and so on. */
  readonly monitors?: readonly MonitorSpec[];
  readonly windowManager?: boolean;
  readonly serverArgs?: readonly string[];
}

/** What would tie a program to the desktop of the person who runs the tests. */
const HOST_VARIABLES =
  /^(LC_|LANGUAGE$|XDG_|WAYLAND_|DBUS_|GNOME_|KDE_|GDK_|GTK_|DESKTOP_|XAUTHORITY$|SESSION_MANAGER$)/;

/** Debian's `Xorg` command is a wrapper that admits console users only. */
const XORG = existsSync('/usr/lib/xorg/Xorg') ? '/usr/lib/xorg/Xorg' : 'Xorg';

function privateEnvironment(home: string): Record<string, string> {
  const folders = {
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_DATA_HOME: join(home, '.local/share'),
    XDG_STATE_HOME: join(home, '.local/state'),
    XDG_RUNTIME_DIR: join(home, '.run'),
  };
  for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true, mode: 0o700 });
  const env: Record<string, string> = { ...folders, XDG_SESSION_TYPE: 'x11', NO_AT_BRIDGE: '1' };
  for (const [name, value] of Object.entries(process.env)) {
    if (value !== undefined && !HOST_VARIABLES.test(name)) env[name] = value;
  }
  // The tests find things by their English names.
  return { ...env, HOME: home, LANG: 'C.UTF-8' };
}

/** A private X11 desktop: server, session bus, window manager and home folder. */
class Desktop {
  readonly home = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  /** The whole environment for a program on this desktop. */
  readonly env = privateEnvironment(this.home);
  serverPid: number | undefined;
  windowManager: ChildProcess | undefined;
  private readonly children = new Set<ChildProcess>();
  private readonly modes = new Set<string>();
  private outputsInUse = 1;
  private connection: Connection | undefined;
  // Its input closes on stop(), and just as well when this process is killed.
  private readonly sweeper = spawn(
    'sh',
    ['-c', 'read _; rm -rf "$0" || { sleep 1; rm -rf "$0"; }', this.home],
    {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    },
  );
  private readonly swept = once(this.sweeper, 'exit');

  /** A line to the X server, for what is asked too often to start a program for. */
  get x(): Connection {
    return (this.connection ??= new Connection(this.env.DISPLAY));
  }

  /** Starts a program that `stop` will end. Its output can be listened to, and is dropped otherwise. */
  spawn(command: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): ChildProcess {
    const child = spawnTied(command, args, { ...this.env, ...env });
    child.stdout?.resume();
    child.stderr?.resume();
    this.children.add(child);
    return child.once('exit', () => this.children.delete(child));
  }

  /** Runs a program to its end and gives its standard output. Rejects when it fails. */
  run(command: string, args: readonly string[] = [], options: RunOptions = {}): Promise<Buffer> {
    return outputOf(this.spawn(command, args, options.env), options.input);
  }

  async xdotool(...args: (string | number)[]): Promise<string> {
    return String(await this.run('xdotool', args.map(String))).trim();
  }

  /** Tiles the root window with it, unscaled, from the top left corner. */
  async setWallpaper(bitmap: Bitmap): Promise<void> {
    const path = join(this.home, '.run/wallpaper.ppm');
    const from = ['-size', `${bitmap.width}x${bitmap.height}`, '-depth', '8', 'rgba:-'];
    await this.run('convert', [...from, path], { input: toRgba(bitmap).data });
    await this.run('feh', ['--no-fehbg', '--no-xinerama', '--bg-tile', path]);
  }

  /**
   * Lays the monitors out anew. Only for a desktop that was started with `monitors`. Without `connected`, new
   * outputs are on but call themselves disconnected, as virtual ones do, and Electron does not list them.
   */
  async setMonitors(monitors: readonly MonitorSpec[], { connected = true } = {}): Promise<void> {
    const all = union(monitors);
    const args = ['--fb', `${right(all)}x${bottom(all)}`];
    if (!monitors.some((monitor) => monitor.primary)) args.push('--noprimary');
    for (const [index, monitor] of monitors.entries()) {
      const output = `DUMMY${index}`;
      const mode = await this.addMode(output, monitor);
      args.push('--output', output, '--mode', mode, '--pos', `${monitor.x}x${monitor.y}`);
      if (monitor.primary) args.push('--primary');
    }
    for (let index = monitors.length; index < this.outputsInUse; index++) {
      args.push('--output', `DUMMY${index}`, '--off');
    }
    await this.run('xrandr', args);
    // The dummy driver calls an output connected only when it is probed again.
    if (connected) await this.run('xrandr', ['--query']);
    this.outputsInUse = monitors.length;
  }

  /** The screen as xwd and ImageMagick see it, without the cursor. */
  async screenshot(area?: Rect): Promise<Bitmap> {
    const screen = await readPicture(await this.dumpScreen(), 'xwd');
    return area ? crop(screen, area) : screen;
  }

  async stop(): Promise<void> {
    this.connection?.close();
    for (const child of [...this.children].reverse()) await end(child);
    this.sweeper.stdin.end();
    await this.swept;
  }

  async start(options: DesktopOptions): Promise<void> {
    const busFile = this.writeConfig('bus.conf', busConfig(join(this.home, '.run/bus')));
    const bus = this.spawn('dbus-daemon', ['--nofork', '--print-address', `--config-file=${busFile}`]);
    const server = this.spawnServer(options);
    this.serverPid = server.pid;
    const [address, display] = await Promise.all([firstLine(bus), firstLine(server)]);
    this.env.DBUS_SESSION_BUS_ADDRESS = address;
    this.env.DISPLAY = `:${display}`;
    if (options.monitors) await this.setMonitors(options.monitors);
    if (options.windowManager ?? true) {
      const config = this.writeConfig('openbox.xml', OPENBOX_CONFIG);
      this.windowManager = this.spawn('openbox', [
        '--sm-disable',
        '--config-file',
        config,
        '--startup',
        'echo',
      ]);
      await firstLine(this.windowManager);
    }
  }

  /** xwd walks the windows first, and dies if one goes away meanwhile. */
  private dumpScreen(triesLeft = 10): Promise<Buffer> {
    return this.run('xwd', ['-root', '-silent']).catch((error: unknown) => {
      if (triesLeft === 1 || !/Bad(Window|Drawable|Match)/.test(String(error))) throw error;
      return this.dumpScreen(triesLeft - 1);
    });
  }

  private spawnServer(options: DesktopOptions): ChildProcess {
    const { width = 1280, height = 720, depth = 24, serverArgs = [] } = options;
    const args = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-dpi', '96', '-s', '0', ...serverArgs];
    if (!options.monitors)
      return this.spawn('Xvfb', ['-screen', '0', `${width}x${height}x${depth}`, ...args]);
    const config = this.writeConfig('xorg.conf', xorgConfig(depth));
    const log = join(this.home, '.run/xorg.log');
    return this.spawn(XORG, ['-config', config, '-logfile', log, '-novtswitch', '-sharevts', ...args]);
  }

  private writeConfig(name: string, text: string): string {
    const path = join(this.home, '.run', name);
    writeFileSync(path, text);
    return path;
  }

  private async addMode(output: string, { width, height }: Rect): Promise<string> {
    const mode = `test-${width}x${height}`;
    if (!this.modes.has(mode)) {
      const megahertz = (((width + 3) * (height + 3) * 60) / 1e6).toFixed(2);
      const timings = [width, height].flatMap((size) => [size, size + 1, size + 2, size + 3].map(String));
      await this.run('xrandr', ['--newmode', mode, megahertz, ...timings]);
      this.modes.add(mode);
    }
    await this.run('xrandr', ['--addmode', output, mode]);
    return mode;
  }
}

export type { Desktop };

export async function startDesktop(options: DesktopOptions = {}): Promise<Desktop> {
  const desktop = new Desktop();
  try {
    await desktop.start(options);
    return desktop;
  } catch (error) {
    await desktop.stop();
    throw error;
  }
}
