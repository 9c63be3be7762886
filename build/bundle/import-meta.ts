import { pathToFileURL } from 'node:url';

/** Takes the place of `import.meta.url`, which CommonJS bundles lack. */
export const bundleUrl = pathToFileURL(__filename).href;
