// Preloaded into Windows Node. Wine cannot present a Unix pipe as the named pipe that Node's standard streams
// expect, so they fail to open. Plain reads and writes of the same descriptors work.
const fs = require('node:fs');
const { Writable } = require('node:stream');

/** @param {number} fd */
function writerTo(fd) {
  return new Writable({
    write(chunk, _encoding, done) {
      try {
        fs.writeFileSync(fd, chunk);
      } catch (error) {
        return done(/** @type {Error} */ (error));
      }
      done();
    },
  });
}

const SUBSTITUTES = {
  stdin: () => fs.createReadStream('', { fd: 0, autoClose: false }),
  stdout: () => writerTo(1),
  stderr: () => writerTo(2),
};

for (const [name, substitute] of Object.entries(SUBSTITUTES)) {
  const original = Object.getOwnPropertyDescriptor(process, name)?.get;
  /** @type {unknown} */
  let stream;
  Object.defineProperty(process, name, {
    configurable: true,
    get() {
      try {
        return (stream ??= original?.call(process));
      } catch {
        return (stream = substitute());
      }
    },
  });
}
