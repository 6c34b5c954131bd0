// The public API of this folder. Whatever is exported here is a promise.
export { type BuildResult, buildSite } from './build.js';
export type { SiteOptions } from './options.js';
export { type Preview, type ServeOptions, serveSite } from './serve/preview.js';
export { pageToHtml } from './standalone.js';
