import { Choices, define, wrongArgsOfEither } from '../core/definition.js';
import type { Interp } from '../core/interp.js';
import { PosixError, posix, posixFailure } from '../host/files/posix.js';
import type { Address, Connection } from '../host/network.js';
import type { Stream } from '../host/stream.js';
import { concat } from '../values/collections.js';
import { tclError } from '../values/completion.js';
import { TclList } from '../values/list.js';
import { toInt } from '../values/numbers.js';
import { bool, str, type Value } from '../values/value.js';
import type { Channel, ExtraOptions } from './channels/channel.js';
import { addChannel, channelTable } from './channels/table.js';
import { runInBackground } from './events/background.js';
import { eventLoop } from './loop/loop.js';

const CLIENT_USAGE = '?-myaddr addr? ?-myport myport? ?-async? host port';
const SERVER_USAGE = '-server command ?-myaddr addr? port';
const FAILED = "couldn't open socket";
const options = new Choices('option', ['-async', '-myaddr', '-myport', '-server'], true);
const PROPERTIES = new Choices('option', ['-connecting', '-error', '-peername', '-sockname']);
const SERVICES = new Map(
  Object.entries({ echo: 7, daytime: 13, ftp: 21, ssh: 22, telnet: 23, smtp: 25, http: 80, www: 80, https: 443 }),
);

function toPort(value: Value): number {
  const port = SERVICES.get(str(value)) ?? toInt(value);
  if (port > 0xffff) throw tclError(`${FAILED}: port number too high`);
  return port & 0xffff;
}

/** No name is looked up for an address, since that can take seconds. */
function describe({ address, port }: Address): Value {
  return new TclList([address, address === '127.0.0.1' || address === '::1' ? 'localhost' : address, port]);
}

function socketOptions(socket: Partial<Pick<Connection, 'local' | 'peer' | 'failure' | 'isConnecting'>>): ExtraOptions {
  let isFailureKnown = false;
  const getters = {
    '-connecting': () => bool(socket.isConnecting === true),
    '-error'() {
      const message = isFailureKnown ? undefined : socket.failure?.message;
      isFailureKnown ||= message !== undefined;
      return message ?? '';
    },
    '-peername'() {
      if (socket.peer !== undefined) return describe(socket.peer);
      if (socket.isConnecting) return '';
      throw posixFailure("can't get peername", new PosixError('ENOTCONN'));
    },
    '-sockname': () => (socket.local === undefined ? '' : describe(socket.local)),
  };
  return {
    names: ['-connecting', '-peername', '-sockname'],
    all: () => [...(socket.peer ? ['-peername', describe(socket.peer)] : []), '-sockname', getters['-sockname']()],
    get(name) {
      const property = PROPERTIES.find(name);
      return property && getters[property]();
    },
  };
}

function addConnection(interp: Interp, connection: Connection): Channel {
  const traits = { options: socketOptions(connection), lineEnd: 'crlf' } as const;
  return addChannel(interp, 'sock', connection, ['read', 'write'], traits);
}

function connect(interp: Interp, to: Address, from: Partial<Address>, isAsync: boolean): Channel {
  const connection = posix(FAILED, () => interp.host.network.connect(to, from));
  if (!isAsync) {
    while (connection.isConnecting) eventLoop.of(interp).pause();
    if (connection.failure !== undefined) {
      connection.close();
      throw posixFailure(FAILED, connection.failure);
    }
  }
  return addConnection(interp, connection);
}

function listen(interp: Interp, port: number, address: string | undefined, script: Value): Channel {
  const listener = posix(FAILED, () => interp.host.network.listen(port, address));
  const stop = eventLoop.of(interp).watch({
    isReady: () => listener.hasCaller,
    fire() {
      const connection = listener.accept();
      const channel = addConnection(interp, connection);
      const details = new TclList([channel.name, connection.peer?.address ?? '', connection.peer?.port ?? 0]);
      if (runInBackground(interp, concat([script, details])) || !channel.holders.has(interp)) return;
      channelTable.of(interp).discard(channel);
    },
  });
  const stream: Stream = { read: () => '', write() {}, isReady: () => false, close: () => listener.close() };
  return addChannel(interp, 'sock', stream, [], {
    options: socketOptions(listener),
    isListener: true,
    afterClose: stop,
  });
}

/** Gives the options, and the words after them. */
function parseOptions(args: readonly Value[]): [Map<string, Value>, Value[]] {
  const given = new Map<string, Value>();
  let at = 1;
  while (at < args.length && str(args[at]).startsWith('-')) {
    const option = options.match(args[at++]);
    if (option !== '-async' && at === args.length) throw tclError(`no argument given for ${option} option`);
    given.set(option, option === '-async' ? '' : args[at++]);
  }
  return [given, args.slice(at)];
}

export const socket = define(
  CLIENT_USAGE,
  (interp, args) => {
    const [given, words] = parseOptions(args);
    const script = given.get('-server');
    const address = given.get('-myaddr')?.toString();
    const port = toPort(given.get('-myport') ?? 0);
    if (script !== undefined && given.has('-async')) throw tclError('cannot set -async option for server sockets');
    if (script !== undefined && port !== 0) throw tclError('option -myport is not valid for servers');
    if (words.length !== (script === undefined ? 2 : 1)) throw wrongArgsOfEither(args, CLIENT_USAGE, SERVER_USAGE);
    if (script !== undefined) return listen(interp, toPort(words[0]), address, script).name;
    return connect(interp, { address: str(words[0]), port: toPort(words[1]) }, { address, port }, given.has('-async'))
      .name;
  },
  {
    min: 0,
    max: Infinity,
    options,
    unsafe: true,
    syntax: 'OPTIONS host? port',
    optionValues: '-myaddr -myport -server:commandPrefix',
    takesDashesForOptions: true,
  },
);
