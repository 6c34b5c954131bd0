// What the other folders may use besides index.ts. The package does not export it.

export { toSystem } from './paths.js';
export { runShell } from './shell.js';
