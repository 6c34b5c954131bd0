import { cases } from '../testing.js';
import { SOCKET_CASES } from './testing.js';

cases([
  ...SOCKET_CASES,
  ['socket -server', 'error: no argument given for -server option'],
  ['socket -async -server x 0', 'error: cannot set -async option for server sockets'],
  ['socket -server x 65536', "error: couldn't open socket: port number too high"],
]);
