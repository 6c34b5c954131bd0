export { nodeFiles } from './files.js';
export { type NodeHostOptions, nodeHost } from './host.js';
/** @internal */
export { runShell } from './shell.js';
