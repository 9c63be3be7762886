import type { Plugin } from 'esbuild';

/** Few runs need these, so each is a file of its own in dist/, and costs a start nothing. */
export const LATE_LIBRARIES = ['lcms-wasm', 'picomatch', 'utif2'];

/** Little CMS looks for this beside its script. */
export const LCMS_MODULE = 'node_modules/lcms-wasm/dist/lcms.wasm';

export const lateLibraries: Plugin = {
  name: 'late-libraries',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${LATE_LIBRARIES.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `./${path}.cjs`, external: true },
    );
  },
};
