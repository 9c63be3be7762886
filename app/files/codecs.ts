/** The library behind JPEG, WebP and AVIF. Its own error for a failed load blames npm, whatever the cause. */
export async function loadCodecs(label: string): Promise<typeof import('@napi-rs/image')> {
  try {
    return await import('@napi-rs/image');
  } catch (cause) {
    const remedy =
      process.platform === 'win32'
        ? 'Install the Microsoft Visual C++ Redistributable'
        : 'Reinstall Blitsnip';
    throw new Error(`The ${label} codec could not be loaded. ${remedy}, or use PNG or BMP.`, { cause });
  }
}
