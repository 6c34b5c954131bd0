// These commands need most of tclman's code, so they share one file of the build. Each is set up only when it is used.
export const test = () => import('./test.js');
export const build = () => import('./build.js');
export const serve = () => import('./serve.js');
export const check = () => import('./check.js');
export const convert = () => import('./convert.js');
export const init = () => import('./init.js');
export const completion = () => import('./completion.js');
