import { Choices, define } from '../../core/definition.js';
import { tclError } from '../../values/completion.js';
import { str, type Value } from '../../values/value.js';
import { getChannel } from '../channels/table.js';
import type { Watcher } from '../channels/watchers.js';
import { runInBackground } from './background.js';

const EVENTS = new Choices('event name', ['readable', 'writable']);

export const fileevent = define(
  'channelId event ?script?',
  (interp, [, name, eventName, script]) => {
    const event = EVENTS.match(eventName);
    const direction = event === 'readable' ? 'read' : 'write';
    const channel = getChannel(interp, name);
    if (!channel.sides[direction]) throw tclError(`channel is not ${event}`);
    const { watchers } = channel;
    const isOurs = (other: Watcher) =>
      other.owner === interp && other.direction === direction && other.script !== undefined;
    const [current] = watchers.matching(isOurs);
    if (script === undefined) return current?.script ?? '';
    if (str(script) === '') watchers.remove(isOurs);
    else if (current !== undefined) current.script = script;
    else {
      watchers.add({
        direction,
        owner: interp,
        script,
        isReady: () => channel.isReady(direction),
        fire() {
          // A script that failed would only fail again, for ever.
          if (!runInBackground(interp, this.script as Value)) watchers.remove(isOurs);
        },
      });
    }
    return '';
  },
  { syntax: "channelId ('readable' | 'writable') script:callback?" },
);
