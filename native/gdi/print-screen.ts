import { release } from 'node:os';
import { loadWin32 } from './win32.ts';

const HKEY_CURRENT_USER = 0x80000001 | 0;
const RRF_RT_REG_DWORD = 0x10;
const ERROR_SUCCESS = 0;
/** Windows 11 22H2, where an update switched the setting on for all who had never touched it. */
const FIRST_BUILD_WITH_IT_ON = 22_621;

/** Whether PrintScreen opens Snipping Tool. It then does so even for a program whose grab of the key succeeded. */
export function snippingToolHasKey(build = Number(release().split('.')[2])): boolean {
  const value: [number] = [0];
  const [key, name] = ['Control Panel\\Keyboard', 'PrintScreenKeyForSnippingEnabled'];
  const status = loadWin32().RegGetValueW(HKEY_CURRENT_USER, key, name, RRF_RT_REG_DWORD, null, value, [4]);
  return status === ERROR_SUCCESS ? value[0] !== 0 : build >= FIRST_BUILD_WITH_IT_ON;
}
