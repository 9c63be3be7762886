// Preloaded into a measured process: writes its peak resident memory, in KiB, to descriptor 3 as it exits.
const fs = require('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS starts from the parent's size.
  const peak =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))?.[1]
      : process.resourceUsage().maxRSS;
  fs.writeSync(3, String(peak));
});
