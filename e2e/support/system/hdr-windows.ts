import { copyFile, writeFile } from 'node:fs/promises';
import { join, win32 } from 'node:path';
import { ROOT } from '../../../build/paths.ts';
import { forwarderDll } from '../../../build/wine/forwarder.ts';
import type { WindowsNode } from '../../../build/wine/windows-node.ts';
import { toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { run } from './processes.ts';

const STAND_IN = join(ROOT, 'native/gdi/hdr/stand-in');

/** A copy of `node` in `folder`, beside a stand-in for DirectX. The head of `dxgi.c` lists its settings. */
export async function withHdrStandIn(node: WindowsNode, folder: string): Promise<WindowsNode> {
  const [nodeExe, ...options] = node.args;
  const [copy, dll] = [join(folder, 'node.exe'), join(folder, 'dxgi.dll')];
  await copyFile(nodeExe!, copy);
  await run('x86_64-w64-mingw32-gcc', ['-shared', '-Wall', '-Werror', '-o', dll, join(STAND_IN, 'dxgi.c')]);
  await writeFile(join(folder, 'd3d11.dll'), forwarderDll('D3D11CreateDevice', 'dxgi.D3D11CreateDevice'));
  return {
    ...node,
    args: [copy, ...options, '--require', win32.join('Z:', STAND_IN, 'preload.cjs')],
    env: { ...node.env, WINEDLLOVERRIDES: `${node.env.WINEDLLOVERRIDES};dxgi,d3d11=n` },
  };
}

/** The nearest half float to a number that is not negative. */
export function halfOf(value: number): number {
  const exponent = Math.max(-14, Math.floor(Math.log2(value)));
  return (exponent + 14) * 1024 + Math.round((value / 2 ** exponent) * 1024);
}

export const lightOf = (level: number): number =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4;

/** An sRGB picture as Windows composes it on an HDR monitor, where its white has the scRGB value `white`. */
export function inScRgb(picture: Bitmap, white: number): Uint16Array {
  const halves = Uint16Array.from({ length: 256 }, (_, level) => halfOf(lightOf(level) * white));
  return new Uint16Array(toRgba(picture).data).map((level) => halves[level]!);
}
