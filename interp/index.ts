// The public API of this folder. Whatever is exported here is a promise.
export { ExitSignal, WaitsForever } from './core/halts.js';
export type { FileSystem } from './host/files/file-system.js';
export { Mount } from './host/files/mount.js';
export type { Host } from './host/host.js';
export { type Need, type SandboxOptions, sandboxHost } from './host/sandbox.js';
export { SANDBOX_LIMITS, Tcl, TclError, type TclOptions } from './tcl.js';
export { LimitError, type Limits } from './values/budget.js';
export type { TclVersion } from './values/dialect.js';
