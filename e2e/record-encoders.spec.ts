// What other systems' encoders and players do, played on Linux.
import { BufferSource, EncodedPacketSink, Input, MP4 } from 'mediabunny';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { blitsnip } from './support/app/command.ts';
import {
  levelsApart,
  regionOf,
  saveRecording,
  startRecording,
  stopRecording,
} from './support/app/recording.ts';
import { AREA, click, GROUND, onScreen, prepared, SECRET } from './support/app/recording-scene.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { pixelAt } from './support/pictures/pictures.ts';
import { decodeFrames, decodeSound, ffmpeg, playInChromium, probe } from './support/pictures/video.ts';
import { beepsIn, startSound } from './support/sound/sound.ts';
import { run } from './support/system/processes.ts';

const RED = [255, 0, 0];
const BESIDE = { x: 20, y: 20 };

const HARDWARE_FRAMES = 9;

/**
 * A script after Chromium's VideoEncoderFallback: with no error, its own encoder takes over from another, which has
 * other parameter sets. The other one's frames are x264's, and all red.
 */
async function fallingBack(folder) {
  const path = join(folder, 'hardware.mp4');
  const source = ['-f', 'lavfi', '-i', `color=red:size=${AREA.width}x${AREA.height}`];
  await ffmpeg(...source, '-frames:v', HARDWARE_FRAMES, '-c:v', 'libx264', '-profile:v', 'baseline', path);
  const track = await new Input({
    source: new BufferSource(readFileSync(path)),
    formats: [MP4],
  }).getPrimaryVideoTrack();
  const { description, ...config } = await track.getDecoderConfig();
  const packets = [];
  for await (const { type, data } of new EncodedPacketSink(track).packets())
    packets.push({ type, data: [...data] });
  return `
    globalThis.VideoEncoder = class extends VideoEncoder {
      packets = ${JSON.stringify(packets)};
      decoderConfig = { ...${JSON.stringify(config)}, description: Uint8Array.of(${[...description]}) };
      constructor(init) {
        super(init);
        this.output = init.output;
      }
      encode(frame, options) {
        if (this.packets.length === 0) return super.encode(frame, options);
        const { type, data } = this.packets.shift();
        const chunk = new EncodedVideoChunk({ type, data: Uint8Array.from(data), timestamp: frame.timestamp });
        this.output(chunk, type === 'key' ? { decoderConfig: this.decoderConfig } : {});
      }
    };`;
}

/** As on Windows and macOS. It cannot encode, so a recording that chose it has no sound. */
const SYSTEM_AAC = `
  const ask = AudioEncoder.isConfigSupported.bind(AudioEncoder);
  AudioEncoder.isConfigSupported = async (config) => config.codec.startsWith('mp4a') ? { supported: true, config } : ask(config);`;

test(
  'an encoder that is replaced in mid-stream spoils neither a recording nor an export',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open(prepared());
    await app.electron.context().addInitScript(await fallingBack(desktop.home));
    async function expectWhole(path) {
      const colours = (await decodeFrames(path, { ...BESIDE, width: 2, height: 2 })).map((frame) =>
        pixelAt(frame, 0, 0),
      );
      const isNear = (colour) => (seen) => levelsApart(seen, colour) < 12;
      expect(colours.findIndex(isNear(GROUND))).toBe(HARDWARE_FRAMES);
      expect(colours.slice(0, HARDWARE_FRAMES).every(isNear(RED))).toBe(true);
      expect(colours.slice(HARDWARE_FRAMES).every(isNear(GROUND))).toBe(true);
      expect((await playInChromium(path, 1.5, [BESIDE])).colours.map(isNear(GROUND))).toEqual([true]);
    }
    await startRecording(app, AREA);
    await sleep(3000);
    await stopRecording(app);
    await expectWhole(await saveRecording(app));
    await expect((await app.page('review')).getByRole('status')).toContainText('Saved');
    await app.press('shift+Right', 'i');
    await expectWhole(await saveRecording(app));
  },
);

test(
  'sound keeps its place to a millisecond in every export, whatever encoder the system has',
  FULL,
  async ({ open }) => {
    let sound;
    const { app } = await open(
      prepared({ recordMicrophone: true }, async (desktop) => (sound = await startSound(desktop))),
    );
    await app.electron.context().addInitScript(SYSTEM_AAC);
    await startRecording(app, AREA);
    await sleep(3000);
    sound.beep('mic');
    await sleep(1000);
    await stopRecording(app);
    const page = await app.page('review');
    async function beepTime() {
      const path = await saveRecording(app);
      // Not every player heeds an edit list.
      expect(readFileSync(path).includes('edts')).toBe(false);
      const beeps = beepsIn(await decodeSound(path));
      await expect(page.getByRole('status')).toContainText('Saved');
      expect(beeps).toHaveLength(1);
      return beeps[0].time;
    }
    const recorded = await beepTime();
    await app.press('shift+Right', 'i');
    expect(Math.abs((await beepTime()) + 1 - recorded)).toBeLessThan(0.001);
    await click(app, page.getByRole('radio', { name: 'WebM' }));
    expect(Math.abs((await beepTime()) + 1 - recorded)).toBeLessThan(0.001);
  },
);

test(
  'the smallest and the fastest video stay within the limits of Windows’ decoder',
  FULL,
  async ({ open }) => {
    const { desktop } = await open({ ...prepared(), debugger: false });
    const path = join(desktop.home, 'clip.mp4');
    async function record(area, fps) {
      const { code } = await blitsnip(
        desktop,
        'record',
        '--region',
        regionOf(area),
        '--fps',
        fps,
        '--duration',
        '0.5',
        '-o',
        path,
      );
      expect(code).toBe(0);
      return Number(
        await run('ffprobe', ['-v', 'error', '-show_entries', 'stream=level', '-of', 'csv=p=0', path]),
      );
    }
    await record(onScreen({ ...SECRET, x: SECRET.x - 10, width: 20, height: 10 }), '30');
    expect(await probe(path)).toMatchObject({ width: 48, height: 48 });
    const [frame] = await decodeFrames(path);
    expect(
      Math.max(levelsApart(pixelAt(frame, 4, 4), GROUND), levelsApart(pixelAt(frame, 16, 4), RED)),
    ).toBeLessThan(12);
    expect(await record({ x: 0, y: 0, width: 3840, height: 2160 }, '60')).toBe(51);
  },
);
