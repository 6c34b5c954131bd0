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

export const language: Family[] = [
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
  coroutines,
];
