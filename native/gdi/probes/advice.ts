import { displayConfig, listHdrMonitors } from '../hdr/monitors.ts';
import { snippingToolHasKey } from '../print-screen.ts';
import { setUserNumber } from './stage.ts';

const [WINDOWS_10, WINDOWS_11] = [19_045, 26_100];
const COLOUR_INFO = 9;

function withSetting(value: number, build: number): boolean {
  setUserNumber('Control Panel\\Keyboard', 'PrintScreenKeyForSnippingEnabled', value);
  return snippingToolHasKey(build);
}

function DisplayConfigGetDeviceInfo(packet: Buffer): number {
  if (packet.readUInt32LE(0) !== COLOUR_INFO) return displayConfig().DisplayConfigGetDeviceInfo(packet);
  packet.writeUInt32LE(3, 20);
  return 0;
}

export const look = (): object => ({
  snippingTool: {
    unsetOn10: snippingToolHasKey(WINDOWS_10),
    unsetOn11: snippingToolHasKey(WINDOWS_11),
    offOn11: withSetting(0, WINDOWS_11),
    onOn10: withSetting(1, WINDOWS_10),
  },
  hdr: listHdrMonitors(),
  named: listHdrMonitors({ ...displayConfig(), DisplayConfigGetDeviceInfo })
    .map(({ name }) => name)
    .sort(),
});
