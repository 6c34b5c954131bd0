export { type BuildResult, buildSite } from './build.js';
export type { SiteOptions } from './options.js';
export { type Preview, type ServeOptions, serveSite } from './serve/preview.js';
export { pageToHtml } from './standalone.js';

// For the other folders only. This comment keeps the formatter from merging these with the exports above.

/** @internal */
export { counted } from './model/text.js';
