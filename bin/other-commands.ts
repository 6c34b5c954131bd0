// These commands share one file of the build. Each is set up only when it is used.
export const serve = () => import('./serve.js');
export const convert = () => import('./convert.js');
export const init = () => import('./init.js');
export const completion = () => import('./completion.js');
