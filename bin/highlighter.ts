// What `view` loads only for colour. Importing the folder's entry on demand would bring in all that it exports.
export { highlight } from '../interp/internal.js';
