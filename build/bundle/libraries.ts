import { builtinModules } from 'node:module';
import type { BuildOptions, Plugin } from 'esbuild';

/** Few runs need these, so each is a file of its own in dist/, and costs a start nothing. */
export const LATE_LIBRARIES = ['docx', 'fflate', 'lcms-wasm', 'pdfkit', 'picomatch', 'utif2'];

/** What differs for one of them. */
export const LIBRARY_OPTIONS: Record<string, BuildOptions> = {
  // The packages that PDFKit needs read their tables from files in their builds for Node. Their others hold them.
  pdfkit: {
    entryPoints: { pdfkit: 'node_modules/pdfkit/js/pdfkit.js' },
    platform: 'neutral',
    mainFields: ['browser', 'module', 'main'],
    external: [...builtinModules, 'node:*'],
  },
};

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
