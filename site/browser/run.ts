// The bundle behind Edit, Run, Stop and Reset.
import { provide } from './load.js';
import { Playground } from './run/playground.js';

export type Action = 'edit' | 'run' | 'stop' | 'reset';
export type Act = (example: HTMLElement, action: Action) => void;

const playgrounds = new WeakMap<HTMLElement, Playground>();

provide<Act>((example, action) => {
  const playground = playgrounds.get(example) ?? new Playground(example);
  playgrounds.set(example, playground);
  playground[action]();
});
