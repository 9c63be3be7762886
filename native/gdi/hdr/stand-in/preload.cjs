// Preloaded into Windows Node: has the stand-in answer for one function of user32.dll, which cannot be replaced whole.
const koffi = require('koffi');

/** @param {string} dll */
function load(dll) {
  const library = koffi.load(dll);
  return {
    /** @param {string} prototype */
    func(prototype) {
      if (!prototype.includes('DisplayConfigGetDeviceInfo')) return library.func(prototype);
      const played = koffi.load('dxgi.dll').func('int __stdcall GetDeviceInfo(void *)');
      const call = (/** @type {Buffer} */ packet) => /** @type {number} */ (played(packet));
      return Object.assign(call, { info: { name: 'DisplayConfigGetDeviceInfo' } });
    },
  };
}

/** @type {NodeJS.Module} */ (require.cache[require.resolve('koffi')]).exports = { ...koffi, load };
