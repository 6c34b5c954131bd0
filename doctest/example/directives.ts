import { unknownName } from '../unknown-name.js';

/** What the directives of one example ask for. */
export interface Directives {
  /** Why it is not to be run. */
  skip?: string;
  /** It must raise an error whose message holds this text. */
  error?: string;
  state?: 'fresh' | 'continue';
  isolate?: boolean;
  /** A number is compared to the digits that the page writes. */
  digits?: boolean;
  /** The lines of a text, or the elements of a list, may come in any order. */
  unordered?: boolean;
  /** In seconds. */
  timeout?: number;
  /** Hidden scripts to run first. */
  setup: string[];
}

/** Gives a complaint if the argument is wrong. */
type Handler = (directives: Directives, argument: string, body: string[]) => string | undefined;

const secondsIn: Record<string, number> = { ms: 0.001, s: 1, '': 1, m: 60 };
const DAY = 86_400;

function set(change: Partial<Directives>): Handler {
  return (directives) => void Object.assign(directives, change);
}

const handlers = new Map<string, Handler>(
  Object.entries({
    skip: (directives, reason) => void Object.assign(directives, { skip: reason }),
    error: (directives, text) => void Object.assign(directives, { error: text.replace(/^"(.*)"$/, '$1') }),
    fresh: set({ state: 'fresh' }),
    continue: set({ state: 'continue' }),
    isolate: set({ isolate: true }),
    digits: set({ digits: true }),
    unordered: set({ unordered: true }),
    timeout(directives, argument) {
      const [, amount, unit = ''] = /^(\d*\.?\d+) ?(ms|s|m)?$/.exec(argument) ?? [];
      const seconds = Number(amount) * secondsIn[unit];
      if (!(seconds > 0 && seconds <= DAY)) return 'timeout takes a time of up to a day, such as 30s or 500ms';
      directives.timeout = seconds;
      return undefined;
    },
    setup(directives, argument, body) {
      const script = [argument, ...body].join('\n').trim();
      if (!script) return 'setup takes Tcl code, on its own line or in the comment lines below';
      directives.setup = [...directives.setup, script];
      return undefined;
    },
  } satisfies Record<string, Handler>),
);

export const directiveNames = [...handlers.keys()];

/** With `page` before it, a directive holds for every example from there on. */
export function isPageWide(text: string): boolean {
  return /^page\s/.test(text);
}

/** Adds what `text` asks for to `directives`, or else says what is wrong with it. */
export function applyDirective(directives: Directives, text: string, body: string[]): string | undefined {
  const [, name = '', argument = ''] = /^\s*(?:page\s+)?([^\s:]*):?\s*(.*)$/s.exec(text) ?? [];
  const handler = handlers.get(name);
  if (handler) return handler(directives, argument.trim(), body);
  return unknownName('directive', name, directiveNames);
}
