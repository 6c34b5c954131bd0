import { ambient, Settings } from '../values/ambient.js';
import { Completion } from '../values/completion.js';
import type { Dialect } from '../values/dialect.js';
import { parseExpression } from './parser.js';

/** The first line of what Tcl says of an expression that it cannot parse. */
export function problemInExpression(source: string, dialect: Dialect): string | undefined {
  const { settings } = ambient;
  ambient.settings = Object.assign(new Settings(), { ownDialect: dialect });
  try {
    parseExpression(source);
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    if (!(error instanceof Completion)) throw error;
    return String(error.value).split('\n')[0].replace(' at _@_', '');
  } finally {
    ambient.settings = settings;
  }
}
