// What the other folders may use besides index.ts. The package does not export it.
export { counted } from './model/text.js';
