// `chan push` and `chan pop`: transforms written in Tcl.
import { Choices, define } from '../../core/definition.js';
import { caught } from '../../core/halts.js';
import { DIRECTIONS } from '../../host/stream.js';
import { narrow } from '../../values/bytes.js';
import { toInt } from '../../values/numbers.js';
import { str } from '../../values/value.js';
import type { Transform } from '../channels/layer.js';
import { getChannel, openChannels } from '../channels/table.js';
import { Handler } from './handler.js';

const METHODS = new Choices('method', ['clear', 'drain', 'finalize', 'flush', 'initialize', 'limit?', 'read', 'write']);
type Method = (typeof METHODS.names)[number];

function transformOf(handler: Handler<Method>): Transform {
  const bytesFrom = (method: Method) =>
    handler.has(method) ? (...args: string[]) => narrow(str(handler.call(method, ...args))) : undefined;
  return {
    read: bytesFrom('read'),
    drain: bytesFrom('drain'),
    limit: () => (handler.has('limit?') ? toInt(handler.call('limit?')) : -1),
    write: bytesFrom('write'),
    flush: bytesFrom('flush'),
    clear: () => handler.has('clear') && handler.inform('clear'),
    close: () => handler.call('finalize'),
  };
}

export const push = define(
  'channel cmdprefix',
  (interp, [, name, prefix]) => {
    const channel = getChannel(interp, name);
    const sides = DIRECTIONS.filter((side) => channel.sides[side]);
    const handler = new Handler<Method>(interp, prefix, `rt${openChannels.of(interp).transformCount++}`);
    handler.initialize(sides, METHODS, ['initialize', 'finalize']);
    if (!sides.some((side) => handler.has(side))) throw handler.fault('makes the channel inaccessible');
    handler.demandPair('drain', 'read');
    handler.demandPair('flush', 'write');
    channel.push(transformOf(handler));
    return channel.name;
  },
  { syntax: 'channel cmdprefix:commandPrefix' },
);

/** With no transform to remove, tclsh does nothing, though its manual says that it closes the channel. */
export const pop = define('channel', (interp, [, name]) => {
  const channel = getChannel(interp, name);
  try {
    channel.pop();
    return '';
  } catch (thrown) {
    // tclsh gives the transform's complaint as the result.
    return caught(thrown).value;
  }
});
