// Channels, the event loop, sockets and processes.

import { define, defineEnsemble, type Family } from '../core/definition.js';
import { ExitSignal } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { toInt } from '../values/numbers.js';
import {
  blocked,
  close,
  eof,
  flush,
  gets,
  names,
  pending,
  pipe,
  puts,
  read,
  seek,
  tell,
  truncate,
} from './channels/commands.js';
import { fconfigure } from './channels/options.js';
import { channelTable, flushChannels } from './channels/table.js';
import { after, cancelScheduled } from './events/after.js';
import { defaultHandler, dropBackgroundErrors } from './events/background.js';
import { fcopy } from './events/copy.js';
import { fileevent } from './events/fileevent.js';
import { update, vwait } from './events/waiting.js';
import { open } from './open.js';
import { exec, pid } from './process/exec.js';
import { create, postevent } from './reflection/reflected-channel.js';
import { pop, push } from './reflection/reflected-transform.js';
import { socket } from './socket.js';

export type { Channel } from './channels/channel.js';
export { names as channelNames } from './channels/commands.js';
export { addChannel, findChannel, flushChannels, getChannel, shareChannel, transferChannel } from './channels/table.js';
export { backgroundErrors, reportBackgroundError } from './events/background.js';

/** Both commands of their own and subcommands of `chan`. */
const shared = { close, eof, flush, gets, puts, read, seek, tell };

const chan = defineEnsemble('tcl::chan', {
  ...shared,
  blocked,
  configure: fconfigure,
  copy: fcopy,
  create,
  event: fileevent,
  names,
  pending,
  pipe,
  pop,
  postevent,
  push,
  truncate,
});

const exit = define(
  '?returnCode?',
  (interp, [, returnCode = 0]) => {
    const status = toInt(returnCode);
    flushChannels(interp);
    throw new ExitSignal(status);
  },
  { unsafe: true },
);

export const io: Family = {
  commands: {
    ...shared,
    chan,
    fblocked: blocked,
    fconfigure: { ...fconfigure, unsafe: true },
    fcopy,
    fileevent,
    open,
    socket,
    after,
    update,
    vwait,
    'tcl::Bgerror': defaultHandler,
    exec,
    exit,
    pid,
  },
};

/** For a new safe interpreter, which has no standard channels. */
export function withoutStandardChannels(interp: Interp): void {
  channelTable.of(interp).clear();
}

/** For an interpreter that is being deleted: closes its channels, and cancels its events. */
export function closeInterpIo(interp: Interp): void {
  channelTable.of(interp).clear();
  cancelScheduled(interp);
  dropBackgroundErrors(interp);
}
