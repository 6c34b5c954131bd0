import type { Family } from '../../core/definition.js';
import { conditionals } from './conditionals.js';
import { coroutines } from './coroutines.js';
import { errors } from './errors.js';
import { evaluation } from './evaluation.js';
import { loops } from './loops.js';
import { math } from './math.js';
import { procedures } from './procedures.js';
import { substFamily } from './subst.js';
import { switchFamily } from './switch.js';
import { tryFamily } from './try.js';
import { variables } from './variables.js';

const computing: Family[] = [
  variables,
  math,
  conditionals,
  switchFamily,
  loops,
  evaluation,
  procedures,
  errors,
  tryFamily,
  substFamily,
];

export const language: Family[] = [...computing.map((family): Family => ({ ...family, effect: 'pure' })), coroutines];
