// The public API of this folder. Whatever is exported here is a promise.
export { nodeFiles } from './files.js';
export { type NodeHostOptions, nodeHost } from './host.js';
